package org.triscale.map.render;

import java.awt.geom.Rectangle2D;
import org.triscale.map.Palette;
import org.triscale.map.Steps;
import org.triscale.map.view.DisplayProjection;
import org.triscale.map.view.Viewport;

/** A bar in a lower corner, true across the middle of the image, and the coast's credit. */
final class ScaleBar {
  private ScaleBar() {}

  static void draw(MapFrame frame, Rectangle2D mapArea) {
    Viewport view = frame.view;
    DisplayProjection projection = view.projection();
    double middle = view.planeY(mapArea.getCenterY());
    String remark = projection.isGeographic() ? "" : frame.words("local");
    if (projection.isWorld()) {
      // The scale of this projection holds along a parallel only, so the bar names one.
      double latitude = Math.rint(projection.inverse(0, middle).y());
      latitude = Math.abs(latitude) < 10 && view.resolution() > 10_000 ? 0 : latitude;
      middle = projection.forward(0, latitude).y();
      remark =
          latitude == 0
              ? frame.words("equator")
              : frame.words("parallel", Graticule.angle(latitude, "N", "S"));
    }
    double metresPerPixel = view.resolution() * projection.groundScale(view.centreX(), middle);
    if (!(metresPerPixel > 0)) {
      return;
    }
    double metres = Steps.below(Math.min(130, view.width() / 5.0) * metresPerPixel);
    double length = metres / metresPerPixel;
    String caption = (Steps.length(metres) + " " + remark).strip();
    Sprite text = frame.lettering.text(caption, Lettering.Face.SMALL, Palette.INK);
    double width = Math.max(length, text.width) + 3;
    double height = text.height + 8;
    double y = Math.rint(mapArea.getMaxY()) - 23;
    double top = y + 5 - height;
    double right = Math.rint(mapArea.getMaxX() - width - 8);
    boolean left =
        frame.occupancy.hidden(12, top, width, height)
            <= frame.occupancy.hidden(right, top, width, height);
    double x = left ? 12 : right;
    if (frame.occupancy.hidden(x, top, width, height) > 0) {
      Legend.plate(
          frame.raster, new Rectangle2D.Double(x - 5, top - 1, width + 6, height + 1), 0.9);
    }
    frame.raster.line(x - 1.5, y, x + length + 1.5, y, 7, 0xFFFFFF);
    frame.raster.line(x, y, x + length, y, 4, Palette.INK);
    frame.raster.line(x + length / 2, y, x + length - 1, y, 2, 0xFFFFFF);
    frame.raster.stamp(text, x - 1, top);
    frame.occupancy.take(x - 12, top, width + 12, height);
  }

  /** Credits the coastline in the lower or upper right corner, whichever is free. */
  static void credit(MapFrame frame, Rectangle2D mapArea) {
    if (Basemap.showsCoast(frame.view)) {
      Sprite text = frame.lettering.text("Natural Earth", Lettering.Face.SMALL, 0x93A1AB);
      double x = mapArea.getMaxX() - text.width - 4;
      for (double y : new double[] {mapArea.getMaxY() - text.height - 16, 2}) {
        if (frame.occupancy.cost(x, y, text.width, text.height) != Occupancy.TAKEN) {
          frame.put(text, x, y);
          return;
        }
      }
    }
  }
}
