package org.triscale.engine.internal.solver;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** Nested models: one general model, and simpler ones that are made from it by constraints. */
public interface Family {
  /**
   * Returns each model's constraint H on the {@linkplain Pose#parameters parameters}, simplest
   * model first. The last is the general model's.
   */
  List<DMatrixRMaj> constraints();

  /** Fits the general model, or returns null if the points give it no answer or no redundancy. */
  @Nullable Adjustment attempt(Observations observations);
}
