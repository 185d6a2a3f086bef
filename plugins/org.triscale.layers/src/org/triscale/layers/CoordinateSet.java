package org.triscale.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.ReadOptions.MissingHeights;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.geoid.Geoid;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/**
 * The coordinates of a layer's points in one CRS, under one reading of the file's columns.
 *
 * <p>Each column has a value for every row of the layer. It is computed when first asked for and
 * then shared: do not change it. A missing height is NaN, and so are that point's geocentric
 * coordinates, though not its longitude and latitude. A row of a two-sided file that is blank on
 * this side is NaN throughout. Immutable and thread safe.
 */
public final class CoordinateSet {
  private static final Phrases WORDS = Phrases.of(CoordinateSet.class);

  private final SetColumns columns;
  private final Reading reading;
  private final List<Reading> all;
  private final boolean zeroHeights;
  private double @Nullable [][] own;
  private double @Nullable [][] geodetic;
  private double @Nullable [][] geocentric;

  CoordinateSet(SetColumns columns, Reading reading, List<Reading> all, boolean zeroHeights) {
    this.columns = columns;
    this.reading = reading;
    this.all = all;
    this.zeroHeights = zeroHeights;
  }

  public int size() {
    return columns.names().size();
  }

  /** The CRS, with the zone prefix and height unit that the file uses; see {@link #crsKnown}. */
  public Crs crs() {
    return reading.crs();
  }

  /** False where the CRS is a stand-in for display: WGS 84 for angles, else a local frame. */
  public boolean crsKnown() {
    return reading.crsKnown();
  }

  /** Easting, longitude or X as read, in the CRS's unit. */
  public double[] east() {
    return own()[0];
  }

  /** Northing, latitude or Y as read, in the CRS's unit. */
  public double[] north() {
    return own()[1];
  }

  /** Height or Z as read, in the CRS's unit of heights, with no geoid applied. */
  public double[] height() {
    return own()[2];
  }

  /** Degrees from Greenwich on the CRS's own ellipsoid; x in metres for a local frame. */
  public double[] longitude() {
    return geodetic()[0];
  }

  /** Degrees on the CRS's own ellipsoid; y in metres for a local frame. */
  public double[] latitude() {
    return geodetic()[1];
  }

  /**
   * The columns X, Y and Z in metres, on the CRS's own ellipsoid and with the geoid applied; a
   * local frame keeps its axes.
   *
   * @throws InputException if a point lies outside the geoid's grid
   */
  public synchronized double[][] geocentric() {
    if (geocentric == null) {
      boolean ready = isSpatial() && crs().unit().factor() == 1;
      if (ready) {
        geocentric = own();
      } else if (geodetic == null || isSpatial()) {
        geocentric = toGeocentric(read(null, true), null);
      } else {
        // Undoing a projection is the dearest step, and it has been done already.
        double[] metres = height().clone();
        double unit = crs().heightUnit().factor();
        Arrays.setAll(metres, i -> metres[i] * unit);
        geocentric =
            fromGeodetic(new double[][] {geodetic[0].clone(), geodetic[1].clone(), metres}, null);
      }
    }
    return geocentric.clone();
  }

  /** As {@link #geocentric()}, of the given rows only and in their order. */
  public double[][] geocentric(int[] rows) {
    return toGeocentric(read(rows, true), rows);
  }

  /** As {@link #geocentric(int[])} without the geoid, and with 0 for a missing height. */
  public double[][] roughlyGeocentric(int[] rows) {
    double[][] points = withZeroHeights().read(rows, true);
    crs().toGeocentric(points[0], points[1], points[2]);
    return points;
  }

  /**
   * Six values for each row, in m² along the geocentric axes: xx, xy, xz, yy, yz, zz; NaN where a
   * row gives none. Null where the file has no sigmas. Computed anew for each call.
   */
  public double @Nullable [] covariances() {
    Precision precision = columns.precision();
    return precision == null ? null : precision.covariances(this, reading.swapped());
  }

  /** Whether every row has a position and a height. */
  public boolean isComplete() {
    return columns.complete();
  }

  /** False for a row of a two-sided file that is blank on this side. */
  public boolean hasPosition(int row) {
    return !Double.isNaN(columns.axes()[0][row]);
  }

  public boolean hasHeight(int row) {
    return zeroHeights || !Double.isNaN(columns.axes()[2][row]);
  }

  /** The same coordinates with 0 in place of each missing height. */
  public CoordinateSet withZeroHeights() {
    return zeroHeights ? this : new CoordinateSet(columns, reading, all, true);
  }

  /**
   * Every reading that the file allows, this one first: x as north or as east, latitude or
   * longitude first, decimal or packed angles, heights in feet or in metres.
   */
  public List<CoordinateSet> readings() {
    List<CoordinateSet> sets = new ArrayList<>(List.of(this));
    for (Reading other : all) {
      if (!isThis(other)) {
        sets.add(new CoordinateSet(columns, other, all, zeroHeights));
      }
    }
    return sets;
  }

  @SuppressWarnings("ReferenceEquality") // A reading is one of the list, not a value.
  private boolean isThis(Reading other) {
    return other == reading;
  }

  /** Whether the file's own evidence, such as the CRS's area of use, supports this reading. */
  public boolean isLikely() {
    return reading.likely();
  }

  /** The options that ask for this reading outright, as the only set of the file. */
  public ReadOptions options() {
    return reading.options();
  }

  /** What this reading assumes, and its warnings. */
  public List<Notice> notices() {
    return reading.notices();
  }

  /** Why the coordinates cannot be computed with, such as an unknown CRS; null if they can. */
  public @Nullable Phrase obstacle(Side side) {
    Obstacle obstacle = columns.obstacle() == null ? reading.obstacle() : columns.obstacle();
    return obstacle == null ? null : obstacle.on(side);
  }

