package org.triscale.layers.crs.projection;

import org.triscale.layers.crs.definition.Conversion;
import org.triscale.layers.crs.definition.Method;
import org.triscale.layers.crs.definition.Parameter.Role;
import org.triscale.layers.crs.definition.Spheroid;

/**
 * Projections for one country or city that GeoTools lacks or gets wrong, by the forward formulas of
 * EPSG's Guidance Note 7-2. Their inverses are iterated from the origin. (GeoTools' Cassini-Soldner
 * has one sign wrong, and its oblique Mercator loses centimetres to rounding when the centre line
 * runs due east, as in Switzerland and Hungary.)
 */
final class RegionalProjection implements Projection {
  private final Spheroid ellipsoid;
  private final Conversion conversion;
  private final double origin;

  /** Gives the meridian arc from the origin, as the northing on its central meridian. */
  private final Projection meridian;

  private RegionalProjection(Spheroid ellipsoid, Conversion conversion) {
    this.ellipsoid = ellipsoid;
    this.conversion = conversion;
    origin = conversion.get(Role.LATITUDE);
    meridian = TransverseMercator.of(ellipsoid, conversion.with(Role.SCALE, 1));
  }

  static Projection of(Spheroid ellipsoid, Conversion conversion) {
    return new RegionalProjection(ellipsoid, conversion);
  }

  @Override
  public void forward(double[] point) {
    double lambda = Math.toRadians(point[0]);
    double latitude = point[1];
    switch (conversion.method()) {
      case CASSINI, CASSINI_HYPERBOLIC -> cassini(lambda, latitude, point);
      case COLOMBIA_URBAN -> colombiaUrban(lambda, latitude, point);
      case GUAM -> guam(lambda, latitude, point);
      case LAMBERT_NEAR_CONFORMAL -> nearConformal(lambda, latitude, point);
      case HOTINE_B -> swiss(lambda, latitude, point);
      default -> throw new IllegalStateException(conversion.method().epsgName());
    }
  }

  @Override
  public void inverse(double[] point) {
    double x = point[0];
    double y = point[1];
    point[0] = 0;
    point[1] = origin;
    NewtonInverse.solve(this, x, y, point);
  }

  private void cassini(double lambda, double latitude, double[] result) {
    double e2 = ellipsoid.eccentricitySquared();
    double normal = ellipsoid.primeVerticalRadius(latitude);
    double cos = Math.cos(Math.toRadians(latitude));
    double tan = Math.tan(Math.toRadians(latitude));
    double a2 = lambda * cos * lambda * cos;
    double t = tan * tan;
    double c = e2 * cos * cos / (1 - e2);
    double y = arc(latitude) + normal * tan * a2 * (0.5 + (5 - t + 6 * c) * a2 / 24);
    if (conversion.method() == Method.CASSINI_HYPERBOLIC) {
      y -= y * y * y / (6 * ellipsoid.meridianRadius(latitude) * normal);
    }
    result[0] = normal * lambda * cos * (1 - t * a2 * (1.0 / 6 + (8 - t + 8 * c) * a2 / 120));
    result[1] = y;
  }

  /** A plane at the height of the city. */
  private void colombiaUrban(double lambda, double latitude, double[] result) {
    double height = conversion.get(Role.HEIGHT);
    double normal = ellipsoid.primeVerticalRadius(origin);
    double radius = ellipsoid.meridianRadius(origin);
    double along = lambda * ellipsoid.parallelRadius(latitude);
    double curvature = Math.tan(Math.toRadians(origin)) / (2 * radius * normal);
    double lift = 1 + height / ellipsoid.meridianRadius((origin + latitude) / 2);
    result[0] = (1 + height / normal) * along;
    result[1] = lift * radius * (Math.toRadians(latitude - origin) + curvature * along * along);
  }

  private void guam(double lambda, double latitude, double[] result) {
    result[0] = lambda * ellipsoid.parallelRadius(latitude);
    result[1] = arc(latitude) + result[0] * lambda * Math.sin(Math.toRadians(latitude)) / 2;
  }

  private void nearConformal(double lambda, double latitude, double[] result) {
    double scale = conversion.get(Role.SCALE);
    double normal = ellipsoid.primeVerticalRadius(origin);
    double originRadius = scale * normal / Math.tan(Math.toRadians(origin));
    double arc = arc(latitude);
    double radius =
        originRadius
            - scale * arc * (1 + arc * arc / (6 * ellipsoid.meridianRadius(origin) * normal));
    double angle = lambda * Math.sin(Math.toRadians(origin));
    result[0] = radius * Math.sin(angle);
    result[1] = originRadius - radius * Math.cos(angle);
  }

  /**
   * Gauss's conformal sphere, turned to put the origin on its equator, in Mercator's projection.
   */
  private void swiss(double lambda, double latitude, double[] result) {
    double e2 = ellipsoid.eccentricitySquared();
    double phi0 = Math.toRadians(origin);
    double alpha = Math.sqrt(1 + e2 / (1 - e2) * Math.pow(Math.cos(phi0), 4));
    double sin0 = Math.sin(phi0) / alpha;
    double cos0 = Math.sqrt(1 - sin0 * sin0);
    double rise =
        ellipsoid.isometricLatitude(Math.toRadians(latitude)) - ellipsoid.isometricLatitude(phi0);
    double isometric = atanh(sin0) + alpha * rise;
    double sin = Math.tanh(isometric);
    double cos = 1 / Math.cosh(isometric);
    double towards = cos * Math.cos(alpha * lambda);
    double radius =
        conversion.get(Role.SCALE)
            * Math.sqrt(ellipsoid.meridianRadius(origin) * ellipsoid.primeVerticalRadius(origin));
    result[0] = radius * Math.atan2(cos * Math.sin(alpha * lambda), sin0 * sin + cos0 * towards);
    result[1] = radius * atanh(cos0 * sin - sin0 * towards);
  }

  private double arc(double latitude) {
    double[] point = {0, latitude};
    meridian.forward(point);
    return point[1];
  }

  private static double atanh(double x) {
    return Math.log((1 + x) / (1 - x)) / 2;
  }
}
