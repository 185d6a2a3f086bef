package org.triscale.engine.internal.solver;

import org.ejml.data.DMatrixRMaj;

/**
 * One value of a family's parameters, and how the model changes with them. A step is a small change
 * of the pose, in whatever terms suit the family.
 */
public interface Pose {
  /** Returns whether the model is linear in a step, so that no iteration is needed. */
  boolean isLinear();

  Affine affine();

  /** Returns the pose after a share of a step. */
  Pose moved(double[] step, double share);

  /** Returns the derivative of the twelve terms of {@link #affine()} by a step. */
  DMatrixRMaj jacobian();

  /**
   * Returns the parameters for rotating and scaling about a pivot: three translations, three
   * rotations and three scales, followed by any that only this family has.
   */
  double[] parameters(double[] pivot);

  /** Returns the derivative of {@link #parameters} by a step, given {@link #jacobian()}. */
  DMatrixRMaj parameterJacobian(double[] pivot, DMatrixRMaj jacobian);
}
