package org.triscale.layers.crs.projection;

import java.util.Arrays;
import org.triscale.layers.crs.definition.Conversion;
import org.triscale.layers.crs.definition.Messages;
import org.triscale.layers.crs.definition.Method;
import org.triscale.layers.crs.definition.Parameter;
import org.triscale.layers.crs.definition.Parameter.Role;
import org.triscale.layers.crs.definition.Spheroid;

/**
 * Lambert's conformal conic projection with one or two standard parallels. It is here, and not left
 * to GeoTools, because a quarter of all grids use it and it should not wait for that library to
 * start. There is no answer in the gap of the unrolled cone.
 */
public final class LambertConic implements Projection {
  private final Spheroid ellipsoid;
  private final double cone;

  /** The radius of the equator's image; like all radii here it has the sign of the cone. */
  private final double equatorRadius;

  private final double originRadius;

  /** The angle in radians by which Belgium's grid of 1972 is turned; 0 for any other. */
  private final double turn;

  private LambertConic(Spheroid ellipsoid, Conversion conversion) {
    this.ellipsoid = ellipsoid;
    double origin = conversion.get(Role.LATITUDE);
    boolean tangent = !conversion.method().parameters().contains(Parameter.FIRST_PARALLEL);
    double first = tangent ? origin : conversion.get(Role.PARALLEL_1);
    double second = tangent ? origin : conversion.get(Role.PARALLEL_2);
    if (first + second == 0 || Math.abs(first) == 90 || Math.abs(second) == 90) {
      throw Messages.refusal("projection.impossible", conversion.method().epsgName());
    }
    double scale = conversion.get(Role.SCALE);
    turn = conversion.method() == Method.LAMBERT_BELGIUM ? Math.toRadians(29.2985 / 3600) : 0;
    cone =
        first == second
            ? Math.sin(Math.toRadians(first))
            : Math.log(ellipsoid.parallelRadius(first) / ellipsoid.parallelRadius(second))
                / (isometric(second) - isometric(first));
    equatorRadius =
        scale * ellipsoid.parallelRadius(first) / cone * Math.exp(cone * isometric(first));
    originRadius = radius(origin);
  }

  static Projection of(Spheroid ellipsoid, Conversion conversion) {
    return new LambertConic(ellipsoid, conversion);
  }

  /**
   * Returns the degrees of longitude that stand in for Belgium's turn, which PROJ lacks; else 0.
   */
  public static double meridianShift(Spheroid ellipsoid, Conversion conversion) {
    if (conversion.method() != Method.LAMBERT_BELGIUM) {
      return 0;
    }
    LambertConic conic = new LambertConic(ellipsoid, conversion);
    return Math.toDegrees(conic.turn / conic.cone);
  }

  private double isometric(double latitude) {
    return ellipsoid.isometricLatitude(Math.toRadians(latitude));
  }

  private double radius(double latitude) {
    return latitude == Math.copySign(90, cone)
        ? 0
        : equatorRadius * Math.exp(-cone * isometric(latitude));
  }

  @Override
  public void forward(double[] point) {
    double angle = cone * Math.toRadians(point[0]) - turn;
    double radius = radius(point[1]);
    point[0] = radius * Math.sin(angle);
    point[1] = originRadius - radius * Math.cos(angle);
  }

  @Override
  public void inverse(double[] point) {
    double x = point[0] / equatorRadius;
    double y = (originRadius - point[1]) / equatorRadius;
    point[0] = Math.toDegrees((Math.atan2(x, y) + turn) / cone);
    double isometric = -Math.log(x * x + y * y) / (2 * cone);
    point[1] = Math.toDegrees(ellipsoid.geodeticLatitude(Math.atan(Math.sinh(isometric))));
    if (Math.abs(point[0]) > 180) {
      Arrays.fill(point, Double.NaN);
    }
  }
}
