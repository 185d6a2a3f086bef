package org.triscale.map.render;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.triscale.map.view.Position;
import org.triscale.map.view.Viewport;

/** Places text where it covers no marker and no other text, and the fewest lines. */
final class Labels {
  /** A name is one line of at most so many characters, whatever the file holds. */
  private static final int LONGEST = 32;

  /** The same text within so many pixels names the same point, in another layer. */
  private static final double SAME = 40;

  /** Positions about a point, from the cartographer's first choice (upper right) to the last. */
  private static final int[][] SIDES = {
    {1, -1}, {1, 1}, {-1, -1}, {-1, 1}, {1, 0}, {-1, 0}, {0, -1}, {0, 1}
  };

  private static final int FEW = 30;

  /** A polygon is searched for a free place in so many steps each way from its middle. */
  private static final int STEPS = 8;

  /** In pixels of distance: what one cell of a hidden line costs, and one pixel of overhang. */
  private static final double HIDING_COST = 400;

  private static final double OVERHANG_COST = 6;

  private final Viewport view;
  private final Raster raster;
  private final Lettering lettering;
  private final Occupancy occupancy;
  private final Map<String, Position> named = new HashMap<>();

  Labels(Viewport view, Raster raster, Lettering lettering, Occupancy occupancy) {
    this.view = view;
    this.raster = raster;
    this.lettering = lettering;
    this.occupancy = occupancy;
  }

  /** Whether so many names would leave the map readable; if not, zooming in brings them. */
  boolean hasRoomFor(int count) {
    return count <= Math.max(60, view.width() * view.height() / 2200);
  }

  /**
   * Names a point whose marker is {@code size} pixels across.
   *
   * @param count how many are being named; one of a few is worth a leader line to free space
   */
  void point(String name, int color, double x, double y, double size, int count) {
    boolean insist = count <= FEW;
    Position before = named.putIfAbsent(name, new Position(x, y));
    if (name.isBlank() || (before != null && Math.hypot(before.x() - x, before.y() - y) < SAME)) {
      return;
    }
    Sprite text = lettering.text(oneLine(name), Lettering.Face.PLAIN, color);
    int least = Occupancy.TAKEN;
    Position best = Position.NOWHERE;
    double gap = 0;
    for (int ring = 0; ring < (insist ? 9 : 2) && least == Occupancy.TAKEN; ring++) {
      gap = size / 2 + 1 + 4 * ring;
      for (int[] side : SIDES) {
        double left = x - text.width / 2 + side[0] * (text.width / 2 + gap - Math.abs(side[1]));
        double rise = side[0] == 0 ? text.height / 2 + gap : text.height / 2 - 1 + 2 * ring;
        double top = y - text.height / 2 + side[1] * rise;
        int cost = occupancy.cost(left + 1, top + 1, text.width - 2, text.height - 2);
        if (cost < least) {
          least = cost;
          best = new Position(left, top);
        }
      }
    }
    if (best.exists()) {
      // A name that stands off its point is tied to it by a hairline.
      double dx = Math.max(best.x(), Math.min(best.x() + text.width, x)) - x;
      double dy = Math.max(best.y() + 3, Math.min(best.y() + text.height - 3, y)) - y;
      double share = size / 2 / Math.hypot(dx, dy);
      if (gap > size / 2 + 5) {
        raster.line(x + share * dx, y + share * dy, x + dx, y + dy, 0.6, color);
        occupancy.cross(x, y, x + dx, y + dy);
      }
      put(text, best.x(), best.y());
    }
  }

  /** Writes on a line, such as a contour, if there is ample room. */
  void line(String value, int color, double x, double y) {
    Sprite text = lettering.text(value, Lettering.Face.SMALL, color);
    double left = x - text.width / 2;
    double top = y - text.height / 2;
    if (occupancy.cost(left - 4, top - 2, text.width + 8, text.height + 4) != Occupancy.TAKEN) {
      put(text, left, top);
    }
  }

