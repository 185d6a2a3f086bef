package org.triscale.map.view;

import java.awt.geom.Point2D;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.triscale.layers.ImageLayer;
import org.triscale.layers.Layer;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ShapeLayer;
import org.triscale.layers.crs.Crs;

/** Where a layer lies: in longitude and latitude, or in x and y for a local frame. */
public final class LayerPositions {
  /** An image's outline is bent by the projection, so it is sampled so often along each side. */
  private static final int SAMPLES = 8;

  private LayerPositions() {}

  public static boolean isGeographic(Layer layer) {
    return layer.crs().kind() != Crs.Kind.CARTESIAN;
  }

  /** Two columns, not to be changed: of all points, of all vertices, or of a grid over an image. */
  public static double[][] of(Layer layer) {
    if (layer instanceof PointLayer points) {
      return new double[][] {points.coordinates().longitude(), points.coordinates().latitude()};
    }
    DoubleStream.Builder east = DoubleStream.builder();
    DoubleStream.Builder north = DoubleStream.builder();
    if (layer instanceof ShapeLayer shapes) {
      for (int row = 0; row < shapes.size(); row++) {
        for (Coordinate vertex : shapes.geographic(row).getCoordinates()) {
          east.add(vertex.x);
          north.add(vertex.y);
        }
      }
    } else if (layer instanceof ImageLayer image) {
      for (int i = 0; i <= SAMPLES; i++) {
        for (int j = 0; j <= SAMPLES; j++) {
          Point2D at =
              new Point2D.Double(
                  (double) image.image().getWidth() * i / SAMPLES,
                  (double) image.image().getHeight() * j / SAMPLES);
          image.pixelToCrs().transform(at, at);
          double[] place = image.crs().toGeodetic(at.getX(), at.getY(), 0);
          east.add(place[0]);
          north.add(place[1]);
        }
      }
    }
    return new double[][] {east.build().toArray(), north.build().toArray()};
  }
}
