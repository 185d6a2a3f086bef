package org.triscale.formats.points;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.columns.Columns;
import org.triscale.formats.columns.Heading;
import org.triscale.formats.columns.Layout;
import org.triscale.formats.columns.SetLayout;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.ColumnRole.Kind;
import org.triscale.layers.Precision;

/** The sigma and covariance columns of one coordinate set: their units and their axes. */
final class SigmaColumns {
  private final Layout layout;
  private final SetLayout set;

  /** Whether the coordinates are called x and y. */
  private final boolean lettered;

  SigmaColumns(Layout layout, SetLayout set) {
    this.layout = layout;
    this.set = set;
    lettered = layout.role(set.axes().get(0)).kind() == Kind.X;
  }

  private boolean isOwn(int column) {
    return layout.role(column).kind().isPrecision() && layout.role(column).second() == set.second();
  }

  /** The first of the columns; -1 if the set has none. */
  int first() {
    for (int column = 0; column < layout.width(); column++) {
      if (isOwn(column)) {
        return column;
      }
    }
    return -1;
  }

  /**
   * What a column's kind means beside a grid or angles. Sigma x goes with the column x; where none
   * is called so, the sigmas go in the coordinates' order.
   */
  Kind local(Kind kind, int column, boolean swapped) {
    if (kind != Kind.SIGMA_X && kind != Kind.SIGMA_Y) {
      return kind == Kind.SIGMA_Z ? Kind.SIGMA_HEIGHT : kind;
    }
    boolean east = (kind == Kind.SIGMA_X) != swapped;
    if (!lettered) {
      Kind partner = kind == Kind.SIGMA_X ? Kind.SIGMA_Y : Kind.SIGMA_X;
      int other = layout.roles().indexOf(new ColumnRole(partner, set.second()));
      east = (column < other) == (set.axes().get(0) < set.axes().get(1));
    }
    return east ? Kind.SIGMA_EAST : Kind.SIGMA_NORTH;
  }

  /**
   * The columns in metres; null unless they cover all three axes.
   *
   * @param metres the unit of a column whose header names none
   * @param spatial whether the coordinates are geocentric or local
   */
  @Nullable Precision precision(Columns columns, double metres, boolean spatial) {
    Map<Kind, double[]> given = new EnumMap<>(Kind.class);
    for (int column = 0; column < layout.width(); column++) {
      Kind kind = layout.role(column).kind();
      Heading heading = layout.heading(column);
      boolean covariance = kind.compareTo(Kind.COVARIANCE_XX) >= 0;
      // Beside a grid or angles, nothing says along which axes a covariance is.
      if (isOwn(column) && !heading.unit().isAngle() && (spatial || !covariance)) {
        double scale = heading.precisionScale(metres);
        double[] values = columns.numbers(column).clone();
        for (int row = 0; row < values.length; row++) {
          values[row] *= covariance ? scale * scale : scale;
        }
        given.putIfAbsent(spatial || lettered ? kind : local(kind, column, false), values);
      }
    }
    if (!given.isEmpty() && set.axes().get(2) < 0 && !given.containsKey(Kind.SIGMA)) {
      // A file without heights has no sigmas for them, and needs none.
      double[] none = new double[columns.size()];
      Arrays.fill(none, Double.NaN);
      given.putIfAbsent(Kind.SIGMA_HEIGHT, none);
    }
    return given.isEmpty() ? null : Precision.of(given);
  }
}
