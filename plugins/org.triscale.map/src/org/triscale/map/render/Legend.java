package org.triscale.map.render;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.triscale.map.ColorRamp;
import org.triscale.map.Palette;
import org.triscale.map.Steps;
import org.triscale.map.view.Position;
import org.triscale.map.view.Viewport;

/**
 * The key to a frame. Painters add entries as they draw; it then stands as a box in a corner, or as
 * a strip along the bottom, whichever hides least.
 */
final class Legend {
  /** The colour of its borders. */
  static final int RULE = 0xB4BEC6;

  private static final double PAD = 6;
  private static final double LINE = 14;
  private static final double TEXT_WIDTH = 185;
  private static final double RAMP_WIDTH = 180;

  /** Where a legend may stand, best first. The lower left corner is the scale bar's. */
  enum Place {
    UPPER_RIGHT,
    LOWER_RIGHT,
    STRIP,
    UPPER_LEFT
  }

  /** Draws a sample from its left edge and its middle height. */
  interface Swatch {
    void draw(double x, double y);
  }

  /** A sample and its words; a sample of no width is none, and a ramp stands under its words. */
  private record Entry(String text, double width, double height, Swatch swatch, boolean ramp) {}

  private record Block(Entry entry, List<Sprite> lines, double indent) {
    double width() {
      double text = lines.stream().mapToDouble(line -> line.width).max().orElse(0);
      return Math.max(indent + text, entry.width);
    }

    double height() {
      double text = LINE * lines.size() + 2;
      return entry.ramp ? text + entry.height : Math.max(text, entry.height);
    }
  }

  private record Layout(Rectangle2D box, List<Block> blocks, List<Position> corners) {}

  private final Viewport view;
  private final Raster raster;
  private final Lettering lettering;
  private final List<Entry> entries = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();

  Legend(Viewport view, Raster raster, Lettering lettering) {
    this.view = view;
    this.raster = raster;
    this.lettering = lettering;
  }

  /** Adds an entry, unless its text is empty or already there. */
  void add(String text, double width, double height, Swatch swatch) {
    add(new Entry(text, width, height, swatch, false));
  }

  void ramp(String text, ColorRamp ramp, double opacity) {
    add(new Entry(text, RAMP_WIDTH, 24, (x, y) -> drawRamp(ramp, opacity, x, y), true));
  }

  private void add(Entry entry) {
    if (!entry.text.isEmpty() && entries.stream().noneMatch(e -> e.text.equals(entry.text))) {
      entries.add(entry);
    }
  }

  /** Adds a remark in small print, unless it is empty or already there. */
  void note(String text) {
    if (!text.isEmpty()) {
      notes.add(text);
    }
  }

  /** The box it would fill; empty if there is nothing to say. */
  Rectangle2D box(Place place) {
    return layout(place).box;
  }

  /** The place that hides least. It leaves the present one only for a much better one. */
  Place choose(Occupancy occupancy, Place present) {
    Place best = present;
    double least = Double.POSITIVE_INFINITY;
    for (Place place : Place.values()) {
      Rectangle2D box = box(place);
      double hidden = occupancy.hidden(box.getX(), box.getY(), box.getWidth(), box.getHeight());
      hidden += box.getY() < 0 || box.getMaxY() > view.height() || box.getX() < 0 ? 1e6 : 0;
      hidden = place == present ? hidden / 2 : hidden + 5;
      if (hidden < least) {
        least = hidden;
        best = place;
      }
    }
    return best;
  }

  private Layout layout(Place place) {
    boolean strip = place == Place.STRIP;
    double column =
        entries.stream().filter(e -> !e.ramp).mapToDouble(e -> e.width).max().orElse(0) + 5;
    double textWidth = strip ? view.width() - column - 2 * PAD : TEXT_WIDTH;
    List<Block> blocks = new ArrayList<>();
    // Samples first, from the top layer down; ramps, which are taller, keep together after them.
    for (int pass = 0; pass < 2; pass++) {
      for (Entry entry : entries) {
        if (entry.ramp == (pass == 1)) {
          double width = entry.ramp ? Math.max(RAMP_WIDTH, textWidth) : textWidth;
          List<Sprite> lines =
              lettering.paragraph(entry.text, Lettering.Face.PLAIN, Palette.INK, width);
          blocks.add(new Block(entry, lines, entry.ramp ? 0 : strip ? entry.width + 4 : column));
        }
      }
    }
    for (String note : notes) {
      List<Sprite> lines =
          lettering.paragraph(note, Lettering.Face.SMALL, 0x5A6670, textWidth + column);
      blocks.add(new Block(new Entry(note, 0, 0, (x, y) -> {}, false), lines, 0));
    }
    return flow(blocks, place);
  }

