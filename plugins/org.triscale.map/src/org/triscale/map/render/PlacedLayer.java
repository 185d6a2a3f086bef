package org.triscale.map.render;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.PointExtracter;
import org.triscale.layers.Layer;
import org.triscale.layers.ShapeLayer;
import org.triscale.map.view.DisplayProjection;
import org.triscale.map.view.LayerPositions;
import org.triscale.map.view.Position;

/**
 * A layer on a projection's plane; it is empty if only one of the two is a local frame.
 *
 * @param x of each row of a point layer, or of the points among a shape layer's features
 * @param shapes the lines and rings of each feature of a shape layer
 */
record PlacedLayer(
    double[] x, double[] y, Paths paths, List<List<Paths.Part>> shapes, Envelope extent) {

  static PlacedLayer of(Layer layer, DisplayProjection projection) {
    return ProjectionCache.get(layer, projection, PlacedLayer.class, p -> place(layer, p));
  }

  private static PlacedLayer place(Layer layer, DisplayProjection projection) {
    Paths paths = new Paths(projection);
    List<List<Paths.Part>> shapes = new ArrayList<>();
    Envelope extent = new Envelope();
    double[][] places;
    if (LayerPositions.isGeographic(layer) != projection.isGeographic()) {
      places = new double[2][0];
    } else if (layer instanceof ShapeLayer shapeLayer) {
      DoubleStream.Builder east = DoubleStream.builder();
      DoubleStream.Builder north = DoubleStream.builder();
      for (int row = 0; row < shapeLayer.size(); row++) {
        Geometry geometry = shapeLayer.geographic(row);
        shapes.add(paths.add(geometry));
        shapes.get(row).forEach(part -> extent.expandToInclude(part.box()));
        for (Object each : PointExtracter.getPoints(geometry)) {
          if (each instanceof Point point && !point.isEmpty()) {
            east.add(point.getX());
            north.add(point.getY());
          }
        }
      }
      places = new double[][] {east.build().toArray(), north.build().toArray()};
    } else {
      places = LayerPositions.of(layer);
    }
    double[] x = new double[places[0].length];
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      Position at = projection.forward(places[0][i], places[1][i]);
      x[i] = at.exists() ? at.x() : Double.NaN;
      y[i] = at.y();
      if (at.exists()) {
        extent.expandToInclude(x[i], y[i]);
      }
    }
    return new PlacedLayer(x, y, paths, shapes, extent);
  }
}
