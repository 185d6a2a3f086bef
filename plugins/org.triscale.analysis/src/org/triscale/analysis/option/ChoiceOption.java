package org.triscale.analysis.option;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/**
 * An option that takes one of a few values.
 *
 * @param id gives the word for a value on the command line and in JSON
 */
public record ChoiceOption<T>(
    String key, String flag, List<T> values, Function<T, String> id, @Nullable T byDefault)
    implements Option<T> {
  /** A longer list of values does not fit beside the flag in the help. */
  private static final int LISTED = 4;

  public ChoiceOption {
    values = List.copyOf(values);
  }

  /** The value that has this word, whatever its letter case. Any other word is refused. */
  public static <T> T parse(List<T> values, Function<T, String> id, String word) {
    for (T value : values) {
      if (id.apply(value).equalsIgnoreCase(word)) {
        return value;
      }
    }
    throw new InputException(
        Phrases.of(ChoiceOption.class).get("unknown", word, String.join(", ", ids(values, id))));
  }

  private static <T> List<String> ids(List<T> values, Function<T, String> id) {
    List<String> ids = new ArrayList<>();
    for (T value : values) {
      ids.add(id.apply(value));
    }
    return ids;
  }

  @Override
  public String placeholder() {
    return values.size() > LISTED ? "ID" : String.join("|", ids(values, id));
  }

  @Override
  public T parse(String text) {
    return parse(values, id, text);
  }

  @Override
  public Json toJson(T value) {
    return Json.of(id.apply(value));
  }

  @Override
  public T fromJson(Json json) {
    return parse(json.text());
  }

  /** A value in the window: the message {@code KEY.ID}, or {@code KEY.unset} for null. */
  public Phrase name(@Nullable T value) {
    return words(value == null ? "unset" : id.apply(value));
  }
}
