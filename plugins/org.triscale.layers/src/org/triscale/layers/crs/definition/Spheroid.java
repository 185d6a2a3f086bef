package org.triscale.layers.crs.definition;

import org.triscale.layers.support.Numbers;

/**
 * An ellipsoid of revolution, with the radii and auxiliary latitudes that projections need.
 *
 * @param name the name for people
 * @param semiMajorAxis the equatorial radius in metres
 * @param inverseFlattening a / (a - b), or 0 for a sphere
 */
public record Spheroid(String name, double semiMajorAxis, double inverseFlattening) {
  /** The ellipsoid of the ITRF, ETRS89, NAD83 and, by its figures, CGCS2000. */
  public static final Spheroid GRS80 = new Spheroid("GRS 1980", 6378137, 298.257222101);

  /** The ellipsoid of GPS. */
  public static final Spheroid WGS84 = new Spheroid("WGS 84", 6378137, 298.257223563);

  /** Returns the ellipsoid with the given semi-axes in metres. */
  public static Spheroid ofAxes(String name, double major, double minor) {
    return new Spheroid(name, major, major == minor ? 0 : major / (major - minor));
  }

  /** Returns (a - b) / a. */
  public double flattening() {
    return inverseFlattening == 0 ? 0 : 1 / inverseFlattening;
  }

  /** Returns the polar radius in metres. */
  public double semiMinorAxis() {
    return semiMajorAxis * (1 - flattening());
  }

  /** Returns the square of the first eccentricity. */
  public double eccentricitySquared() {
    return flattening() * (2 - flattening());
  }

  /** Returns the radius of curvature from east to west at a latitude, in metres. */
  public double primeVerticalRadius(double latitude) {
    double sin = Math.sin(Math.toRadians(latitude));
    return semiMajorAxis / Math.sqrt(1 - eccentricitySquared() * sin * sin);
  }

  /** Returns the radius of curvature from north to south at a latitude, in metres. */
  public double meridianRadius(double latitude) {
    double ratio = primeVerticalRadius(latitude) / semiMajorAxis;
    return semiMajorAxis * (1 - eccentricitySquared()) * ratio * ratio * ratio;
  }

  /** Returns the parameters that give this ellipsoid to a PROJ step, such as "+a=… +rf=…". */
  public String toProj() {
    return inverseFlattening == 0
        ? "+R=" + Numbers.exact(semiMajorAxis)
        : "+a=" + Numbers.exact(semiMajorAxis) + " +rf=" + Numbers.exact(inverseFlattening);
  }

  /** Returns the radius of the parallel at a latitude, in metres. */
  public double parallelRadius(double latitude) {
    return primeVerticalRadius(latitude) * Math.cos(Math.toRadians(latitude));
  }

  /** Returns the isometric latitude for a geodetic latitude, both in radians. */
  public double isometricLatitude(double phi) {
    double e = Math.sqrt(eccentricitySquared());
    double sin = Math.sin(phi);
    return Math.log(Math.tan(Math.PI / 4 + phi / 2))
        - e / 2 * Math.log((1 + e * sin) / (1 - e * sin));
  }

  /**
   * Returns the geodetic latitude for a conformal one, both in radians, by its series in the third
   * flattening n. The terms in n⁶ that are left out amount to nanometres.
   */
  public double geodeticLatitude(double conformal) {
    double n = flattening() / (2 - flattening());
    double n2 = n * n;
    double d1 = n * (2 + n * (-2.0 / 3 + n * (-2 + n * (116.0 / 45 + n * 26 / 45))));
    double d2 = n2 * (7.0 / 3 + n * (-8.0 / 5 + n * (-227.0 / 45 + n * 2704 / 315)));
    double d3 = n2 * n * (56.0 / 15 + n * (-136.0 / 35 - n * 1262 / 105));
    double d4 = n2 * n2 * (4279.0 / 630 - n * 332 / 35);
    double d5 = n2 * n2 * n * 4174 / 315;
    // Clenshaw's recurrence for the sum of dj sin(2j conformal).
    double factor = 2 * Math.cos(2 * conformal);
    double b4 = d4 + factor * d5;
    double b3 = d3 + factor * b4 - d5;
    double b2 = d2 + factor * b3 - b4;
    return conformal + (d1 + factor * b2 - b3) * Math.sin(2 * conformal);
  }
}
