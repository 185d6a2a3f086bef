package org.triscale.map.render;

import org.triscale.map.Exaggeration;
import org.triscale.map.Steps;
import org.triscale.map.Symbol;

/**
 * Draws the exaggerated symbols: arrows, bars and ellipses, each with its reference in the legend.
 */
final class VectorPainter {
  /** Above this many in sight, one is drawn for each cell of {@link #CELL} pixels. */
  private static final int FEW = 1200;

  private static final double CELL = 22;

  /** The longest reference symbol, in pixels. */
  private static final double REFERENCE = 46;

  /** The pixels that a fitted view has to spare on every side. */
  private static final double MARGIN = 22;

  /** The pixels of white on each side of a symbol that lies on an image or a coloured area. */
  private static final double HALO = 1.1;

  private static final int WHITE = 0xFFFFFF;

  private final MapFrame frame;
  private final Raster raster;
  private final PlacedSymbols marks;
  private final double factor;

  /** Pixels to a true metre. */
  private final double pixels;

  /** A blunder's symbol is cut to this length, so that it does not run across the whole map. */
  private final double longest;

  private VectorPainter(MapFrame frame, PlacedSymbols marks, Exaggeration exaggeration) {
    this.frame = frame;
    this.marks = marks;
    raster = frame.raster;
    factor = exaggeration.at(frame.view.resolution());
    pixels = factor / frame.view.resolution();
    longest = Math.max(120, 0.25 * Math.min(frame.view.width(), frame.view.height()));
  }

  static void draw(MapFrame frame, PlacedSymbols marks) {
    Symbol symbol = marks.rule.symbol();
    if (symbol instanceof Symbol.Arrow arrow) {
      new VectorPainter(frame, marks, arrow.exaggeration()).arrows(arrow.color());
    } else if (symbol instanceof Symbol.Bar bar) {
      new VectorPainter(frame, marks, bar.exaggeration()).bars(bar);
    } else if (symbol instanceof Symbol.Ellipse ellipse) {
      new VectorPainter(frame, marks, ellipse.exaggeration()).ellipses(ellipse.color());
    }
  }

  private int[] shown() {
    VisiblePoints visible = new VisiblePoints(frame.view, marks.x, marks.y, marks.count, 60);
    if (visible.members.length <= FEW) {
      return visible.members;
    }
    frame.legend.note(frame.words("thinned"));
    return visible.thinned(CELL);
  }

  private void arrows(int color) {
    int[] shown = shown();
    double weight = shown.length > 250 ? 1 : 1.4;
    for (int i : shown) {
      double x = frame.view.column(marks.x[i]);
      double y = frame.view.row(marks.y[i]);
      double length = marks.first[i] * pixels;
      double dx = marks.towardsX[i];
      double dy = -marks.towardsY[i];
      if (frame.hasColouredGround) {
        arrowHalo(x, y, dx, dy, Math.min(length, longest), weight);
      }
      if (length > longest) {
        double from = dashes(x, y, dx, dy, weight, color);
        arrow(raster, x + from * dx, y + from * dy, dx, dy, longest - from, weight, color);
      } else {
        arrow(raster, x, y, dx, dy, length, weight, color);
      }
      length = Math.min(length, longest);
      frame.occupancy.cross(x, y, x + length * dx, y + length * dy);
      reach(x, y, dx, dy, length);
    }
    double reference = Steps.below(REFERENCE / pixels);
    double length = reference * pixels;
    frame.legend.add(
        caption(reference), length, 0, (x, y) -> arrow(raster, x, y, 1, 0, length, 1.4, color));
  }

  private void arrowHalo(double x, double y, double dx, double dy, double length, double weight) {
    double head = headLength(length, weight);
    double neck = Math.max(0, length - head - HALO);
    double tip = length + 2.5 * HALO;
    raster.line(x, y, x + neck * dx, y + neck * dy, weight + 2 * HALO, WHITE);
    raster.taper(
        x + neck * dx, y + neck * dy, x + tip * dx, y + tip * dy, 0.7 * head + 3 * HALO, 0, WHITE);
  }

  private static double headLength(double length, double weight) {
    return Math.min(3 + 3.6 * weight, 0.6 * length);
  }

