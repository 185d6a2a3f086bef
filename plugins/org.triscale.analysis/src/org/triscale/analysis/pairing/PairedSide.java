package org.triscale.analysis.pairing;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.engine.Vector3;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;

/**
 * The source or the target side of {@link PairedPoints}. Columns have a value for each pair, and
 * are shared: do not change them. Immutable and thread safe.
 */
public final class PairedSide {
  private final PointLayer layer;
  private final CoordinateSet coordinates;

  /** Null where pair i is row i, for every row. */
  private final int @Nullable [] rows;

  private final int[] unmatched;
  private final double[][] geocentric;
  private double @Nullable [][] geographic;
  private int @Nullable [] pairs;

  PairedSide(PointLayer layer, CoordinateSet coordinates, int @Nullable [] rows, int[] unmatched) {
    this.layer = layer;
    this.coordinates = coordinates;
    this.rows = rows;
    this.unmatched = unmatched;
    CoordinateSet placed = coordinates.isComplete() ? coordinates : coordinates.withZeroHeights();
    this.geocentric = rows == null ? placed.geocentric() : placed.geocentric(rows);
  }

  /** The same rows under another of the file's readings. */
  PairedSide readAs(CoordinateSet reading) {
    return new PairedSide(layer, reading, rows, unmatched);
  }

  /** The layer, named by the name field that was used; its rows are those of the layer given. */
  public PointLayer layer() {
    return layer;
  }

  /** All the layer's rows on this side, under the reading that won. */
  public CoordinateSet coordinates() {
    return coordinates;
  }

  public Crs crs() {
    return coordinates.crs();
  }

  /** The options that ask for the winning reading outright. */
  public ReadOptions options() {
    return coordinates.options();
  }

  /** Whether a pair has a height on this side, be it only an assumed zero. */
  public boolean hasHeight(int pair) {
    return coordinates.hasHeight(row(pair));
  }

  /** A pair's {@link #x}, {@link #y} and {@link #z}. */
  public Vector3 position(int pair) {
    return new Vector3(x()[pair], y()[pair], z()[pair]);
  }

  /**
   * Geocentric X in metres, on this side's own ellipsoid; x for a local frame. A missing height
   * counts as 0.
   */
  public double[] x() {
    return geocentric[0];
  }

  public double[] y() {
    return geocentric[1];
  }

  public double[] z() {
    return geocentric[2];
  }

  /** Degrees from Greenwich; x for a local frame. Computed when first asked for. */
  public double[] longitude() {
    return geographic()[0];
  }

  /** Degrees; y for a local frame. Computed when first asked for. */
  public double[] latitude() {
    return geographic()[1];
  }

  /**
   * This side's covariances: xx, xy, xz, yy, yz and zz for each pair, in m² along its own axes.
   * Null where the file has no sigmas. Computed anew for each call.
   */
  public double @Nullable [] covariances() {
    double[] ofRows = coordinates().covariances();
    if (ofRows == null) {
      return null;
    }
    double[] ofPairs = new double[6 * x().length];
    for (int pair = 0; pair < x().length; pair++) {
      System.arraycopy(ofRows, 6 * row(pair), ofPairs, 6 * pair, 6);
    }
    return ofPairs;
  }

  /** The layer's row of a pair. */
  public int row(int pair) {
    return rows == null ? pair : rows[pair];
  }

  /** The pair that a row of the layer belongs to; -1 if it has none. */
  public synchronized int pair(int row) {
    if (rows == null) {
      return row;
    }
    if (pairs == null) {
      pairs = new int[layer.size()];
      Arrays.fill(pairs, -1);
      for (int pair = 0; pair < rows.length; pair++) {
        pairs[rows[pair]] = pair;
      }
    }
    return pairs[row];
  }

  /** The names of the points that the other side lacks, in the file's order. */
  public List<String> unmatched() {
    return Arrays.stream(unmatched).mapToObj(layer::id).toList();
  }

  private synchronized double[][] geographic() {
    if (geographic == null) {
      geographic = new double[][] {select(coordinates.longitude()), select(coordinates.latitude())};
    }
    return geographic;
  }

  private double[] select(double[] column) {
    return rows == null ? column : Arrays.stream(rows).mapToDouble(row -> column[row]).toArray();
  }

  /** This side's name of a pair, if it has one that differs from the other side's; else null. */
  @SuppressWarnings(
      "ReferenceEquality") // One row of one layer has one name, which need not be made.
  public @Nullable String otherName(int pair, PairedSide other) {
    if ((layer == other.layer && row(pair) == other.row(pair))
        || (!layer.names().areGiven() && row(pair) == other.row(pair))) {
      return null;
    }
    String name = layer.id(row(pair));
    return name.equals(other.layer.id(other.row(pair))) ? null : name;
  }

  /** This side with only some of its pairs. */
  PairedSide subset(int[] kept) {
    return new PairedSide(
        layer, coordinates, Arrays.stream(kept).map(this::row).toArray(), unmatched);
  }
}
