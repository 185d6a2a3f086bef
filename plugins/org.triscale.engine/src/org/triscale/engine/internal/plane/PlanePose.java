package org.triscale.engine.internal.plane;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.triscale.engine.internal.math.Dense;
import org.triscale.engine.internal.solver.Affine;
import org.triscale.engine.internal.solver.CentredSums;
import org.triscale.engine.internal.solver.Pose;

/**
 * One value of the six parameters of the plane, about the centroid: {@code M = R·S}, where R turns
 * the frame by an angle of any size and S is symmetric, with 1 + f1 and 1 + f2 on its diagonal and
 * the shear beside it.
 */
public final class PlanePose implements Pose {
  /** The places of f1, f2 and the shear in {@link #parameters}, and the number of those. */
  public static final int SCALE_EAST = 6;

  public static final int SCALE_NORTH = 7;
  public static final int SHEAR = 9;
  public static final int PARAMETERS = 10;

  private static final int ROTATION = 5;

  private final double[] origin;

  /** The shift east and north, the angle, f1, f2 and the shear. A step has the same order. */
  private final double[] values;

  private PlanePose(double[] origin, double[] values) {
    this.origin = origin;
    this.values = values;
  }

  /** Returns the unweighted similarity, which has a closed form. */
  public static PlanePose similarity(CentredSums sums) {
    double[] scatter = sums.scatter();
    double[] cross = sums.crossScatter();
    double squares = scatter[0] + scatter[3];
    double along = 1 + (cross[0] + cross[4]) / squares;
    double across = (cross[3] - cross[1]) / squares;
    double scale = Math.hypot(along, across) - 1;
    double[] shift = sums.mean.terms;
    return new PlanePose(
        sums.mean.origin,
        new double[] {shift[0], shift[1], Math.atan2(across, along), scale, scale, 0});
  }

  /** Returns the unweighted similarity that includes a reflection. */
  public static Affine mirrorImage(CentredSums sums) {
    double[] scatter = sums.scatter();
    double[] cross = sums.crossScatter();
    double squares = scatter[0] + scatter[3];
    double a = (scatter[0] + cross[0] - scatter[3] - cross[4]) / squares;
    double b = (2 * scatter[1] + cross[1] + cross[3]) / squares;
    double[] shift = sums.mean.terms;
    return new Affine(
        sums.mean.origin, new double[] {shift[0], shift[1], 0, a - 1, b, 0, b, -a - 1, 0, 0, 0, 0});
  }

  @Override
  public boolean isLinear() {
    return false;
  }

  @Override
  public Affine affine() {
    double[] terms = turned(values[2], values[3], values[4], values[5]);
    // R - I is formed from the half angle, since cos θ - 1 cancels for a small rotation.
    double half = Math.sin(values[2] / 2);
    terms[0] = values[0];
    terms[1] = values[1];
    terms[3] -= 2 * half * half;
    terms[4] -= Math.sin(values[2]);
    terms[6] += Math.sin(values[2]);
    terms[7] -= 2 * half * half;
    return new Affine(origin, terms);
  }

  @Override
  public Pose moved(double[] step, double share) {
    return new PlanePose(origin, Dense.plus(values, share, step));
  }

  @Override
  public DMatrixRMaj jacobian() {
    double angle = values[2];
    double[][] columns = {
      turned(angle + Math.PI / 2, 1 + values[3], 1 + values[4], values[5]),
      turned(angle, 1, 0, 0),
      turned(angle, 0, 1, 0),
      turned(angle, 0, 0, 1)
    };
    DMatrixRMaj jacobian = new DMatrixRMaj(Affine.SIZE, values.length);
    jacobian.set(0, 0, 1);
    jacobian.set(1, 1, 1);
    for (int column = 0; column < columns.length; column++) {
      for (int term = 0; term < Affine.SIZE; term++) {
        jacobian.set(term, 2 + column, columns[column][term]);
      }
    }
    return jacobian;
  }

  /** Returns the nine parameters of space, of which five are not zero, and then the shear. */
  @Override
  public double[] parameters(double[] pivot) {
    double[] parameters = Arrays.copyOf(affine().differenceAt(pivot), PARAMETERS);
    parameters[ROTATION] = Math.IEEEremainder(values[2], 2 * Math.PI);
    parameters[SCALE_EAST] = values[3];
    parameters[SCALE_NORTH] = values[4];
    parameters[SHEAR] = values[5];
    return parameters;
  }

  @Override
  public DMatrixRMaj parameterJacobian(double[] pivot, DMatrixRMaj jacobian) {
    DMatrixRMaj derivative = new DMatrixRMaj(PARAMETERS, values.length);
    double[] translation = affine().designAt(pivot, jacobian).data;
    System.arraycopy(translation, 0, derivative.data, 0, translation.length);
    derivative.set(ROTATION, 2, 1);
    derivative.set(SCALE_EAST, 3, 1);
    derivative.set(SCALE_NORTH, 4, 1);
    derivative.set(SHEAR, 5, 1);
    return derivative;
  }

  /** Returns R times a symmetric matrix, as the terms of an {@link Affine} without a shift. */
  private static double[] turned(double angle, double xx, double yy, double xy) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return new double[] {
      0,
      0,
      0,
      cos * xx + sin * xy,
      cos * xy - sin * xx,
      0,
      cos * xy + sin * yy,
      cos * yy - sin * xy,
      0,
      0,
      0,
      0
    };
  }
}