  private void reach(double x, double y, double dx, double dy, double length) {
    if (!frame.subject.contains(frame.view.planeX(x), frame.view.planeY(y))) {
      return;
    }
    double beyond = Math.max(0, length - MARGIN);
    frame.reach.expandToInclude(
        frame.view.planeX(x + beyond * dx), frame.view.planeY(y + beyond * dy));
  }

  /** Draws most of a shortened symbol as dashes, and returns where the solid rest begins. */
  private double dashes(double x, double y, double dx, double dy, double weight, int color) {
    frame.legend.note(frame.words("shortened"));
    double at = 0;
    for (; at < longest - 24; at += 9) {
      raster.line(x + at * dx, y + at * dy, x + (at + 6) * dx, y + (at + 6) * dy, weight, color);
    }
    return at;
  }

  /** An arrow along a unit vector; a short one has a smaller head. */
  static void arrow(
      Raster raster,
      double x,
      double y,
      double dx,
      double dy,
      double length,
      double weight,
      int color) {
    double head = headLength(length, weight);
    double neck = length - head;
    raster.line(x, y, x + (neck + 0.5) * dx, y + (neck + 0.5) * dy, weight, color);
    raster.taper(
        x + neck * dx, y + neck * dy, x + length * dx, y + length * dy, 0.7 * head, 0, color);
  }

  private void bars(Symbol.Bar bar) {
    int[] shown = shown();
    double weight = shown.length > 120 ? 2 : 3;
    for (int i : shown) {
      double x = frame.view.column(marks.x[i]);
      double y = frame.view.row(marks.y[i]);
      double sign = -Math.signum(marks.first[i]);
      double length = Math.abs(marks.first[i]) * pixels;
      int color = sign < 0 ? bar.upColor() : bar.downColor();
      double end = y + sign * Math.min(length, longest);
      if (frame.hasColouredGround) {
        raster.line(x, y, x, end + sign * HALO, weight + 2 * HALO, WHITE);
      }
      double from = length > longest ? dashes(x, y, 0, sign, weight, color) : 0;
      raster.line(x, y + sign * from, x, end, weight, color);
      frame.occupancy.cross(x, y, x, end);
      reach(x, y, 0, sign, Math.min(length, longest));
    }
    double reference = Steps.below(26 / pixels);
    double length = reference * pixels;
    frame.legend.add(
        caption(reference),
        14,
        length + 4,
        (x, y) -> {
          raster.line(x + 3, y + length / 2, x + 3, y - length / 2, 3, bar.upColor());
          raster.line(x + 11, y - length / 2, x + 11, y + length / 2, 3, bar.downColor());
        });
  }

  private void ellipses(int color) {
    for (int i : shown()) {
      double x = frame.view.column(marks.x[i]);
      double y = frame.view.row(marks.y[i]);
      double major = marks.first[i] * pixels;
      ellipse(x, y, major, marks.second[i] * pixels, marks.towardsX[i], -marks.towardsY[i], color);
      for (int side = -1; side <= 1; side += 2) {
        reach(x, y, side, 0, Math.min(major, longest));
        reach(x, y, 0, side, Math.min(major, longest));
      }
    }
    double reference = Steps.below(13 / pixels);
    double radius = reference * pixels;
    frame.legend.add(
        caption(reference),
        2 * radius,
        2 * radius + 3,
        (x, y) -> ellipse(x + radius, y, radius, radius, 1, 0, color));
  }

  private void ellipse(
      double x, double y, double major, double minor, double dx, double dy, int color) {
    int sides = (int) Math.min(96, 8 + 4 * Math.sqrt(major));
    double lastX = x + major * dx;
    double lastY = y + major * dy;
    for (int k = 1; k <= sides; k++) {
      double along = major * Math.cos(2 * Math.PI * k / sides);
      double across = minor * Math.sin(2 * Math.PI * k / sides);
      double nextX = x + along * dx - across * dy;
      double nextY = y + along * dy + across * dx;
      raster.line(lastX, lastY, nextX, nextY, 0.9, color);
      lastX = nextX;
      lastY = nextY;
    }
  }

  private String caption(double reference) {
    String legend = marks.rule.legend();
    return legend.isEmpty()
        ? ""
        : frame.words("reference", legend, Steps.length(reference), Steps.text(factor));
  }
}