  /** Names a polygon at a free place inside it, if there is one. */
  void area(String name, int color, ScreenPolygon polygon) {
    Sprite text = lettering.text(oneLine(name), Lettering.Face.BOLD, color);
    Rectangle2D box = polygon.box();
    if (text.width < 1.5 * box.getWidth()) {
      Rectangle2D best =
          bestInside(polygon, text.width, text.height, box.getCenterX(), box.getCenterY());
      if (best != null && occupancy.cost(best.getX(), best.getY(), text.width, text.height) == 0) {
        put(text, best.getX(), best.getY());
      }
    }
  }

  /**
   * Writes several lines in a polygon, the first as a heading, where they hide least. They stand on
   * a plate unless that would cover an arrow or a marker.
   */
  void plate(String text, int color, double x, double y, ScreenPolygon polygon) {
    List<Sprite> lines = new ArrayList<>();
    for (String line : text.lines().limit(4).toList()) {
      Lettering.Face face = lines.isEmpty() ? Lettering.Face.BOLD : Lettering.Face.PLAIN;
      lines.addAll(lettering.paragraph(line, face, color, 170));
    }
    double width = lines.stream().mapToDouble(line -> line.width).max().orElse(0) + 6;
    double height = 14.0 * lines.size() + 5;
    Rectangle2D best = bestInside(polygon, width, height, x, y);
    if (best == null) {
      best = onImage(x, y, width, height);
    }
    if (hidden(best) == 0) {
      Legend.plate(raster, best, 0.88);
    }
    occupancy.take(best.getX(), best.getY(), width, height);
    for (int i = 0; i < lines.size(); i++) {
      Sprite line = lines.get(i);
      raster.stamp(line, best.getCenterX() - line.width / 2, best.getY() + 2 + 14 * i);
    }
  }

  /**
   * The box of a size, centred inside a polygon, that hides least; among those, one that does not
   * overhang the outline, and then the nearest to a pixel. Null if the polygon is out of sight.
   */
  private @Nullable Rectangle2D bestInside(
      ScreenPolygon polygon, double width, double height, double x, double y) {
    Rectangle2D within = polygon.box();
    Rectangle2D best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k <= 2 * STEPS && !within.isEmpty(); k++) {
      // From the middle row outwards, so that most places are passed over for their distance.
      int down = k % 2 == 0 ? k / 2 : -(k + 1) / 2;
      double row = within.getCenterY() + within.getHeight() * down / (2 * STEPS + 1);
      double[] ends = Math.abs(row - y) < least ? polygon.crossings(row) : new double[0];
      for (int end = 0; end + 1 < ends.length; end += 2) {
        double left = Math.max(ends[end], within.getMinX());
        double right = Math.min(ends[end + 1], within.getMaxX());
        for (int across = -STEPS; across <= STEPS && left < right; across++) {
          double column = (left + right) / 2 + (right - left) * across / (2 * STEPS + 1);
          double overhang =
              Math.max(0, width / 2 - Math.min(column - left, right - column))
                  + Math.max(
                      0, height / 2 - Math.min(row - within.getMinY(), within.getMaxY() - row));
          double cost = Math.hypot(column - x, row - y) + OVERHANG_COST * overhang;
          Rectangle2D box = onImage(column, row, width, height);
          cost += cost < least ? HIDING_COST * hidden(box) : 0;
          if (cost < least) {
            least = cost;
            best = box;
          }
        }
      }
    }
    return best;
  }

  private Rectangle2D onImage(double x, double y, double width, double height) {
    double left = Math.max(2, Math.min(view.width() - width - 2, x - width / 2));
    double top = Math.max(2, Math.min(view.height() - height - 2, y - height / 2));
    return new Rectangle2D.Double(left, top, width, height);
  }

  private int hidden(Rectangle2D box) {
    return occupancy.hidden(
        box.getX() - 3, box.getY() - 3, box.getWidth() + 6, box.getHeight() + 6);
  }

  private static String oneLine(String name) {
    String line = name.replaceAll("\\p{Cntrl}", " ");
    if (line.codePointCount(0, line.length()) > LONGEST) {
      line = line.substring(0, line.offsetByCodePoints(0, LONGEST - 1)) + '…';
    }
    return line;
  }

  private void put(Sprite text, double left, double top) {
    raster.stamp(text, left, top);
    occupancy.take(left - 1, top + 1, text.width + 2, text.height - 2);
  }
}
