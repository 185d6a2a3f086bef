package org.triscale.map.render;

import java.util.Arrays;

/**
 * Fills an area by the even-odd rule with Ackland and Weste's edge flags: each edge flips a flag
 * where it crosses a row, and a sweep paints between flags. It has none of Java2D's cost for each
 * shape. Pixels are not smoothed, so neighbours meet with no hairline; outlines hide the steps.
 */
final class Filler {
  /** In place of a hatch's colour. */
  static final int NONE = -1;

  /** The distance between a hatch's lines along a row, in pixels. */
  private static final double HATCH = 6;

  private final Raster raster;
  private final int width;

  /** The device rows that are painted, the first inclusive and the other exclusive. */
  private final int firstRow;

  private final int endRow;

  /** A bit for each pixel and one beyond the row's end; all clear between areas. */
  private final long[] flags;

  private final int words;
  private int top = Integer.MAX_VALUE;
  private int bottom;
  private int left = Integer.MAX_VALUE;
  private int right;

  /** The device pixels from one line of a hatch to the next. */
  private final int step;

  /** Paints one of so many equal strips of the image; the strips may be painted at once. */
  Filler(Raster raster, int strip, int strips) {
    this.raster = raster;
    width = raster.image.getWidth();
    int height = raster.image.getHeight();
    firstRow = height * strip / strips;
    endRow = height * (strip + 1) / strips;
    words = width / Long.SIZE + 1;
    flags = new long[words * height];
    step = (int) Math.max(1, Math.round(HATCH * raster.scale));
  }

  /** Adds an edge; together the edges must form closed rings. */
  void edge(double x0, double y0, double x1, double y1) {
    double scale = raster.scale;
    int first = row(Math.min(y0, y1) * scale);
    int end = row(Math.max(y0, y1) * scale);
    double slope = (x1 - x0) / (y1 - y0);
    for (int row = first; row < end; row++) {
      int column = column(x0 * scale + (row + 0.5 - y0 * scale) * slope);
      flags[row * words + column / Long.SIZE] ^= 1L << column;
      left = Math.min(left, column);
      right = Math.max(right, column);
    }
    if (first < end) {
      top = Math.min(top, first);
      bottom = Math.max(bottom, end);
    }
  }

  void box(double x, double y, double across, double down) {
    edge(x, y, x, y + down);
    edge(x + across, y, x + across, y + down);
  }

  /** Paints the area with a colour and a hatch, or {@link #NONE}, and starts a new one. */
  void paint(int color, double opacity, int hatch) {
    int share = (int) (256 * opacity);
    for (int row = top; row < bottom; row++) {
      int from = -1;
      for (int word = left / Long.SIZE; word <= right / Long.SIZE; word++) {
        for (long bits = flags[row * words + word]; bits != 0; bits &= bits - 1) {
          int column = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
          if (from >= 0) {
            span(row, from, column, color, share, hatch);
          }
          from = from < 0 ? column : -1;
        }
        flags[row * words + word] = 0;
      }
    }
    top = Integer.MAX_VALUE;
    bottom = 0;
    left = Integer.MAX_VALUE;
    right = 0;
  }

  /** Paints a triangle in device pixels, which needs no flags: each row has one span. */
  void triangle(double[] x, double[] y, int color, double opacity, int hatch) {
    boolean above = y[0] < firstRow && y[1] < firstRow && y[2] < firstRow;
    boolean below = y[0] > endRow && y[1] > endRow && y[2] > endRow;
    if (above
        || below
        || (x[0] < 0 && x[1] < 0 && x[2] < 0)
        || (x[0] > width && x[1] > width && x[2] > width)) {
      return;
    }
    int high = y[0] <= y[1] ? 0 : 1;
    int low = 1 - high;
    high = y[2] < y[high] ? 2 : high;
    low = y[2] > y[low] ? 2 : low;
    int middle = 3 - high - low;
    int first = row(y[high]);
    int end = row(y[low]);
    if (first == end) {
      return;
    }
    int bend = row(y[middle]);
    int share = (int) (256 * opacity);
    double longSlope = (x[low] - x[high]) / (y[low] - y[high]);
    double upperSlope = (x[middle] - x[high]) / (y[middle] - y[high]);
    double lowerSlope = (x[low] - x[middle]) / (y[low] - y[middle]);
    for (int row = first; row < end; row++) {
      int from = row < bend ? high : middle;
      int one = column(x[high] + (row + 0.5 - y[high]) * longSlope);
      int other = column(x[from] + (row + 0.5 - y[from]) * (row < bend ? upperSlope : lowerSlope));
      span(row, Math.min(one, other), Math.max(one, other), color, share, hatch);
    }
  }

  /** The first row whose centre is below a height in device pixels. */
  private int row(double y) {
    return Math.max(firstRow, Math.min(endRow, (int) (y + 0.5)));
  }

  private int column(double x) {
    return Math.max(0, Math.min(width, (int) (x + 0.5)));
  }

  private void span(int row, int from, int to, int color, int share, int hatch) {
    int[] pixels = raster.pixels;
    int start = row * width;
    if (share == 256) {
      Arrays.fill(pixels, start + from, start + to, color);
    } else {
      for (int at = start + from; at < start + to; at++) {
        pixels[at] = Raster.mix(pixels[at], color, share);
      }
    }
    if (hatch != NONE && from < to) {
      for (int at = from + step - 1 - (from + row + step - 1) % step; at < to; at += step) {
        pixels[start + at] = hatch;
      }
    }
  }
}
