package org.triscale.analysis.export;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;

/**
 * A {@link HorizontalShift} sampled at the nodes of a regular grid, as finely as bilinear
 * interpolation needs. Positions and shifts are in seconds of arc, east and north positive; nodes
 * count from the south-western one.
 */
final class ShiftGrid {
  /** 4 MB on disk, and a few seconds to compute. */
  private static final int MAX_NODES = 260_000;

  /** The share of the control points' box that is added on each side. */
  private static final double MARGIN = 0.1;

  private static final int FIRST_CELLS = 16;

  /** Nearer to a pole, a shift in longitude changes too fast to interpolate. */
  private static final double MAX_LATITUDE = 88 * 3600;

  final double west;
  final double south;
  final double step;
  final int columns;
  final int rows;

  private final float[] east;
  private final float[] north;

  /** A bound in metres on how far interpolation in this grid departs from the shift itself. */
  private double error = Double.POSITIVE_INFINITY;

  private ShiftGrid(double west, double south, double step, int columns, int rows) {
    this.west = west;
    this.south = south;
    this.step = step;
    this.columns = columns;
    this.rows = rows;
    east = new float[columns * rows];
    north = new float[columns * rows];
  }

  /**
   * Halves the step until the interpolation error is under a tolerance in metres, or the grid is
   * full.
   */
  static ShiftGrid sample(HorizontalShift shift, double tolerance, Progress progress) {
    Envelope box = shift.extent();
    box.expandBy(MARGIN * box.getWidth(), MARGIN * box.getHeight());
    // A power of two keeps every node's position exact in the file's header.
    double step = Math.scalb(1.0, Math.getExponent(3600 * box.maxExtent() / FIRST_CELLS));
    double west = step * Math.floor(3600 * box.getMinX() / step);
    double south = step * Math.floor(3600 * box.getMinY() / step);
    int columns = (int) ((3600 * box.getMaxX() - west) / step) + 2;
    int rows = (int) ((3600 * box.getMaxY() - south) / step) + 2;
    if (!(box.getWidth() < 180
        && box.minExtent() > 0
        && south >= -MAX_LATITUDE
        && south + (rows - 1) * step <= MAX_LATITUDE)) {
      throw new InputException(Phrases.of(ShiftGrid.class).get("grid.extent"));
    }
    ShiftGrid grid = new ShiftGrid(west, south, step, columns, rows);
    grid.fill(shift, null, progress);
    while (grid.error > tolerance && 4 * grid.columns * grid.rows <= MAX_NODES) {
      ShiftGrid finer =
          new ShiftGrid(west, south, grid.step / 2, 2 * grid.columns - 1, 2 * grid.rows - 1);
      finer.fill(shift, grid, progress);
      grid = finer;
    }
    return grid;
  }

  /**
   * Computes the nodes. What the grid of twice the step misses at them is taken as this one's
   * error; for a smooth shift that is four times too much, which leaves room for a rough one.
   */
  private void fill(HorizontalShift shift, @Nullable ShiftGrid coarser, Progress progress) {
    double worst = 0;
    for (int row = 0; row < rows; row++) {
      progress.step(((double) row * columns + columns * rows / 3.0) / (MAX_NODES * 4 / 3.0));
      double latitude = (south + row * step) / 3600;
      for (int column = 0; column < columns; column++) {
        double[] degrees = shift.at((west + column * step) / 3600, latitude);
        int node = row * columns + column;
        east[node] = (float) (3600 * degrees[0]);
        north[node] = (float) (3600 * degrees[1]);
        if (coarser != null) {
          double missEast =
              Math.abs(coarser.halfway(coarser.east, column, row) - east[node])
                  + Math.ulp(east[node]);
          double missNorth =
              Math.abs(coarser.halfway(coarser.north, column, row) - north[node])
                  + Math.ulp(north[node]);
          worst = Math.max(worst, shift.metres(missEast / 3600, missNorth / 3600, latitude));
        }
      }
    }
    if (coarser != null) {
      error = worst;
    }
  }

  /** Interpolates at a position counted in half steps. */
  private double halfway(float[] values, int column, int row) {
    int below = row / 2 * columns;
    int above = (row + 1) / 2 * columns;
    int left = column / 2;
    int right = (column + 1) / 2;
    return ((double) values[below + left]
            + values[below + right]
            + values[above + left]
            + values[above + right])
        / 4;
  }

  float eastShift(int column, int row) {
    return east[row * columns + column];
  }

  float northShift(int column, int row) {
    return north[row * columns + column];
  }

  double error() {
    return error;
  }
}
