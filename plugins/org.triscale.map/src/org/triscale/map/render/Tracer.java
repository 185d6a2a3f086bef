package org.triscale.map.render;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.triscale.map.view.Viewport;

/** Follows {@link Paths}, leaving out what is out of sight or smaller than a pixel. */
final class Tracer {
  /** Vertices closer than this many pixels are drawn as one. */
  private static final double DETAIL = 1.3;

  private final Viewport view;
  private final Raster raster;
  private final Filler filler;
  private final Envelope sight;

  private int[] kept = new int[256];

  Tracer(Viewport view, Raster raster, Filler filler) {
    this.view = view;
    this.raster = raster;
    this.filler = filler;
    sight =
        new Envelope(
            view.planeX(-8), view.planeX(view.width() + 8.0),
            view.planeY(-8), view.planeY(view.height() + 8.0));
  }

  /** Whether a part is in sight and at least so many pixels across. */
  boolean shows(Paths.Part part, double pixels) {
    Envelope box = part.box();
    return sight.intersects(box)
        && Math.max(box.getWidth(), box.getHeight()) >= pixels * view.resolution();
  }

  /** Whether anything within a distance of a place on the plane can be in sight. */
  boolean mayShow(double x, double y, double distance) {
    return x + distance >= sight.getMinX()
        && x - distance <= sight.getMaxX()
        && y + distance >= sight.getMinY()
        && y - distance <= sight.getMaxY();
  }

  void stroke(Paths paths, Paths.Part part, double width, int color) {
    int count = thin(paths, part);
    for (int k = 1; k < count; k++) {
      int a = kept[k - 1];
      int b = kept[k];
      if (!paths.seams.get(b)) {
        raster.line(
            view.column(paths.xs[a]),
            view.row(paths.ys[a]),
            view.column(paths.xs[b]),
            view.row(paths.ys[b]),
            width,
            color);
      }
    }
  }

  /** Gives the filler those rings that are at least {@code smallest} pixels across. */
  Filler area(Paths paths, List<Paths.Part> parts, double smallest) {
    for (Paths.Part part : parts) {
      int count = part.ring() && shows(part, smallest) ? thin(paths, part) : 0;
      for (int k = 0; k < count; k++) {
        int a = kept[k];
        int b = kept[k + 1 < count ? k + 1 : 0];
        filler.edge(
            view.column(paths.xs[a]), view.row(paths.ys[a]),
            view.column(paths.xs[b]), view.row(paths.ys[b]));
      }
    }
    return filler;
  }

  /** Lists in {@code kept} the vertices that shape what is seen, and counts them. */
  private int thin(Paths paths, Paths.Part part) {
    double[] xs = paths.xs;
    double[] ys = paths.ys;
    double detail = DETAIL * view.resolution() / Math.sqrt(view.deviceScale());
    boolean whole = sight.contains(part.box());
    int last = part.from();
    int count = 0;
    kept[count++] = last;
    for (int i = last + 1; i < part.to(); i++) {
      if (i < part.to() - 1) {
        boolean near = Math.abs(xs[i] - xs[last]) < detail && Math.abs(ys[i] - ys[last]) < detail;
        if (near && paths.seams.get(i) == paths.seams.get(i + 1)) {
          continue;
        }
        // Three vertices beyond the same side: the middle one changes nothing inside.
        if (!whole
            && (sides(xs[i], ys[i]) & sides(xs[last], ys[last]) & sides(xs[i + 1], ys[i + 1]))
                != 0) {
          continue;
        }
      }
      if (count == kept.length) {
        kept = Arrays.copyOf(kept, 2 * count);
      }
      last = i;
      kept[count++] = i;
    }
    return count;
  }

  private int sides(double x, double y) {
    return (x < sight.getMinX() ? 1 : x > sight.getMaxX() ? 2 : 0)
        | (y < sight.getMinY() ? 4 : y > sight.getMaxY() ? 8 : 0);
  }
}
