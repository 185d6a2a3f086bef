package org.triscale.cli;

import org.triscale.analysis.option.Option;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/**
 * An option of a command.
 *
 * @param name with its dashes
 * @param value what stands for its value in the help; empty for a switch
 * @param help what it does
 */
record Flag(String name, String value, Phrase help) {
  static final Flag HELP = new Flag("--help", "");
  static final Flag LANGUAGE = new Flag("--language", "en|zh");

  /** A flag that the message {@code flag.NAME} explains. */
  Flag(String name, String value) {
    this(name, value, "flag." + name.substring(2));
  }

  /** A flag that the message with this key explains. */
  Flag(String name, String value, String helpKey) {
    this(name, value, Phrases.of(Flag.class).get(helpKey));
  }

  /** The flag of an option of the test. */
  static Flag of(Option<?> option) {
    return new Flag(option.flag(), option.placeholder(), option.help());
  }

  boolean takesValue() {
    return !value.isEmpty();
  }
}
