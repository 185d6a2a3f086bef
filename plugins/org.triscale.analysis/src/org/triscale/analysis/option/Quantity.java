package org.triscale.analysis.option;

import java.math.BigDecimal;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/**
 * An option that is one number, or several with commas between them. The message {@code
 * KEY.invalid} says what it takes.
 *
 * @param placeholder a letter for each number, such as {@code H,V}
 * @param make makes the value from the numbers, or refuses them
 * @param numbers takes a value apart again
 */
public record Quantity<T>(
    String key,
    String flag,
    String placeholder,
    Function<double[], T> make,
    Function<T, double[]> numbers,
    @Nullable T byDefault)
    implements Option<T> {

  /** How many numbers make a value. */
  public int size() {
    return placeholder.split(",", -1).length;
  }

  /** The name of one number's field: {@code KEY.label}, or {@code KEY.label.N} among several. */
  public Phrase label(int index) {
    return size() == 1 ? label() : words("label." + index);
  }

  /** The refusal of a value that the option cannot have. */
  public InputException invalid() {
    return new InputException(words("invalid"));
  }

  /** The value that these numbers make. */
  public T of(double... parts) {
    if (parts.length != size()) {
      throw invalid();
    }
    return make.apply(parts);
  }

  @Override
  public T parse(String text) {
    String[] words = text.split(",", -1);
    double[] parts = new double[words.length];
    for (int i = 0; i < parts.length; i++) {
      try {
        // Double.parseDouble would also take "NaN" and "1d".
        parts[i] = new BigDecimal(words[i].strip()).doubleValue();
      } catch (NumberFormatException e) {
        throw new InputException(Phrases.of(Quantity.class).get("notNumber", words[i]));
      }
    }
    return of(parts);
  }

  @Override
  public Json toJson(T value) {
    double[] parts = numbers.apply(value);
    return size() == 1 ? Json.of(parts[0]) : Json.of(parts);
  }

  @Override
  public T fromJson(Json json) {
    return size() == 1 ? of(json.number()) : of(json.numbers());
  }
}
