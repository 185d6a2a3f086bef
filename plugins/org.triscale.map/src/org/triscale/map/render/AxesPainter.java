package org.triscale.map.render;

import java.util.Arrays;

/**
 * Draws crosses of principal axes in the polygons that have room for them. Arrows and bars are
 * drawn first, and a cross moves aside, shrinks or is left out rather than touch one.
 */
final class AxesPainter {
  private static final double LONGEST_ARM = 22;
  private static final double SHORTEST_ARM = 5;
  private static final double CLEARANCE = 2.5;

  /** A cross that moves aside does so in one of so many directions. */
  private static final int DIRECTIONS = 8;

  private final MapFrame frame;
  private final PlacedSymbols crosses;
  private final int color;

  private AxesPainter(MapFrame frame, PlacedSymbols crosses, int color) {
    this.frame = frame;
    this.crosses = crosses;
    this.color = color;
  }

  static void draw(MapFrame frame, Paths paths, PlacedSymbols crosses, int color) {
    new AxesPainter(frame, crosses, color).draw(paths);
  }

  private void draw(Paths paths) {
    // The arms are scaled to the upper quartile, so that a few large values do not shrink the rest.
    double[] sizes = new double[Math.min(crosses.count, 1000)];
    Arrays.setAll(sizes, k -> size((int) ((long) k * crosses.count / sizes.length)));
    Arrays.sort(sizes);
    double large = sizes[sizes.length * 3 / 4];
    for (int i : new VisiblePoints(frame.view, crosses.x, crosses.y, crosses.count, 20).members) {
      Paths.Part ring = PlacedSymbols.largest(crosses.parts.get(i));
      double room =
          frame.tracer.shows(ring, 12) ? paths.inradius(ring) / frame.view.resolution() : 0;
      double arm = Math.min(Math.min(room, LONGEST_ARM), 10 + 12 * size(i) / large);
      if (arm >= SHORTEST_ARM && size(i) > 0 && !place(i, arm, room)) {
        frame.legend.note(frame.words("crossesHidden"));
      }
    }
    frame.legend.add(
        crosses.rule.legend(),
        26,
        22,
        (x, y) -> {
          axis(x + 13, y, 1, 0, 13);
          axis(x + 13, y, 0, 1, -10);
        });
  }

  /** Draws a cross at or near its polygon's middle; false if no free place was found. */
  private boolean place(int i, double arm, double room) {
    double x = frame.view.column(crosses.x[i]);
    double y = frame.view.row(crosses.y[i]);
    double smaller = Math.max(SHORTEST_ARM, 0.65 * arm);
    boolean drawn = drawIfFree(i, x, y, arm) || drawIfFree(i, x, y, smaller);
    double step = Math.min(LONGEST_ARM, room - 0.6 * smaller);
    for (int k = 0; k < DIRECTIONS && !drawn; k++) {
      double angle = 2 * Math.PI * k / DIRECTIONS;
      drawn = drawIfFree(i, x + step * Math.cos(angle), y + step * Math.sin(angle), smaller);
    }
    return drawn;
  }

  private boolean drawIfFree(int i, double x, double y, double arm) {
    double dx = crosses.towardsX[i];
    double dy = -crosses.towardsY[i];
    double first = crosses.first[i] * arm / size(i);
    double second = crosses.second[i] * arm / size(i);
    double across = CLEARANCE + Math.max(Math.abs(first * dx), Math.abs(second * dy));
    double down = CLEARANCE + Math.max(Math.abs(first * dy), Math.abs(second * dx));
    if (frame.occupancy.hidden(x - across, y - down, 2 * across, 2 * down) > 0) {
      return false;
    }
    axis(x, y, dx, dy, first);
    axis(x, y, -dy, dx, second);
    frame.occupancy.cross(x - first * dx, y - first * dy, x + first * dx, y + first * dy);
    frame.occupancy.cross(x + second * dy, y - second * dx, x - second * dy, y + second * dx);
    return true;
  }

  private double size(int i) {
    return Math.max(Math.abs(crosses.first[i]), Math.abs(crosses.second[i]));
  }

  /** Two arrows that point apart for a positive arm, and together for a negative one. */
  private void axis(double x, double y, double dx, double dy, double arm) {
    for (int side = -1; side <= 1; side += 2) {
      double from = side * Math.max(0, -arm);
      double way = side * Math.signum(arm);
      double length = Math.max(0, arm < 0 ? -arm - 1 : arm);
      VectorPainter.arrow(
          frame.raster, x + from * dx, y + from * dy, way * dx, way * dy, length, 0.6, color);
    }
  }
}
