package org.triscale.map.render;

import java.util.Arrays;
import java.util.BitSet;
import org.triscale.map.Symbol;

/** Draws markers, smaller where they crowd, and a sample where they would merge. */
final class MarkerPainter {
  /** Markers have their full size where they stand so many pixels apart. */
  private static final double ROOMY = 20;

  /** Closer than this many pixels, even dots would hide all else, and a sample is drawn. */
  private static final double PACKED = 6;

  /** No sample is taken of fewer than this: one heap of twin marks is no crowd. */
  private static final int FEW = 2000;

  /** A sample has at most so many markers, however large the image. */
  private static final double MOST = 16_000;

  private MarkerPainter() {}

  /** Draws the markers and returns their size on this frame. */
  static double draw(
      MapFrame frame, Symbol.Marker marker, VisiblePoints visible, double[] x, double[] y) {
    double size = shrunk(marker.size(), visible, 2);
    Sprite sprite = frame.lettering.marker(new Symbol.Marker(marker.shape(), marker.color(), size));
    boolean packed = visible.members.length > FEW && visible.spacing < PACKED;
    if (packed) {
      frame.legend.note(frame.words("thinned"));
    }
    double cell = Math.max(PACKED, Math.sqrt(frame.view.width() / MOST * frame.view.height()));
    for (int i : packed ? visible.thinned(cell) : visible.members) {
      double column = frame.view.column(x[i]);
      double row = frame.view.row(y[i]);
      frame.raster.stamp(sprite, column - sprite.width / 2, row - sprite.height / 2);
      frame.occupancy.take(column - size / 2, row - size / 2, Math.max(3, size), Math.max(3, size));
    }
    return size;
  }

  /** In whole pixels, which keeps the sprites few. */
  private static double shrunk(double size, VisiblePoints visible, double least) {
    return Math.max(least, Math.rint(size * Math.min(1, visible.spacing / ROOMY)));
  }

  /** Draws a yellow disc with a dark rim, for the markers to stand on. */
  static void select(
      MapFrame frame, BitSet rows, VisiblePoints all, double size, double[] x, double[] y) {
    double disc = shrunk(size + 10, all, 6);
    Sprite sprite = frame.lettering.selection(disc);
    int[] chosen = Arrays.stream(all.members).filter(rows::get).toArray();
    for (int i : all.thinned(chosen, Math.max(PACKED, disc / 3))) {
      frame.raster.stamp(
          sprite,
          frame.view.column(x[i]) - sprite.width / 2,
          frame.view.row(y[i]) - sprite.height / 2);
    }
  }
}
