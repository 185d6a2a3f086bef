package org.triscale.layers.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * A change of settings that a warning or a refusal advises. It is passed to the message as an
 * argument, straight after the words that it belongs to: "Run the test with an exact rotation{0}."
 *
 * <p>On the command line it reads " (--rotation exact)". The window and the report leave it out of
 * the sentence, which must therefore be whole without it, and the window adds a button.
 *
 * @param label the text of the button, such as "Use an Exact Rotation"
 */
public record Cure(Phrase label, List<Setting> settings) implements Phrase {
  private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\p{L}\\p{N}_.,:=+/-]+");

  /**
   * One option as the command line spells it.
   *
   * @param value empty for a switch, and where the user has yet to choose the value
   */
  public record Setting(String flag, String value) {}

  public Cure {
    settings = List.copyOf(settings);
  }

  /** A cure that turns a switch on, or that leaves the option's value to the user. */
  public static Cure of(Phrase label, String flag) {
    return of(label, flag, "");
  }

  /** A cure that gives an option a value. */
  public static Cure of(Phrase label, String flag, String value) {
    return new Cure(label, List.of(new Setting(flag, value)));
  }

  /** This cure with one more option. */
  public Cure and(String flag, String value) {
    List<Setting> more = new ArrayList<>(settings);
    more.add(new Setting(flag, value));
    return new Cure(label, more);
  }

  /** The words to add to the command line, unquoted. */
  public List<String> arguments() {
    List<String> words = new ArrayList<>();
    for (Setting setting : settings) {
      words.add(setting.flag());
      if (!setting.value().isEmpty()) {
        words.add(setting.value());
      }
    }
    return words;
  }

  @Override
  public String in(Locale locale) {
    boolean chinese = locale.getLanguage().equals("zh");
    StringJoiner line = new StringJoiner(" ", chinese ? "（" : " (", chinese ? "）" : ")");
    for (String word : arguments()) {
      line.add(NEEDS_NO_QUOTES.matcher(word).matches() ? word : quoted(word));
    }
    return line.toString();
  }

  /** Double quotes suit Windows too, but a Unix shell expands some characters inside them. */
  private static String quoted(String word) {
    boolean expands = word.chars().anyMatch(c -> "\"$`\\!".indexOf(c) >= 0);
    return expands ? "'" + word.replace("'", "'\\''") + "'" : '"' + word + '"';
  }

  @Override
  public List<Cure> cures() {
    return List.of(this);
  }

  @Override
  public Phrase withoutCures() {
    return Phrase.literal("");
  }

  @Override
  public String toString() {
    return in(Locale.getDefault());
  }
}
