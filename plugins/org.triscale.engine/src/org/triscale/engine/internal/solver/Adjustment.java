package org.triscale.engine.internal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * A family's general model fitted to one set of weighted points. Any constrained model follows from
 * it without another pass over the points.
 */
public final class Adjustment {
  /** Moments are gathered anew about the estimate if more than three digits of S cancelled. */
  private static final double CANCELLED = 1e-3;

  /** Each gathering gains about twelve digits, so only an exact fit gets this far. */
  private static final int MAX_GATHERINGS = 2;

  public final Observations observations;
  public final CentredSums sums;
  public final Moments moments;
  public final Estimate general;
  public final Rounding rounding;
  private final Family family;
  private final Pose start;
  private final Supplier<? extends RuntimeException> failure;

  /**
   * Fits the general model. The family has already refused networks that cannot determine it.
   *
   * @param sums those of the active points
   * @param start where the search for any model begins
   * @param failure makes the exception for a system that is singular or does not converge
   */
  public Adjustment(
      Family family,
      Observations observations,
      CentredSums sums,
      Pose start,
      Supplier<? extends RuntimeException> failure) {
    this.family = family;
    this.observations = observations;
    this.sums = sums;
    this.start = start;
    this.failure = failure;
    DMatrixRMaj loosest = family.constraints().get(family.constraints().size() - 1);

    // A linear model's first estimate comes from the moments already at hand.
    Moments gathered = sums.moments();
    if (!start.isLinear()) {
      gathered = Moments.of(observations, start.affine());
    } else if (!observations.hasUnitWeights()) {
      gathered = Moments.of(observations, Estimate.of(gathered, loosest, start, failure).affine);
    }
    Estimate estimate = Estimate.of(gathered, loosest, start, failure);
    for (int i = 0; i < MAX_GATHERINGS && estimate.sum < CANCELLED * gathered.sum; i++) {
      gathered = Moments.of(observations, estimate.affine);
      estimate = Estimate.of(gathered, loosest, start, failure);
    }
    moments = gathered;
    general = estimate;
    rounding = new Rounding(observations, sums, general);
  }

  /** Fits the same model to other points or weights, or returns null if they have no answer. */
  public @Nullable Adjustment attempt(Observations others) {
    return family.attempt(others);
  }

  public Estimate solve(DMatrixRMaj constraint) {
    return Estimate.of(moments, constraint, start, failure);
  }

  /** Returns the estimates of the family's models, simplest first. */
  public List<Estimate> solveModels() {
    List<Estimate> estimates = new ArrayList<>();
    for (DMatrixRMaj constraint :
        family.constraints().subList(0, family.constraints().size() - 1)) {
      estimates.add(solve(constraint));
    }
    estimates.add(general);
    return estimates;
  }

  public int degreesOfFreedom(Estimate estimate) {
    return observations.rows() - estimate.parameterCount;
  }

  /** Returns the degrees of freedom of the general model. */
  public int degreesOfFreedom() {
    return degreesOfFreedom(general);
  }

  /** Returns S/df of the general model. */
  public double variance() {
    return general.sum / degreesOfFreedom();
  }

  /** Returns S_H - S, which would cancel if found by subtraction. */
  public double excess(Estimate simple, Estimate wider) {
    return Math.max(0, moments.change(wider.affine.terms, simple.affine.terms));
  }

  /** Tests a model against a wider one. */
  public Statistic test(Estimate simple, Estimate wider, double correction, double alpha) {
    Statistic test =
        Statistic.of(
            wider.parameterCount - simple.parameterCount,
            degreesOfFreedom(wider),
            excess(simple, wider),
            wider.sum,
            correction,
            alpha);
    return rounding.explains(wider) ? rounding.review(test, rounding.explains(simple)) : test;
  }

  /** Tests each of {@link #solveModels()} but the last against the general model. */
  public List<Statistic> testModels(List<Estimate> estimates, double correction, double alpha) {
    List<Statistic> tests = new ArrayList<>();
    for (Estimate simple : estimates.subList(0, estimates.size() - 1)) {
      tests.add(test(simple, general, correction, alpha));
    }
    return tests;
  }

  /** Returns the index of the model that the tests select. */
  public int select(double correction, double alpha) {
    return Statistic.simplest(testModels(solveModels(), correction, alpha));
  }
}
