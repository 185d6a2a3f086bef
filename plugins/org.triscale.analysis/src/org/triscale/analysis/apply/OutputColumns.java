package org.triscale.analysis.apply;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.Schema;
import org.triscale.layers.Attributes;
import org.triscale.layers.Layer;
import org.triscale.layers.crs.Crs;

/**
 * The attributes of a transformed feature: those of the input, then those that the transformation
 * adds. An input that was itself transformed has added ones already, which the new ones replace.
 */
final class OutputColumns {
  /** The column of the points' names. */
  static final String NAME = "id";

  private static final int DECIMALS = 4;

  private final Layer part;
  private final List<Field> leading;
  private final List<Attributes.Column> kept = new ArrayList<>();
  private final List<Field> added = new ArrayList<>();

  OutputColumns(Layer part, List<Field> leading, Attributes attributes, List<String> deviations) {
    this.part = part;
    this.leading = leading;
    deviations.forEach(name -> added.add(Field.real(name, DECIMALS)));
    added.add(Field.bool(Tally.OUTSIDE));
    for (Attributes.Column column : attributes.columns()) {
      if (added.stream().noneMatch(field -> field.name().equals(column.name()))) {
        kept.add(column);
      }
    }
  }

  Schema schema(Schema.Shape shape, Crs crs, boolean hasZ) {
    List<Field> fields = new ArrayList<>(leading);
    kept.forEach(column -> fields.add(Field.of(column.name(), column.type())));
    fields.addAll(added);
    return new Schema(part.name().replaceFirst("(?<=.)\\.[^.]*$", ""), shape, crs, hasZ, fields);
  }

  /** Returns a row's values; the name is used if there is a leading field for it. */
  @Nullable Object[] values(int row, String name, double[] deviations, boolean outside) {
    @Nullable Object[] values = new Object[leading.size() + kept.size() + added.size()];
    int next = 0;
    if (!leading.isEmpty()) {
      values[next++] = name;
    }
    for (Attributes.Column column : kept) {
      values[next++] = column.values().get(row);
    }
    for (double deviation : deviations) {
      values[next++] = deviation;
    }
    values[next] = outside;
    return values;
  }
}
