package org.triscale.layers.crs;

import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Geometry;

/**
 * The order of x and y in the geometries of GIS files. GDAL, and so QGIS, puts east first only
 * where a CRS lists north and then east. A grid that lists south and west, as Krovak does, or north
 * and west, keeps its own order. Inside TriScale the east-west ordinate always comes first.
 */
public final class GisAxes {
  private GisAxes() {}

  /** Tells whether a geometry's x is the northing or southing in files of this CRS. */
  public static boolean areSwapped(Crs crs) {
    Axes axes = crs.axes();
    return axes.northFirst() && (axes.westward() || axes.southward());
  }

  /** Returns a copy of a geometry with x and y exchanged. */
  public static Geometry swapped(Geometry geometry) {
    Geometry copy = geometry.copy();
    copy.apply(
        new CoordinateSequenceFilter() {
          @Override
          public void filter(CoordinateSequence vertices, int i) {
            double x = vertices.getX(i);
            vertices.setOrdinate(i, CoordinateSequence.X, vertices.getY(i));
            vertices.setOrdinate(i, CoordinateSequence.Y, x);
          }

          @Override
          public boolean isDone() {
            return false;
          }

          @Override
          public boolean isGeometryChanged() {
            return true;
          }
        });
    return copy;
  }
}