  /** Sets the blocks in rows: one to a row in a box, as many as fit in a strip. */
  private Layout flow(List<Block> blocks, Place place) {
    double room = place == Place.STRIP ? view.width() - 2 * PAD : 0;
    List<Position> corners = new ArrayList<>();
    double width = 0;
    double top = PAD - 2;
    for (int first = 0, end; first < blocks.size(); first = end) {
      double used = blocks.get(first).width();
      for (end = first + 1; end < blocks.size(); end++) {
        if (used + 12 + blocks.get(end).width() > room) {
          break;
        }
        used += 12 + blocks.get(end).width();
      }
      List<Block> row = blocks.subList(first, end);
      double height = row.stream().mapToDouble(Block::height).max().orElse(0);
      double left = PAD;
      for (Block block : row) {
        corners.add(new Position(left, top + (height - block.height()) / 2));
        left += block.width() + 12;
      }
      width = Math.max(width, used + 2 * PAD);
      top += height;
    }
    double height = blocks.isEmpty() ? 0 : Math.ceil(top + PAD - 2);
    width = Math.ceil(width);
    double right = view.width() - width - PAD;
    Rectangle2D box =
        switch (place) {
          case UPPER_RIGHT -> new Rectangle2D.Double(right, PAD, width, height);
          case LOWER_RIGHT ->
              new Rectangle2D.Double(right, view.height() - height - 18, width, height);
          case UPPER_LEFT -> new Rectangle2D.Double(PAD, PAD, width, height);
          case STRIP -> new Rectangle2D.Double(0, view.height() - height, view.width(), height);
        };
    return new Layout(box, blocks, corners);
  }

  /** Draws the legend and returns its box. */
  Rectangle2D draw(Place place) {
    Layout layout = layout(place);
    Rectangle2D box = layout.box;
    if (box.isEmpty()) {
      return box;
    }
    if (place == Place.STRIP) {
      plate(raster, new Rectangle2D.Double(-5, box.getY(), box.getWidth() + 10, view.height()), 1);
    } else {
      plate(raster, box, 0.94);
    }
    for (int i = 0; i < layout.blocks.size(); i++) {
      Block block = layout.blocks.get(i);
      Entry entry = block.entry;
      double x = box.getX() + layout.corners.get(i).x();
      double y = box.getY() + layout.corners.get(i).y();
      double text = LINE * block.lines.size() + 1;
      double top = entry.ramp ? y : y + (block.height() - text) / 2;
      for (int k = 0; k < block.lines.size(); k++) {
        raster.stamp(block.lines.get(k), x + block.indent, top + LINE * k);
      }
      if (entry.ramp) {
        entry.swatch.draw(x, y + text + 5);
      } else {
        entry.swatch.draw(x + (block.indent - 4 - entry.width) / 2, y + block.height() / 2);
      }
    }
    return box;
  }

  private void drawRamp(ColorRamp ramp, double opacity, double x, double y) {
    int classes = ramp.colors().size();
    List<Sprite> limits = new ArrayList<>();
    for (int i = 0; i <= classes; i++) {
      limits.add(lettering.text(Steps.text(ramp.limit(i)), Lettering.Face.SMALL, Palette.INK));
    }
    double widest = limits.stream().mapToDouble(text -> text.width).max().orElse(0);
    double left = x + limits.get(0).width / 2;
    double step = (RAMP_WIDTH - (limits.get(0).width + limits.get(classes).width) / 2) / classes;
    int every = (int) Math.ceil((widest + 2) / step);
    int zero = (int) Math.round(-ramp.start() / ramp.step());
    for (int i = 0; i < classes; i++) {
      int color = Raster.mix(0xFFFFFF, ramp.colors().get(i), (int) (256 * opacity));
      raster.line(left + i * step, y, left + (i + 1) * step, y, 9, color);
    }
    for (int i = 0; i <= classes; i++) {
      boolean named = Math.floorMod(i - zero, every) == 0;
      raster.line(left + i * step, y - 4.5, left + i * step, y + (named ? 7 : 4.5), 0.7, RULE);
      if (named) {
        raster.stamp(limits.get(i), left + i * step - limits.get(i).width / 2, y + 5);
      }
    }
    for (double side = -4.5; side < 5; side += 9) {
      raster.line(left, y + side, left + classes * step, y + side, 0.7, RULE);
    }
  }

  /** A white plate with a fine border. */
  static void plate(Raster raster, Rectangle2D box, double opacity) {
    Graphics2D g = raster.graphics();
    RoundRectangle2D shape =
        new RoundRectangle2D.Double(
            Math.rint(box.getX()) + 0.5,
            Math.rint(box.getY()) + 0.5,
            Math.rint(box.getWidth()),
            Math.rint(box.getHeight()),
            5,
            5);
    g.setColor(Raster.color(0xFFFFFF, opacity));
    g.fill(shape);
    g.setColor(Raster.color(RULE, 1));
    g.setStroke(new BasicStroke(0.8f));
    g.draw(shape);
    g.dispose();
  }
}
