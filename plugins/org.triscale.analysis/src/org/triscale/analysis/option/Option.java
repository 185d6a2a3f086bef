package org.triscale.analysis.option;

import org.jspecify.annotations.Nullable;
import org.triscale.layers.support.Cure;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/**
 * One option of the test, declared once. Its flag and help, its field in the window, and its member
 * in a project and in a result all follow from the declaration and from this package's messages,
 * whose keys start with {@link #key}.
 *
 * <p>A value that the option cannot have is refused with an {@code InputException}.
 *
 * @param <T> the type of the value
 */
public sealed interface Option<T> permits Switch, ChoiceOption, Quantity {
  /** The name of the member in JSON. */
  String key();

  /** The flag, with its dashes. */
  String flag();

  /** What stands for the value in the help; empty for a flag that takes none. */
  String placeholder();

  /** The value unless another is given; null for an option that is then not in force. */
  @Nullable T byDefault();

  /** Reads the value that follows the flag. */
  T parse(String text);

  /** The value as it is stored. */
  Json toJson(T value);

  /** Reads what {@link #toJson} wrote. */
  T fromJson(Json json);

  /** The name of the option in the window: the message {@code KEY.label}. */
  default Phrase label() {
    return words("label");
  }

  /** What the flag does: the message {@code KEY.help}. */
  default Phrase help() {
    return words("help");
  }

  /** The tip of the field in the window: the message {@code KEY.tip}. */
  default Phrase tip() {
    return words("tip");
  }

  /** The advice to give this option a value, with the text of its button. */
  default Cure cure(Phrase button, String value) {
    return Cure.of(button, flag(), value);
  }

  /** The message {@code KEY.name} of this package. */
  default Phrase words(String name, Object... arguments) {
    return Phrases.of(Option.class).get(key() + "." + name, arguments);
  }
}
