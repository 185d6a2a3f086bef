package org.triscale.layers.crs.projection;

import java.util.Arrays;
import org.triscale.layers.crs.definition.Conversion;
import org.triscale.layers.crs.definition.Parameter.Role;
import org.triscale.layers.crs.definition.Spheroid;

/**
 * The transverse Mercator projection by Krüger's series to the sixth power of the third flattening
 * (Karney 2011, equations 35 and 36), which is good to nanometres within 3,900 km of the central
 * meridian. There is no answer past the poles or more than 60° from that meridian.
 *
 * <p>GeoTools uses a series in longitude instead, which is millimetres off a few degrees outside a
 * zone.
 */
final class TransverseMercator implements Projection {
  /**
   * The easting, in Earth radii, of 60° on the equator, where the series is still good to 0.02 mm.
   */
  private static final double MAX_ETA = 1.32;

  private final Spheroid ellipsoid;
  private final double[] toGrid;
  private final double[] toSphere;
  private final double radius;
  private final double originNorthing;

  private TransverseMercator(Spheroid ellipsoid, double originLatitude, double scale) {
    this.ellipsoid = ellipsoid;
    double n = ellipsoid.flattening() / (2 - ellipsoid.flattening());
    double n2 = n * n;
    radius =
        scale
            * ellipsoid.semiMajorAxis()
            / (1 + n)
            * (1 + n2 * (1.0 / 4 + n2 * (1.0 / 64 + n2 / 256)));
    toGrid =
        coefficients(
            n,
            new double[][] {
              {1.0 / 2, -2.0 / 3, 5.0 / 16, 41.0 / 180, -127.0 / 288, 7891.0 / 37800},
              {13.0 / 48, -3.0 / 5, 557.0 / 1440, 281.0 / 630, -1983433.0 / 1935360},
              {61.0 / 240, -103.0 / 140, 15061.0 / 26880, 167603.0 / 181440},
              {49561.0 / 161280, -179.0 / 168, 6601661.0 / 7257600},
              {34729.0 / 80640, -3418889.0 / 1995840},
              {212378941.0 / 319334400}
            });
    toSphere =
        coefficients(
            n,
            new double[][] {
              {-1.0 / 2, 2.0 / 3, -37.0 / 96, 1.0 / 360, 81.0 / 512, -96199.0 / 604800},
              {-1.0 / 48, -1.0 / 15, 437.0 / 1440, -46.0 / 105, 1118711.0 / 3870720},
              {-17.0 / 480, 37.0 / 840, 209.0 / 4480, -5569.0 / 90720},
              {-4397.0 / 161280, 11.0 / 504, 830251.0 / 7257600},
              {-4583.0 / 161280, 108847.0 / 3991680},
              {-20648693.0 / 638668800}
            });
    double[] origin = {0, originLatitude};
    toUnitGrid(origin);
    originNorthing = radius * origin[1];
  }

  static Projection of(Spheroid ellipsoid, Conversion conversion) {
    return new TransverseMercator(
        ellipsoid, conversion.get(Role.LATITUDE), conversion.get(Role.SCALE));
  }

  /** Evaluates row j as a polynomial in n that starts at the power j + 1. */
  private static double[] coefficients(double n, double[][] rows) {
    double[] values = new double[rows.length];
    for (int j = 0; j < rows.length; j++) {
      for (int k = 0; k < rows[j].length; k++) {
        values[j] += rows[j][k] * Math.pow(n, j + k + 1);
      }
    }
    return values;
  }

  @Override
  public void forward(double[] point) {
    boolean nearSide = Math.abs(point[0]) <= 90;
    toUnitGrid(point);
    if (nearSide && Math.abs(point[0]) <= MAX_ETA) {
      point[0] *= radius;
      point[1] = radius * point[1] - originNorthing;
    } else {
      Arrays.fill(point, Double.NaN);
    }
  }

  private void toUnitGrid(double[] point) {
    double lambda = Math.toRadians(point[0]);
    double tanConformal = Math.sinh(ellipsoid.isometricLatitude(Math.toRadians(point[1])));
    double cos = Math.cos(lambda);
    double sinhEta = Math.sin(lambda) / Math.sqrt(tanConformal * tanConformal + cos * cos);
    addSeries(toGrid, Math.atan2(tanConformal, cos), asinh(sinhEta), point);
  }

  @Override
  public void inverse(double[] point) {
    double eta = point[0] / radius;
    double xi = (point[1] + originNorthing) / radius;
    // The margin lets the pole itself through, whatever the rounding.
    if (!(Math.abs(eta) <= MAX_ETA && Math.abs(xi) <= Math.PI / 2 + 1e-12)) {
      Arrays.fill(point, Double.NaN);
      return;
    }
    addSeries(toSphere, xi, eta, point);
    // Math.sinh is a call into native code, and several times slower.
    double exp = Math.exp(point[0]);
    double sinhEta = (exp - 1 / exp) / 2;
    double cosXi = Math.cos(point[1]);
    double tanConformal = Math.sin(point[1]) / Math.sqrt(sinhEta * sinhEta + cosXi * cosXi);
    point[0] = Math.toDegrees(Math.atan2(sinhEta, cosXi));
    point[1] = Math.toDegrees(ellipsoid.geodeticLatitude(Math.atan(tanConformal)));
  }

  /** Stores {η, ξ} of ζ + Σ c[j] sin(2 (j + 1) ζ) for ζ = ξ + iη, by Clenshaw's recurrence. */
  private static void addSeries(double[] c, double xi, double eta, double[] result) {
    double sin = Math.sin(2 * xi);
    double cos = Math.cos(2 * xi);
    double exp = Math.exp(2 * eta);
    double sinh = (exp - 1 / exp) / 2;
    double cosh = (exp + 1 / exp) / 2;
    double factorRe = 2 * cos * cosh;
    double factorIm = -2 * sin * sinh;
    double re = 0;
    double im = 0;
    double lastRe = 0;
    double lastIm = 0;
    for (int j = c.length - 1; j >= 0; j--) {
      double nextRe = c[j] + factorRe * re - factorIm * im - lastRe;
      double nextIm = factorRe * im + factorIm * re - lastIm;
      lastRe = re;
      lastIm = im;
      re = nextRe;
      im = nextIm;
    }
    result[0] = eta + sin * cosh * im + cos * sinh * re;
    result[1] = xi + sin * cosh * re - cos * sinh * im;
  }

  private static double asinh(double x) {
    return Math.copySign(Math.log(Math.abs(x) + Math.sqrt(x * x + 1)), x);
  }
}
