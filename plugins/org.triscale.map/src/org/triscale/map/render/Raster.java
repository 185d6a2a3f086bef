package org.triscale.map.render;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;

/**
 * The image being drawn, with the two operations that a map repeats by the ten thousand: a smooth
 * line and a stamped sprite. They write pixels directly, because Java2D's cost for each call would
 * be most of a frame. Coordinates are pixels of an ordinary screen.
 */
final class Raster {
  final BufferedImage image;
  final int[] pixels;

  /** Device pixels to a pixel. */
  final double scale;

  private final int width;
  private final int height;

  Raster(BufferedImage image, double scale) {
    this.image = image;
    this.scale = scale;
    pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    width = image.getWidth();
    height = image.getHeight();
  }

  /** A smooth Java2D context in the same coordinates; the caller disposes of it. */
  Graphics2D graphics() {
    Graphics2D g = image.createGraphics();
    g.scale(scale, scale);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    return g;
  }

  static Color color(int rgb, double opacity) {
    return new Color(rgb & 0xFFFFFF | (int) Math.round(255 * opacity) << 24, true);
  }

  /** The colour {@code share}/256 of the way from one to another. */
  static int mix(int from, int to, int share) {
    int rest = 256 - share;
    int redBlue = ((from & 0xFF00FF) * rest + (to & 0xFF00FF) * share) >>> 8;
    int green = ((from & 0xFF00) * rest + (to & 0xFF00) * share) >>> 8;
    return (redBlue & 0xFF00FF) | (green & 0xFF00);
  }

  /** Draws a sprite with its upper left corner at the device pixel nearest to a place. */
  void stamp(Sprite sprite, double x, double y) {
    int left = (int) Math.floor(x * scale + 0.5);
    int top = (int) Math.floor(y * scale + 0.5);
    int from = Math.max(0, -left);
    int to = Math.min(sprite.columns, width - left);
    int last = Math.min(sprite.rows, height - top);
    int[] source = sprite.argb;
    for (int row = Math.max(0, -top); row < last; row++) {
      int in = row * sprite.columns;
      int out = (top + row) * width + left;
      for (int column = from; column < to; column++) {
        int argb = source[in + column];
        int alpha = argb >>> 24;
        if (alpha != 0) {
          pixels[out + column] = mix(pixels[out + column], argb, alpha + (alpha >> 7));
        }
      }
    }
  }

  void line(double x0, double y0, double x1, double y1, double thickness, int color) {
    double s = scale;
    if (thickness * s > 1) {
      taper(x0, y0, x1, y1, thickness, thickness, color);
    } else if (Math.abs(x1 - x0) >= Math.abs(y1 - y0)) {
      hairline(x0 * s, y0 * s, x1 * s, y1 * s, thickness * s, color, true);
    } else {
      hairline(y0 * s, x0 * s, y1 * s, x1 * s, thickness * s, color, false);
    }
  }

  /** Wu's line: each step along u, the longer axis, shares its ink between two pixels. */
  private void hairline(
      double u0, double v0, double u1, double v1, double thickness, int color, boolean flat) {
    double slope = (v1 - v0) / (u1 - u0);
    int ink = (int) (256 * thickness * Math.sqrt(1 + slope * slope));
    int stepU = flat ? 1 : width;
    int stepV = flat ? width : 1;
    int sizeV = flat ? height : width;
    int endU = Math.min(flat ? width : height, (int) (Math.max(u0, u1) + 0.5));
    for (int u = Math.max(0, (int) (Math.min(u0, u1) + 0.5)); u < endU; u++) {
      // In 256ths of a pixel, from the centre of the pixel before the first.
      int fine = (int) (256 * (v0 + (u + 0.5 - u0) * slope + 0.5));
      int v = fine >> 8;
      int share = ink * (fine & 255) >> 8;
      int at = u * stepU + v * stepV;
      if (v >= 0 && v < sizeV) {
        pixels[at] = mix(pixels[at], color, Math.min(256, share));
      }
      if (v > 0 && v <= sizeV) {
        pixels[at - stepV] = mix(pixels[at - stepV], color, Math.min(256, ink - share));
      }
    }
  }

  /** A line whose thickness changes evenly; one that thins to nothing is an arrowhead. */
  void taper(double x0, double y0, double x1, double y1, double first, double last, int color) {
    double s = scale;
    if (Math.abs(x1 - x0) >= Math.abs(y1 - y0)) {
      sweep(x0 * s, y0 * s, x1 * s, y1 * s, first * s / 2, last * s / 2, color, true);
    } else {
      sweep(y0 * s, x0 * s, y1 * s, x1 * s, first * s / 2, last * s / 2, color, false);
    }
  }

  /** Walks along u, the axis on which the line is longer, and covers the pixels across it. */
  private void sweep(
      double u0, double v0, double u1, double v1, double r0, double r1, int color, boolean flat) {
    double du = u1 - u0;
    double dv = v1 - v0;
    double length = Math.sqrt(du * du + dv * dv);
    if (!(length > 0)) {
      return;
    }
    double cos = du / length;
    double sin = dv / length;
    double slope = dv / du;
    double growth = (r1 - r0) / length;
    double radius = Math.max(r0, r1) + 0.5;
    double reach = radius / Math.abs(cos);
    double overhang = radius * Math.abs(sin) + 0.5;
    int stepU = flat ? 1 : width;
    int stepV = flat ? width : 1;
    int sizeV = flat ? height : width;
    int firstU = (int) Math.max(0, Math.min(u0, u1) - overhang + 0.5);
    int endU = (int) Math.min(flat ? width : height, Math.max(u0, u1) + overhang + 0.5);
    for (int u = firstU; u < endU; u++) {
      double a = u + 0.5 - u0;
      double middle = v0 + a * slope;
      int endV = (int) Math.min(sizeV, middle + reach + 0.5);
      for (int v = (int) Math.max(0, middle - reach + 0.5); v < endV; v++) {
        double b = v + 0.5 - v0;
        double along = a * cos + b * sin;
        double half = r0 + growth * along;
        // The share of the pixel inside the line's sides, times the share inside its ends.
        double cover = unit(half + 0.5 - Math.abs(b * cos - a * sin));
        cover = cover > 2 * half ? 2 * half : cover;
        cover *= unit(along + 0.5) - unit(along - length + 0.5);
        if (cover > 0) {
          int at = u * stepU + v * stepV;
          pixels[at] = mix(pixels[at], color, (int) (256 * cover));
        }
      }
    }
  }

  private static double unit(double value) {
    return value < 0 ? 0 : value > 1 ? 1 : value;
  }
}
