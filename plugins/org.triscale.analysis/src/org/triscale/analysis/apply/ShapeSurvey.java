package org.triscale.analysis.apply;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Polygonal;
import org.triscale.formats.spi.Schema;
import org.triscale.layers.Layer;
import org.triscale.layers.ShapeLayer;

/**
 * Finds what all the shapes of a file have in common, which a writer must know before the first.
 */
final class ShapeSurvey implements Consumer<Layer> {
  private final Set<Schema.Shape> shapes = EnumSet.noneOf(Schema.Shape.class);
  private boolean hasZ;
  private boolean hasHeights;

  @Override
  public void accept(Layer layer) {
    if (layer instanceof ShapeLayer part) {
      for (Geometry geometry : part.geometries()) {
        if (!geometry.isEmpty()) {
          shapes.add(
              geometry instanceof Lineal
                  ? Schema.Shape.LINE
                  : geometry instanceof Polygonal ? Schema.Shape.POLYGON : Schema.Shape.MIXED);
          for (Coordinate vertex : geometry.getCoordinates()) {
            hasZ |= !Double.isNaN(vertex.getZ());
            hasHeights |= Math.abs(vertex.getZ()) > 0;
          }
        }
      }
    }
  }

  Schema.Shape shape() {
    return shapes.size() == 1 ? shapes.iterator().next() : Schema.Shape.MIXED;
  }

  boolean hasZ() {
    return hasZ;
  }

  /** Tells whether z is there but is 0 throughout, as drawing programs leave it. */
  boolean hasOnlyZeros() {
    return hasZ && !hasHeights;
  }
}
