package org.triscale.analysis.position;

import java.util.List;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Vector3;

/**
 * A shift, a rotation of any size and one scale. Unlike the engine's fits it has an answer for any
 * points, even those on a line, which suits trials with points that may be wrongly read or paired.
 *
 * @param from the point that goes to {@code to}
 * @param linear the rotation times the scale
 */
public record TrialSimilarity(Vector3 from, Vector3 to, Matrix3 linear) {
  /** The shift that takes one point to another. */
  static TrialSimilarity shift(Vector3 from, Vector3 to) {
    return new TrialSimilarity(from, to, Matrix3.IDENTITY);
  }

  /** The rotation about z, with a scale, that takes one line between two points to another. */
  static TrialSimilarity upright(Vector3 from1, Vector3 from2, Vector3 to1, Vector3 to2) {
    Vector3 a = from2.minus(from1);
    Vector3 b = to2.minus(to1);
    double squared = a.x() * a.x() + a.y() * a.y();
    double cos = (a.x() * b.x() + a.y() * b.y()) / squared;
    double sin = (a.x() * b.y() - a.y() * b.x()) / squared;
    return new TrialSimilarity(
        from1, to1, new Matrix3(cos, -sin, 0, sin, cos, 0, 0, 0, Math.hypot(cos, sin)));
  }

  /** The least-squares fit to pairs of points, by Umeyama's singular value decomposition. */
  public static TrialSimilarity fit(List<Vector3> from, List<Vector3> to) {
    Vector3 fromCentre = centre(from);
    Vector3 toCentre = centre(to);
    double[][] moments = new double[3][3];
    double spread = 0;
    for (int i = 0; i < from.size(); i++) {
      Vector3 a = from.get(i).minus(fromCentre);
      Vector3 b = to.get(i).minus(toCentre);
      spread += a.dot(a);
      for (int cell = 0; cell < 9; cell++) {
        moments[cell / 3][cell % 3] += b.get(cell / 3) * a.get(cell % 3);
      }
    }
    if (!(spread > 0 && Double.isFinite(spread + toCentre.norm()))) {
      return shift(fromCentre, toCentre);
    }
    var parts = new SingularValueDecomposition(MatrixUtils.createRealMatrix(moments));
    double sign =
        Math.signum(new LUDecomposition(parts.getU().multiply(parts.getVT())).getDeterminant());
    RealMatrix noMirror = MatrixUtils.createRealDiagonalMatrix(new double[] {1, 1, sign});
    double[] values = parts.getSingularValues();
    double scale = (values[0] + values[1] + sign * values[2]) / spread;
    double[][] m =
        parts.getU().multiply(noMirror).multiply(parts.getVT()).scalarMultiply(scale).getData();
    return new TrialSimilarity(
        fromCentre,
        toCentre,
        new Matrix3(
            m[0][0], m[0][1], m[0][2], m[1][0], m[1][1], m[1][2], m[2][0], m[2][1], m[2][2]));
  }

  /** The mean of some points. */
  public static Vector3 centre(List<Vector3> points) {
    Vector3 sum = Vector3.ZERO;
    for (Vector3 point : points) {
      sum = sum.plus(point);
    }
    return sum.times(1.0 / points.size());
  }

  public Vector3 apply(Vector3 point) {
    return to.plus(linear.times(point.minus(from)));
  }

  /** The scale, as a ratio of lengths. */
  public double scale() {
    return linear.row(0).norm();
  }
}
