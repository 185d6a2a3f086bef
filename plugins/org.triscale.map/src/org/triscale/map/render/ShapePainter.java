package org.triscale.map.render;

import java.awt.geom.Rectangle2D;
import org.triscale.map.Rule;
import org.triscale.map.Symbol;

/** Draws the lines of overlays, and the legend's entries for their lines and areas. */
final class ShapePainter {
  /** Among thousands of polygons, those narrower than this many pixels have no outline. */
  private static final double SMALL = 18;

  private ShapePainter() {}

  static void areaLegend(MapFrame frame, Rule rule) {
    if (rule.symbol() instanceof Symbol.Fill fill) {
      frame.legend.ramp(rule.legend(), fill.ramp(), Areas.RAMP_OPACITY);
    } else if (rule.symbol() instanceof Symbol.Tint tint) {
      swatch(frame, rule.legend(), tint.color(), tint.opacity(), Filler.NONE);
    } else if (rule.symbol() instanceof Symbol.Hatch hatch) {
      swatch(frame, rule.legend(), 0, 0, hatch.color() & 0xFFFFFF);
    }
  }

  private static void swatch(MapFrame frame, String legend, int color, double opacity, int hatch) {
    frame.legend.add(
        legend,
        16,
        0,
        (x, y) -> {
          Rectangle2D box = new Rectangle2D.Double(Math.rint(x), Math.rint(y) - 6, 15, 11);
          Legend.plate(frame.raster, box, 1);
          frame.filler.box(box.getX() + 1, box.getY() + 1, 14, 10);
          frame.filler.paint(color, opacity, hatch);
        });
  }

  static void lines(MapFrame frame, Paths paths, PlacedSymbols marks, Symbol.Line line) {
    double smallest = marks.count > 5000 ? SMALL : 0;
    double least = smallest * frame.view.resolution();
    for (int i = 0; i < marks.count; i++) {
      double size = marks.first[i];
      if (size < least || !frame.tracer.mayShow(marks.x[i], marks.y[i], size)) {
        continue;
      }
      for (Paths.Part part : marks.parts.get(i)) {
        if (frame.tracer.shows(part, part.ring() ? smallest : 0)) {
          frame.tracer.stroke(paths, part, line.width(), line.color());
        }
      }
    }
    frame.legend.add(
        marks.rule.legend(),
        18,
        0,
        (x, y) -> frame.raster.line(x, y, x + 18, y, line.width(), line.color()));
  }
}
