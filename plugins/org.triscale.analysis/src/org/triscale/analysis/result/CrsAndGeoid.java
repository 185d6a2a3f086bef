package org.triscale.analysis.result;

import java.nio.file.Path;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.triscale.engine.Frame;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Vector3;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.geoid.Geoid;

/**
 * A CRS together with the geoid, if any, that its heights refer to. Columns are overwritten.
 *
 * @param crs the CRS
 * @param geoid null for ellipsoidal heights
 */
public record CrsAndGeoid(Crs crs, @Nullable Geoid geoid) {
  public static CrsAndGeoid of(Crs crs, @Nullable Path geoidFile) {
    return new CrsAndGeoid(
        crs, geoidFile == null || crs.isSpatial() ? null : Geoid.read(geoidFile));
  }

  public void toGeocentric(double[][] points, IntFunction<String> names) {
    if (geoid == null) {
      crs.toGeocentric(points[0], points[1], points[2]);
    } else {
      crs.toGeodetic(points[0], points[1], points[2]);
      geoid.toEllipsoidal(points[0], points[1], points[2], names);
      crs.ellipsoid().toGeocentric(points[0], points[1], points[2]);
    }
  }

  void fromGeocentric(double[][] points, IntFunction<String> names) {
    if (geoid == null) {
      crs.fromGeocentric(points[0], points[1], points[2]);
    } else {
      crs.ellipsoid().toGeodetic(points[0], points[1], points[2]);
      geoid.toLevelled(points[0], points[1], points[2], names);
      crs.fromGeodetic(points[0], points[1], points[2]);
    }
  }

  /** Returns the directions, as rows, along which a point's precision is given in this CRS. */
  Matrix3 precisionAxes(Vector3 geocentric) {
    return crs.isSpatial() ? Matrix3.IDENTITY : Frame.GEOCENTRIC.eastNorthUp(geocentric);
  }
}
