package org.triscale.map.render;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    String line = name.replaceAll("\\p{Cntrl}", " ");
    if (line.codePointCount(0, line.length()) > LONGEST) {
      line = line.substring(0, line.offsetByCodePoints(0, LONGEST - 1)) + '…';
    }
    Sprite text = lettering.text(line, Lettering.Face.PLAIN, color);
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

  /** Writes on a plate near a place, wherever that hides least; the first line is a heading. */
  void plate(String text, int color, double x, double y) {
    List<Sprite> lines = new ArrayList<>();
    for (String line : text.lines().limit(4).toList()) {
      Lettering.Face face = lines.isEmpty() ? Lettering.Face.BOLD : Lettering.Face.PLAIN;
      lines.addAll(lettering.paragraph(line, face, color, 170));
    }
    double width = lines.stream().mapToDouble(line -> line.width).max().orElse(0) + 6;
    double height = 14.0 * lines.size() + 5;
    double least = Double.POSITIVE_INFINITY;
    Rectangle2D best = new Rectangle2D.Double();
    for (int across = -4; across <= 4; across++) {
      for (int down = -5; down <= 5; down++) {
        double left = Math.max(2, Math.min(view.width() - width - 2, x - width / 2 + 10 * across));
        double top = Math.max(2, Math.min(view.height() - height - 2, y - height / 2 + 10 * down));
        double cost = occupancy.hidden(left - 2, top - 2, width + 4, height + 4);
        cost += 3 * Math.hypot(across, down);
        if (cost < least) {
          least = cost;
          best.setRect(left, top, width, height);
        }
      }
    }
    Legend.plate(raster, best, 0.88);
    occupancy.take(best.getX(), best.getY(), width, height);
    for (int i = 0; i < lines.size(); i++) {
      Sprite line = lines.get(i);
      raster.stamp(line, best.getCenterX() - line.width / 2, best.getY() + 2 + 14 * i);
    }
  }

  private void put(Sprite text, double left, double top) {
    raster.stamp(text, left, top);
    occupancy.take(left - 1, top + 1, text.width + 2, text.height - 2);
  }
}
