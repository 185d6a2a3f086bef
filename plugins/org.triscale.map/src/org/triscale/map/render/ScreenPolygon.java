package org.triscale.map.render;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Envelope;
import org.triscale.map.view.Viewport;

/** The rings of one feature in pixels, for placing its label. */
record ScreenPolygon(Viewport view, Paths paths, List<Paths.Part> parts) {
  /** The box of the largest ring, cut to the image. */
  Rectangle2D box() {
    Envelope ring = PlacedSymbols.largest(parts).box();
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromDiagonal(
        view.column(ring.getMinX()),
        view.row(ring.getMinY()),
        view.column(ring.getMaxX()),
        view.row(ring.getMaxY()));
    return box.createIntersection(new Rectangle2D.Double(0, 0, view.width(), view.height()));
  }

  /**
   * The columns at which the rings cross a row of pixels, ascending. The polygon's inside lies
   * between the first and the second, the third and the fourth, and so on.
   */
  double[] crossings(double row) {
    double y = view.planeY(row);
    DoubleStream.Builder columns = DoubleStream.builder();
    for (Paths.Part part : parts) {
      for (int a = part.from(); a < part.to() && part.ring(); a++) {
        int b = a + 1 < part.to() ? a + 1 : part.from();
        if ((paths.ys[a] > y) != (paths.ys[b] > y)) {
          double share = (y - paths.ys[a]) / (paths.ys[b] - paths.ys[a]);
          columns.add(view.column(paths.xs[a] + share * (paths.xs[b] - paths.xs[a])));
        }
      }
    }
    return columns.build().sorted().toArray();
  }
}
