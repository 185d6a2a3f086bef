package org.triscale.layers.crs.geoid;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.triscale.layers.crs.definition.Messages;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Numbers;

/**
 * A grid of the geoid's height N above an ellipsoid, in metres, from a GTX or GeoTIFF file: an
 * ellipsoidal height is the levelled height plus N. Values are interpolated bilinearly, as in PROJ.
 * There is no answer outside the grid or beside a node that has no data. Thread-safe.
 */
public final class Geoid {
  /** The geoid stays within 110 m of a global ellipsoid and 1 km of any local one. */
  private static final double MAX_UNDULATION = 1000;

  /** Lets a point on the grid's very edge in, whatever the rounding; in cells. */
  private static final double EDGE = 1e-7;

  private final Path file;
  private final GeoidGrid grid;

  private Geoid(Path file, GeoidGrid grid) {
    this.file = file;
    this.grid = grid;
  }

  /**
   * Opens a grid, telling its format by its content.
   *
   * @throws InputException if the file is unreadable, damaged, too large, or not a grid of
   *     longitudes and latitudes
   */
  public static Geoid read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      int first = in.read();
      boolean tiff = (first == 'I' || first == 'M') && in.read() == first;
      GeoidGrid grid = tiff ? TiffGeoidReader.read(file) : GtxReader.read(file);
      if (!grid.isGeographic()) {
        throw Messages.refusal("geoid.projected", file);
      }
      return new Geoid(file, grid);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  /** Returns the file that the grid was read from. */
  public Path file() {
    return file;
  }

  /**
   * Returns N in metres at a longitude from Greenwich and a latitude, or NaN where it is unknown.
   */
  public double undulation(double longitude, double latitude) {
    double turn = 360 / grid.longitudeStep();
    double column = (longitude - grid.west()) / grid.longitudeStep();
    column -= turn * Math.floor((column + EDGE) / turn);
    double row = (latitude - grid.south()) / grid.latitudeStep();
    boolean global = grid.columns() >= turn - EDGE;
    if (!(row >= -EDGE
        && row <= grid.rows() - 1 + EDGE
        && column <= (global ? turn : grid.columns() - 1) + EDGE)) {
      return Double.NaN;
    }
    int left = Math.min((int) column, grid.columns() - (global ? 1 : 2));
    int right = (left + 1) % grid.columns();
    int below = Math.min((int) row, grid.rows() - 2);
    double east = column - left;
    double north = row - below;
    return share(left, below, (1 - east) * (1 - north))
        + share(right, below, east * (1 - north))
        + share(left, below + 1, (1 - east) * north)
        + share(right, below + 1, east * north);
  }

  private double share(int column, int row, double weight) {
    double value = grid.nodes().at(column, row);
    if (Math.abs(value) < MAX_UNDULATION) {
      return weight * value;
    }
    return weight < EDGE ? 0 : Double.NaN;
  }

  /**
   * Overwrites levelled heights with ellipsoidal ones, in metres. Missing (NaN) values stay so.
   *
   * @param names gives the name of the point at an index, for the refusal
   * @throws InputException if the grid has no value at a point
   */
  public void toEllipsoidal(
      double[] longitudes, double[] latitudes, double[] heights, IntFunction<String> names) {
    add(1, longitudes, latitudes, heights, names);
  }

  /** Overwrites ellipsoidal heights with levelled ones; the reverse of {@link #toEllipsoidal}. */
  public void toLevelled(
      double[] longitudes, double[] latitudes, double[] heights, IntFunction<String> names) {
    add(-1, longitudes, latitudes, heights, names);
  }

  private void add(
      int sign,
      double[] longitudes,
      double[] latitudes,
      double[] heights,
      IntFunction<String> names) {
    for (int i = 0; i < heights.length; i++) {
      double undulation = undulation(longitudes[i], latitudes[i]);
      if (Double.isNaN(undulation) && !Double.isNaN(longitudes[i] + latitudes[i] + heights[i])) {
        throw Messages.refusal(
            "geoid.outside",
            file,
            names.apply(i),
            Numbers.fixed(longitudes[i], 4),
            Numbers.fixed(latitudes[i], 4));
      }
      heights[i] += sign * undulation;
    }
  }
}
