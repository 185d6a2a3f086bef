package org.triscale.layers;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.support.TextColumn;

/**
 * Puts layers together from columns, for the code that reads files. It keeps their constructors out
 * of the promised API, and is not promised itself.
 */
public final class LayerFactory {
  private LayerFactory() {}

  /**
   * The names of a layer's points.
   *
   * @param codes null where the points have no names, and are numbered instead
   * @param domes the stations' DOMES numbers, if there are any
   * @param field the header of the column that holds the names
   * @param lines the line that each point has in its file
   * @param rowsBefore the number of points in the earlier parts of a stream
   */
  public static PointNames names(
      @Nullable TextColumn codes,
      @Nullable TextColumn domes,
      String field,
      int[] lines,
      long rowsBefore) {
    return new PointNames(codes, domes, field, lines, rowsBefore);
  }

  /** The line that a point has in its file. */
  public static int line(PointNames names, int row) {
    return names.line(row);
  }

  /** The columns under one reading, which is one of {@code all} the readings that they allow. */
  public static CoordinateSet coordinates(SetColumns columns, Reading reading, List<Reading> all) {
    return new CoordinateSet(columns, reading, all, false);
  }

  /** A copy of some rows under one reading: east, north and height in the CRS's units. */
  public static double[][] sample(SetColumns columns, Reading reading, int[] rows) {
    return coordinates(columns, reading, List.of(reading)).read(rows, true);
  }

  /** How a set's columns are understood. */
  public static Reading reading(CoordinateSet set) {
    return set.reading();
  }

  /** The columns as attributes, with a number added to each name that is already taken. */
  public static Attributes attributes(List<Attributes.Column> columns) {
    return Attributes.withDistinctNames(columns);
  }

  /** A layer of one coordinate set, or of a source set and a target set. */
  public static PointLayer points(
      Layer.Origin origin,
      List<String> header,
      PointNames names,
      Attributes attributes,
      List<CoordinateSet> sets) {
    return new PointLayer(origin, header, names, attributes, sets);
  }
}
