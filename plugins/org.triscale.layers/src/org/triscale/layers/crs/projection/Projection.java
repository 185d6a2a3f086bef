package org.triscale.layers.crs.projection;

import org.triscale.layers.crs.definition.Conversion;
import org.triscale.layers.crs.definition.Spheroid;

/**
 * The formulas of a map projection, on a pair of ordinates that is overwritten. Longitudes are
 * degrees east of the projection's own origin; x and y are metres east and north, with no false
 * origin. A point that has no image becomes NaN. Implementations are thread-safe.
 */
interface Projection {
  /** Turns {longitude, latitude} into {x, y}. */
  void forward(double[] point);

  /** Turns {x, y} into {longitude, latitude}. */
  void inverse(double[] point);

  /** Returns the formulas for a conversion on an ellipsoid. */
  static Projection of(Spheroid ellipsoid, Conversion conversion) {
    return switch (conversion.method()) {
      case TRANSVERSE_MERCATOR, TRANSVERSE_MERCATOR_SOUTH ->
          TransverseMercator.of(ellipsoid, conversion);
      case LAMBERT_1SP, LAMBERT_2SP, LAMBERT_MICHIGAN, LAMBERT_BELGIUM, LAMBERT_WEST ->
          LambertConic.of(ellipsoid, conversion);
      case CASSINI, CASSINI_HYPERBOLIC, COLOMBIA_URBAN, GUAM, LAMBERT_NEAR_CONFORMAL ->
          RegionalProjection.of(ellipsoid, conversion);
      case HOTINE_B ->
          conversion.isSwiss()
              ? RegionalProjection.of(ellipsoid, conversion)
              : LibraryProjection.of(ellipsoid, conversion);
      default -> LibraryProjection.of(ellipsoid, conversion);
    };
  }
}
