package org.triscale.layers.crs;

import org.triscale.layers.crs.definition.Spheroid;

/**
 * An ellipsoid of revolution, and the conversion between geodetic and geocentric coordinates on it.
 * Angles are degrees, longitudes count from Greenwich, and lengths are metres.
 *
 * @param name the name for people
 * @param semiMajorAxis the equatorial radius in metres
 * @param inverseFlattening a / (a - b), or 0 for a sphere
 */
public record Ellipsoid(String name, double semiMajorAxis, double inverseFlattening) {
  /** The ellipsoid of the ITRF, ETRS89, NAD83 and, by its figures, CGCS2000. */
  public static final Ellipsoid GRS80 = of(Spheroid.GRS80);

  /** The ellipsoid of GPS. */
  public static final Ellipsoid WGS84 = of(Spheroid.WGS84);

  /** Returns (a - b) / a. */
  public double flattening() {
    return spheroid().flattening();
  }

  /** Returns the polar radius in metres. */
  public double semiMinorAxis() {
    return spheroid().semiMinorAxis();
  }

  /** Returns the square of the first eccentricity. */
  public double eccentricitySquared() {
    return spheroid().eccentricitySquared();
  }

  /** Returns the radius of curvature from north to south at a latitude, in metres. */
  public double meridianRadius(double latitude) {
    return spheroid().meridianRadius(latitude);
  }

  /** Returns {X, Y, Z} of one point. */
  public double[] toGeocentric(double longitude, double latitude, double height) {
    double[][] point = {{longitude}, {latitude}, {height}};
    toGeocentric(point[0], point[1], point[2]);
    return new double[] {point[0][0], point[1][0], point[2][0]};
  }

  /** Overwrites columns of longitude, latitude and ellipsoidal height with X, Y and Z. */
  public void toGeocentric(double[] longitudes, double[] latitudes, double[] heights) {
    double e2 = eccentricitySquared();
    for (int i = 0; i < longitudes.length; i++) {
      double lambda = Math.toRadians(longitudes[i]);
      double phi = Math.toRadians(latitudes[i]);
      double sin = Math.sin(phi);
      double normal = semiMajorAxis / Math.sqrt(1 - e2 * sin * sin);
      double fromAxis = (normal + heights[i]) * Math.cos(phi);
      longitudes[i] = fromAxis * Math.cos(lambda);
      latitudes[i] = fromAxis * Math.sin(lambda);
      heights[i] = (normal * (1 - e2) + heights[i]) * sin;
    }
  }

  /** Returns {longitude, latitude, ellipsoidal height} of one point; NaN at the geocentre. */
  public double[] toGeodetic(double x, double y, double z) {
    double[][] point = {{x}, {y}, {z}};
    toGeodetic(point[0], point[1], point[2]);
    return new double[] {point[0][0], point[1][0], point[2][0]};
  }

  /**
   * Overwrites columns of X, Y and Z with longitude, latitude and ellipsoidal height. Two rounds of
   * Bowring's formula leave less than a micrometre from the sea floor to the GNSS orbits.
   */
  public void toGeodetic(double[] x, double[] y, double[] z) {
    double e2 = eccentricitySquared();
    double axisRatio = 1 - flattening();
    for (int i = 0; i < x.length; i++) {
      double fromAxis = Math.sqrt(x[i] * x[i] + y[i] * y[i]);
      // The latitude is the angle of (run, rise); tan(reduced latitude) = (b / a) tan(latitude).
      double rise = z[i];
      double run = fromAxis * (1 - e2);
      for (int round = 0; round < 2; round++) {
        double norm = Math.sqrt(run * run + axisRatio * axisRatio * rise * rise);
        double sin = axisRatio * rise / norm;
        double cos = run / norm;
        rise = z[i] + e2 * semiMajorAxis / axisRatio * sin * sin * sin;
        run = fromAxis - e2 * semiMajorAxis * cos * cos * cos;
      }
      double norm = Math.sqrt(run * run + rise * rise);
      double sin = rise / norm;
      z[i] = fromAxis * run / norm + z[i] * sin - semiMajorAxis * Math.sqrt(1 - e2 * sin * sin);
      x[i] = Math.toDegrees(Math.atan2(y[i], x[i]));
      y[i] = Math.toDegrees(Math.atan2(rise, run));
    }
  }

  /** Returns the parameters that give this ellipsoid to a PROJ step, such as "+a=… +rf=…". */
  public String toProj() {
    return spheroid().toProj();
  }

  /** Returns the radius of the parallel at a latitude, in metres. */
  public double parallelRadius(double latitude) {
    return spheroid().parallelRadius(latitude);
  }

  static Ellipsoid of(Spheroid shape) {
    return new Ellipsoid(shape.name(), shape.semiMajorAxis(), shape.inverseFlattening());
  }

  private Spheroid spheroid() {
    return new Spheroid(name, semiMajorAxis, inverseFlattening);
  }
}
