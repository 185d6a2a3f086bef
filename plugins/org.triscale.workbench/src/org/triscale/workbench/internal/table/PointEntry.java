package org.triscale.workbench.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.EditedLayer;
import org.triscale.layers.FileCoordinates;
import org.triscale.layers.PointEdit;
import org.triscale.layers.PointLayer;
import org.triscale.layers.PointValues;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.forms.Forms;

/** Turns typed or pasted cells into the values of a point of one layer, or says what is wrong. */
final class PointEntry {
  private static final Phrases WORDS = Phrases.of(PointEntry.class);
  private static final double LENGTH_ROUNDING = 6e-7;
  private static final double ANGLE_ROUNDING = 6e-11;

  private final PointLayer layer;
  private final FileCoordinates columns;

  PointEntry(PointLayer layer) {
    this.layer = layer;
    columns = new FileCoordinates(layer);
  }

  /**
   * The point that these cells describe.
   *
   * @param row the point that they correct; negative for a new one
   * @param cells one for each coordinate. A height may be empty, and so may a whole side of a layer
   *     that holds both
   * @throws InputException if they describe none
   */
  PointValues parse(int row, String name, List<String> cells) {
    if (name.isBlank() || name.chars().anyMatch(Character::isISOControl)) {
      throw new InputException(WORDS.get("noName"));
    }
    List<Double> values = new ArrayList<>();
    for (int column = 0; column < columns.count(); column++) {
      double value = number(cells.get(column), column);
      // A value that the table has rounded is no correction of the one that it stands for.
      double rounding = columns.isAngle(column) ? ANGLE_ROUNDING : LENGTH_ROUNDING;
      boolean same = row >= 0 && Math.abs(value - columns.value(row, column)) < rounding;
      values.add(same ? columns.value(row, column) : value);
    }
    boolean blank = values.stream().allMatch(value -> value.isNaN());
    for (int first = 0; first < values.size(); first += 3) {
      if (blank || values.subList(first, first + 3).stream().anyMatch(value -> !value.isNaN())) {
        requirePosition(values, first);
      }
    }
    return new PointValues(name.strip(), values);
  }

  private double number(String cell, int column) {
    double value = Forms.number(cell);
    if (Double.isNaN(value) && !cell.isBlank()) {
      throw new InputException(WORDS.get("noNumber", columns.heading(column), cell.strip()));
    } else if (!columns.allows(column, value)) {
      throw new InputException(WORDS.get("noAngle", columns.heading(column), cell.strip()));
    }
    return value;
  }

  private void requirePosition(List<Double> values, int first) {
    int needed = layer.sets().get(first / 3).crs().kind() == Crs.Kind.GEOCENTRIC ? 3 : 2;
    for (int column = first; column < first + needed; column++) {
      if (values.get(column).isNaN()) {
        throw new InputException(WORDS.get("noValue", columns.heading(column)));
      }
    }
  }

  /**
   * The layer's edits with these changes.
   *
   * @throws InputException if a point would have no place in the layer's CRS, as at latitude 95°
   */
  List<PointEdit> edits(Map<Integer, PointValues> corrected, List<PointValues> added) {
    List<PointEdit> edits = EditedLayer.of(layer).changing(corrected, added);
    PointLayer tried = EditedLayer.apply(layer, edits);
    IntStream newRows = IntStream.range(layer.size(), tried.size());
    int[] rows =
        IntStream.concat(corrected.keySet().stream().mapToInt(row -> row), newRows)
            .filter(row -> row < tried.size())
            .toArray();
    for (CoordinateSet set : tried.sets()) {
      double[] x = set.roughlyGeocentric(rows)[0];
      for (int i = 0; i < rows.length; i++) {
        if (set.crsKnown() && set.hasPosition(rows[i]) && Double.isNaN(x[i])) {
          throw new InputException(WORDS.get("noPlace", tried.id(rows[i]), set.crs().label()));
        }
      }
    }
    return edits;
  }
}
