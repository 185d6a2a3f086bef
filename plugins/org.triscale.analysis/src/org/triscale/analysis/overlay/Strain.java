package org.triscale.analysis.overlay;

import java.util.List;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Vector3;

/**
 * The uniform strain that the displacements of a triangle's corners give it, in its own plane.
 * Extension is positive, and a rigid turn gives none.
 *
 * @param axes the principal strains, as plain ratios
 * @param chiSquared εᵀC⁻¹ε, which has three degrees of freedom where the displacements are noise
 * @param dilatationSd the standard deviation of ε1 + ε2
 * @param smallestAngle in degrees
 */
record Strain(Principal axes, double chiSquared, double dilatationSd, double smallestAngle) {
  /** A corner: its position and displacement in metres, and the displacement's covariance. */
  record Corner(Vector3 position, Vector3 displacement, Matrix3 covariance) {}

  /**
   * Finds the strain, with the corners' errors taken as independent.
   *
   * @param horizon east, north and up at the triangle, as rows
   */
  static Strain of(List<Corner> corners, Matrix3 horizon) {
    Vector3[] edges = new Vector3[3];
    for (int k = 0; k < 3; k++) {
      edges[k] = corners.get((k + 2) % 3).position.minus(corners.get((k + 1) % 3).position);
    }
    Vector3 normal = SphereOrPlane.cross(edges[0], edges[1]);
    Vector3 up = normal.dot(horizon.row(2)) < 0 ? normal.times(-1) : normal;
    Vector3 east = SphereOrPlane.unit(SphereOrPlane.cross(horizon.row(1), up));
    Vector3 north = SphereOrPlane.unit(SphereOrPlane.cross(up, east));
    Vector3 strain = Vector3.ZERO;
    Matrix3 covariance = Matrix3.diagonal(0, 0, 0);
    double smallestSine = 1;
    for (int k = 0; k < 3; k++) {
      // The gradient of the linear function that is 1 at this corner and 0 at the others.
      Vector3 gradient = SphereOrPlane.cross(normal, edges[k]).times(1 / normal.dot(normal));
      double alongEast = gradient.dot(east);
      double alongNorth = gradient.dot(north);
      Matrix3 share =
          Matrix3.ofRows(
              east.times(alongEast),
              north.times(alongNorth),
              east.times(alongNorth / 2).plus(north.times(alongEast / 2)));
      strain = strain.plus(share.times(corners.get(k).displacement));
      covariance = covariance.plus(share.propagate(corners.get(k).covariance));
      smallestSine =
          Math.min(smallestSine, normal.norm() / (edges[k].norm() * edges[(k + 1) % 3].norm()));
    }
    return new Strain(
        Principal.of(strain.x(), strain.y(), strain.z()),
        strain.dot(covariance.inverse().times(strain)),
        Math.sqrt(covariance.xx() + covariance.yy() + 2 * covariance.xy()),
        Math.toDegrees(Math.asin(smallestSine)));
  }

  /** ε1 + ε2: the relative change of area. */
  double dilatation() {
    return axes.first() + axes.second();
  }

  /** ε1 - ε2: the greatest change of a right angle, in radians. */
  double maxShear() {
    return axes.first() - axes.second();
  }
}
