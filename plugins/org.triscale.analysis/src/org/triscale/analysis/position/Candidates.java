package org.triscale.analysis.position;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Vector3;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.crs.Crs;

/** The rows of one side that may be paired, in ascending order. The array is not copied. */
public final class Candidates {
  private final CoordinateSet set;
  private final int[] rows;

  public Candidates(CoordinateSet set, int[] rows) {
    this.set = set;
    this.rows = rows;
  }

  /** Every row that has a position. */
  public static Candidates all(CoordinateSet set) {
    return new Candidates(set, IntStream.range(0, set.size()).filter(set::hasPosition).toArray());
  }

  /** The same rows under each reading that the file allows, less those that have no place in it. */
  List<Candidates> readings() {
    List<Candidates> readings = new ArrayList<>();
    for (CoordinateSet reading : set.readings()) {
      double[] longitude = reading.longitude();
      int[] placed = Arrays.stream(rows).filter(row -> Double.isFinite(longitude[row])).toArray();
      if (placed.length > 2) {
        readings.add(new Candidates(reading, placed));
      }
    }
    return readings;
  }

  int size() {
    return rows.length;
  }

  int row(int index) {
    return rows[index];
  }

  /** The place of a row among the candidates; negative if it is none. */
  int indexOf(int row) {
    return Arrays.binarySearch(rows, row);
  }

  boolean isLocal() {
    return set.crs().kind() == Crs.Kind.CARTESIAN;
  }

  boolean hasHeights() {
    return set.isComplete();
  }

  /**
   * The points in metres.
   *
   * @param flat whether to put them all at the height 0
   * @param upright whether a side on the Earth is turned so that z points up, like a local frame
   */
  List<Vector3> places(boolean flat, boolean upright) {
    double[][] xyz = columns(set, rows, flat);
    if (flat && isLocal()) {
      Arrays.fill(xyz[2], 0);
    }
    List<Vector3> places = new ArrayList<>();
    for (int i = 0; i < rows.length; i++) {
      places.add(new Vector3(xyz[0][i], xyz[1][i], xyz[2][i]));
    }
    if (upright && !isLocal()) {
      places.replaceAll(eastNorthUp(TrialSimilarity.centre(places))::times);
    }
    return places;
  }

  /**
   * The columns X, Y and Z of some rows, for comparing two sides.
   *
   * @param flat whether to put them on the ellipsoid, as where some heights are missing
   */
  public static double[][] columns(CoordinateSet set, int[] rows, boolean flat) {
    double[][] points = set.roughlyGeocentric(rows);
    if (flat && set.crs().kind() != Crs.Kind.CARTESIAN) {
      set.crs().ellipsoid().toGeodetic(points[0], points[1], points[2]);
      Arrays.fill(points[2], 0);
      set.crs().ellipsoid().toGeocentric(points[0], points[1], points[2]);
    }
    return points;
  }

  private Matrix3 eastNorthUp(Vector3 centre) {
    double[] at = set.crs().ellipsoid().toGeodetic(centre.x(), centre.y(), centre.z());
    double sinLon = Math.sin(Math.toRadians(at[0]));
    double cosLon = Math.cos(Math.toRadians(at[0]));
    double sinLat = Math.sin(Math.toRadians(at[1]));
    double cosLat = Math.cos(Math.toRadians(at[1]));
    return new Matrix3(
        -sinLon,
        cosLon,
        0,
        -sinLat * cosLon,
        -sinLat * sinLon,
        cosLat,
        cosLat * cosLon,
        cosLat * sinLon,
        sinLat);
  }
}
