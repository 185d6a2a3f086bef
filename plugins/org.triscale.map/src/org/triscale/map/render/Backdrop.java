package org.triscale.map.render;

import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.triscale.layers.ImageLayer;
import org.triscale.layers.crs.Crs;
import org.triscale.map.view.DisplayProjection;
import org.triscale.map.view.LayerPositions;
import org.triscale.map.view.Position;
import org.triscale.map.view.Viewport;

/**
 * An image reprojected onto the map. Positions are exact on a coarse mesh and interpolated between;
 * colours come from the level of a pyramid that is nearest to the map's own resolution.
 */
final class Backdrop {
  /** The mesh's side in device pixels: no projection bends visibly within it. */
  private static final int MESH = 12;

  private record Level(int[] argb, int width, int height) {
    Level halved() {
      Level half = new Level(new int[(width / 2) * (height / 2)], width / 2, height / 2);
      for (int i = 0; i < half.argb.length; i++) {
        half.argb[i] = at(2.0 * (i % half.width) + 1, 2.0 * Math.floorDiv(i, half.width) + 1);
      }
      return half;
    }

    /** The bilinear colour at a position; next to a transparent pixel, the nearest one's. */
    int at(double x, double y) {
      int fineX = (int) (256 * (x > 0.5 ? x - 0.5 : 0));
      int fineY = (int) (256 * (y > 0.5 ? y - 0.5 : 0));
      int first = (fineY >> 8) * width + (fineX >> 8);
      int right = (fineX >> 8) + 1 < width ? 1 : 0;
      int below = (fineY >> 8) + 1 < height ? first + width : first;
      if ((argb[first] & argb[first + right] & argb[below] & argb[below + right]) >>> 24 != 255) {
        return argb[(int) y * width + (int) x];
      }
      int upper = Raster.mix(argb[first], argb[first + right], fineX & 255);
      int lower = Raster.mix(argb[below], argb[below + right], fineX & 255);
      return 0xFF000000 | Raster.mix(upper, lower, fineY & 255);
    }
  }

  private final List<Level> levels = new ArrayList<>();

  private Backdrop(BufferedImage image) {
    int width = image.getWidth();
    int height = image.getHeight();
    int[] argb =
        image.getType() == BufferedImage.TYPE_INT_ARGB
                && image.getRaster().getDataBuffer() instanceof DataBufferInt data
                && data.getSize() == width * height
            ? data.getData()
            : image.getRGB(0, 0, width, height, null, 0, width);
    Level level = new Level(argb, width, height);
    levels.add(level);
    while (Math.min(level.width, level.height) >= 32) {
      level = level.halved();
      levels.add(level);
    }
  }

  static void draw(MapFrame frame, ImageLayer layer, double opacity) {
    if (LayerPositions.isGeographic(layer) != frame.view.projection().isGeographic()) {
      return;
    }
    // The pyramid is the same under every projection.
    Backdrop backdrop =
        ProjectionCache.get(
            layer.image(),
            DisplayProjection.local(),
            Backdrop.class,
            unused -> new Backdrop(layer.image()));
    int columns = frame.raster.image.getWidth() / MESH + 2;
    int rows = frame.raster.image.getHeight() / MESH + 2;
    double[] mesh = mesh(frame.view, layer, columns, rows);
    double around = Math.abs(turn(layer.crs()) / layer.pixelToCrs().getScaleX());
    double[] corners = new double[8];
    for (int row = 0; row < rows - 1; row++) {
      for (int column = 0; column < columns - 1; column++) {
        System.arraycopy(mesh, 2 * (row * columns + column), corners, 0, 4);
        System.arraycopy(mesh, 2 * ((row + 1) * columns + column), corners, 4, 4);
        for (int k = 2; k < 8 && around > 0; k += 2) {
          corners[k] -= around * Math.rint((corners[k] - corners[0]) / around);
        }
        backdrop.cell(frame.raster, corners, around, column * MESH, row * MESH, opacity);
      }
    }
  }

  /** A full turn of longitude in the CRS's unit; 0 if it has no longitudes. */
  private static double turn(Crs crs) {
    return crs.kind() == Crs.Kind.GEOGRAPHIC ? 360 / crs.unit().factor() : 0;
  }

  /** The image's column and row under each node of the mesh, in pairs. */
  private static double[] mesh(Viewport view, ImageLayer layer, int columns, int rows) {
    double[] east = new double[columns * rows];
    double[] north = new double[east.length];
    double step = MESH / view.deviceScale();
    for (int i = 0; i < east.length; i++) {
      Position place = view.toWorld(step * (i % columns), step * Math.floorDiv(i, columns));
      east[i] = place.x();
      north[i] = place.y();
    }
    Crs crs = layer.crs();
    crs.fromGeodetic(east, north, new double[east.length]);
    AffineTransform toCrs = layer.pixelToCrs();
    double middle = toCrs.getTranslateX() + toCrs.getScaleX() * layer.image().getWidth() / 2;
    double turn = turn(crs);
    double[] mesh = new double[2 * east.length];
    for (int i = 0; i < east.length; i++) {
      // An image may count its longitudes on past 180°.
      mesh[2 * i] = turn == 0 ? east[i] : middle + Math.IEEEremainder(east[i] - middle, turn);
      mesh[2 * i + 1] = north[i];
    }
    try {
      toCrs.inverseTransform(mesh, 0, mesh, 0, east.length);
    } catch (NoninvertibleTransformException e) {
      // An image whose pixels have no size covers nothing.
      Arrays.fill(mesh, Double.NaN);
    }
    return mesh;
  }

  /**
   * Paints one square of the mesh from the image's positions at its corners, in reading order.
   *
   * @param around the image's columns in a full turn of longitude, or 0
   */
  private void cell(Raster raster, double[] c, double around, int left, int top, double opacity) {
    Level full = levels.get(0);
    double span = Math.abs(c[2] - c[0]) + Math.abs(c[3] - c[1]);
    double bend = Math.abs(c[6] - c[4] - c[2] + c[0]) + Math.abs(c[7] - c[5] - c[3] + c[1]);
    double reach = span + bend + Math.abs(c[4] - c[0]) + Math.abs(c[5] - c[1]);
    boolean near = c[0] > -reach && c[0] < full.width + reach;
    if (!(near && c[1] > -reach && c[1] < full.height + reach && bend < span)) {
      return;
    }
    Level level =
        levels.get(Math.max(0, Math.min(levels.size() - 1, Math.getExponent(span / MESH))));
    double shrinkX = (double) level.width / full.width;
    double shrinkY = (double) level.height / full.height;
    int width = raster.image.getWidth();
    int strength = (int) (256 * opacity);
    for (int row = top; row < Math.min(top + MESH, raster.image.getHeight()); row++) {
      double v = (row - top + 0.5) / MESH;
      double x0 = c[0] + v * (c[4] - c[0]);
      double y0 = c[1] + v * (c[5] - c[1]);
      double dx = c[2] + v * (c[6] - c[2]) - x0;
      double dy = c[3] + v * (c[7] - c[3]) - y0;
      for (int column = left; column < Math.min(left + MESH, width); column++) {
        double u = (column - left + 0.5) / MESH;
        double x = x0 + u * dx;
        x = (x < 0 ? x + around : x >= full.width ? x - around : x) * shrinkX;
        double y = (y0 + u * dy) * shrinkY;
        if (x >= 0 && x < level.width && y >= 0 && y < level.height) {
          int argb = level.at(x, y);
          int at = row * width + column;
          raster.pixels[at] = Raster.mix(raster.pixels[at], argb, (argb >>> 24) * strength / 255);
        }
      }
    }
  }
}