  /** Refuses the first row that breaks this reading, once it has been chosen among the others. */
  public void refuseBrokenRow(Side side) {
    Obstacle broken = reading.brokenRow();
    if (broken != null) {
      throw new InputException(broken.on(side));
    }
  }

  /** The refusal that asks the user to choose between this reading and another. */
  public Phrase doubt(CoordinateSet other, Side side) {
    String key =
        reading.decoding().angles() == other.reading.decoding().angles()
            ? "doubt.columns"
            : "doubt.angles";
    return Obstacle.of(key, columns.file(), roles(), other.roles()).on(side);
  }

  private String roles() {
    List<ColumnRole> roles = options().columns();
    return roles == null ? "" : ColumnRole.format(roles);
  }

  /** The refusal for rows that have no height, of which the first few are named. */
  public InputException missingHeights(int[] rows) {
    PointNames names = columns.names();
    int line = names.line(rows[0]);
    String key = rows.length == 1 ? "height.missing" : "heights.missing";
    return new InputException(
        WORDS.get(key, columns.file(), line, names.brief(rows), rows.length), line);
  }

  /**
   * These coordinates for use on their own, with no other side to compare with. Missing heights are
   * 0 or stay NaN, as the options say.
   *
   * @throws InputException if there is an {@link #obstacle}, another reading is as likely, a point
   *     has no place in the CRS, or a height is missing and the options do not say what to do
   */
  public CoordinateSet settled(Side side) {
    Phrase obstacle = obstacle(side);
    if (obstacle != null) {
      throw new InputException(obstacle);
    }
    for (CoordinateSet other : readings().subList(1, all.size())) {
      if (other.isLikely() == isLikely()) {
        throw new InputException(doubt(other, side));
      }
    }
    refuseBrokenRow(side);
    int swapped = isSpatial() ? -1 : SwappedRow.find(east(), north());
    if (swapped >= 0) {
      PointNames names = columns.names();
      int line = names.line(swapped);
      throw new InputException(
          Obstacle.of("point.swapped", columns.file(), line, names.get(swapped)).on(side), line);
    }
    MissingHeights policy = options().missingHeights();
    for (int row = 0; row < size(); row++) {
      if (hasPosition(row) && Double.isNaN(longitude()[row])) {
        throw misplaced(row, side);
      } else if (policy == null && hasPosition(row) && !hasHeight(row)) {
        throw missingHeights(new int[] {row});
      }
    }
    return policy == MissingHeights.ZERO ? withZeroHeights() : this;
  }

  /** The refusal for a row whose coordinates have no place in the CRS, such as latitude 95°. */
  public InputException misplaced(int row, Side side) {
    int line = columns.names().line(row);
    return new InputException(
        Obstacle.of(
                "point.misplaced", columns.file(), line, columns.names().get(row), crs().label())
            .on(side),
        line);
  }

  SetColumns columns() {
    return columns;
  }

  /** Other numbers under the same readings. */
  CoordinateSet withColumns(SetColumns others) {
    List<Reading> checked = all.stream().map(each -> each.recheckedOn(others)).toList();
    return new CoordinateSet(others, checked.get(all.indexOf(reading)), checked, zeroHeights);
  }

  @Nullable Motion motion() {
    return columns.motion();
  }

  Reading reading() {
    return reading;
  }

  private boolean isSpatial() {
    return crs().kind() == Crs.Kind.GEOCENTRIC || crs().kind() == Crs.Kind.CARTESIAN;
  }

  private synchronized double[][] own() {
    if (own == null) {
      own = read(null, false);
    }
    return own;
  }

  private synchronized double[][] geodetic() {
    if (geodetic == null) {
      double[][] points = read(null, true);
      crs().toGeodetic(points[0], points[1], points[2]);
      geodetic = new double[][] {points[0], points[1]};
    }
    return geodetic;
  }

  private double[][] toGeocentric(double[][] points, int @Nullable [] rows) {
    if (isSpatial()) {
      crs().toGeocentric(points[0], points[1], points[2]);
      return points;
    }
    crs().toGeodetic(points[0], points[1], points[2]);
    return fromGeodetic(points, rows);
  }

  private double[][] fromGeodetic(double[][] points, int @Nullable [] rows) {
    Geoid geoid = columns.geoid();
    if (geoid != null) {
      IntFunction<String> names = i -> columns.names().get(rows == null ? i : rows[i]);
      geoid.toEllipsoidal(points[0], points[1], points[2], names);
    }
    crs().ellipsoid().toGeocentric(points[0], points[1], points[2]);
    return points;
  }

  /** East, north and height in the CRS's units, of some rows or of all. */
  double[][] read(int @Nullable [] rows, boolean copy) {
    double[][] points = new double[3][];
    Motion motion = motion();
    for (int axis = 0; axis < 3; axis++) {
      Decoding decoding = reading.decoding();
      double[] values = columns.axes()[decoding.order().column(axis)];
      boolean filled = axis == 2 && zeroHeights;
      boolean changed = filled || decoding.changes(axis);
      if (rows != null) {
        double[] some = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
          some[i] = values[rows[i]];
        }
        values = some;
      } else if (copy || changed || (motion != null && motion.isAsked())) {
        values = values.clone();
      }
      if (changed) {
        decoding.decode(values, axis, crs().zonePrefix());
      }
      for (int i = 0; filled && i < values.length; i++) {
        values[i] = Double.isNaN(values[i]) ? 0 : values[i];
      }
      points[axis] = values;
    }
    if (motion != null && motion.isAsked() && crsKnown()) {
      motion.move(points, rows, crs());
    }
    return points;
  }
}
