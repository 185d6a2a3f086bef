package org.triscale.analysis.export;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.triscale.layers.support.Progress;

/**
 * A shift sampled at the nodes of a square grid, as finely as bilinear interpolation needs. Nodes
 * count from the south-western one.
 */
final class ShiftGrid {
  /** The coarsest grid has at least this many cells along its longer side. */
  static final int FIRST_CELLS = 16;

  /** A shift that varies from place to place. */
  interface Shift {
    /** Returns its components at a place. */
    double[] at(double x, double y);

    /** Returns the length in metres of a small difference of shifts, as it counts at a place. */
    double metres(double[] difference, double x, double y);
  }

  final double west;
  final double south;
  final double step;
  final int columns;
  final int rows;

  /** The components of each node in turn. */
  private final float[] values;

  private final int components;

  /** A bound in metres on how far interpolation in this grid departs from the shift itself. */
  private double error = Double.POSITIVE_INFINITY;

  private ShiftGrid(Coordinate corner, double step, int columns, int rows, int components) {
    west = corner.x;
    south = corner.y;
    this.step = step;
    this.columns = columns;
    this.rows = rows;
    this.components = components;
    values = new float[columns * rows * components];
  }

  /**
   * Covers a box, and halves the step until the interpolation error is under a tolerance in metres
   * or the grid is full.
   *
   * @param sites the control points, at which a grid can miss a small feature altogether
   */
  static ShiftGrid sample(
      Shift shift,
      Envelope box,
      List<Coordinate> sites,
      double tolerance,
      int maxNodes,
      Progress progress) {
    // A power of two keeps every node's position exact in the file's header.
    double step = Math.scalb(1.0, Math.getExponent(box.maxExtent() / FIRST_CELLS));
    Coordinate corner =
        new Coordinate(
            step * Math.floor(box.getMinX() / step), step * Math.floor(box.getMinY() / step));
    int components = shift.at(corner.x, corner.y).length;
    ShiftGrid grid =
        new ShiftGrid(
            corner,
            step,
            (int) ((box.getMaxX() - corner.x) / step) + 2,
            (int) ((box.getMaxY() - corner.y) / step) + 2,
            components);
    grid.fill(shift, null, maxNodes, progress);
    while (grid.error > tolerance && 4 * grid.columns * grid.rows <= maxNodes) {
      ShiftGrid finer =
          new ShiftGrid(corner, grid.step / 2, 2 * grid.columns - 1, 2 * grid.rows - 1, components);
      finer.fill(shift, grid, maxNodes, progress);
      for (Coordinate site : sites) {
        double miss = finer.miss(shift, site.x, site.y, shift.at(site.x, site.y));
        finer.error = Math.max(finer.error, miss);
      }
      grid = finer;
    }
    return grid;
  }

  /**
   * Computes the nodes. What the grid of twice the step misses at them is taken as this one's
   * error; for a smooth shift that is four times too much, which leaves room for a rough one.
   */
  private void fill(Shift shift, @Nullable ShiftGrid coarser, int maxNodes, Progress progress) {
    double worst = 0;
    for (int row = 0; row < rows; row++) {
      progress.step(((double) row * columns + columns * rows / 3.0) / (maxNodes * 4 / 3.0));
      double y = south + row * step;
      for (int column = 0; column < columns; column++) {
        double x = west + column * step;
        double[] value = shift.at(x, y);
        for (int k = 0; k < components; k++) {
          values[(row * columns + column) * components + k] = (float) value[k];
        }
        if (coarser != null) {
          worst = Math.max(worst, coarser.miss(shift, x, y, value));
        }
      }
    }
    if (coarser != null) {
      error = worst;
    }
  }

  /** Returns by how many metres interpolation and rounding miss the true shift at a place. */
  private double miss(Shift shift, double x, double y, double[] truth) {
    int column = Math.min((int) ((x - west) / step), columns - 2);
    int row = Math.min((int) ((y - south) / step), rows - 2);
    double east = (x - west) / step - column;
    double north = (y - south) / step - row;
    double[] difference = new double[components];
    for (int k = 0; k < components; k++) {
      double below = (1 - east) * value(column, row, k) + east * value(column + 1, row, k);
      double above = (1 - east) * value(column, row + 1, k) + east * value(column + 1, row + 1, k);
      difference[k] =
          Math.abs((1 - north) * below + north * above - truth[k]) + Math.ulp((float) truth[k]);
    }
    return shift.metres(difference, x, y);
  }

  float value(int column, int row, int component) {
    return values[(row * columns + column) * components + component];
  }

  double east() {
    return west + (columns - 1) * step;
  }

  double north() {
    return south + (rows - 1) * step;
  }

  double error() {
    return error;
  }
}
