package org.triscale.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.triscale.engine.ScaleTestException.Reason;
import org.triscale.engine.internal.diagnostics.BlunderSearch;
import org.triscale.engine.internal.diagnostics.Discordances;
import org.triscale.engine.internal.diagnostics.Influence;
import org.triscale.engine.internal.diagnostics.Reweighting;
import org.triscale.engine.internal.solver.Adjustment;
import org.triscale.engine.internal.solver.Estimate;
import org.triscale.engine.internal.solver.Observations;
import org.triscale.engine.internal.solver.Statistic;

/**
 * The fits, the tests and the verdict for one set of points, in space or in the plane. Where the
 * points allow no test, it holds fits alone.
 */
public sealed class TestResult permits ScaleTest.Result {
  /**
   * Up to this many points, a least-squares fit can bend far enough to hide a gross error, so such
   * errors are looked for first. A larger network shows them in its residuals.
   */
  private static final int ALWAYS_SCREENED = 30;

  final ModelFamily family;
  final PointColumns columns;

  /** The fit with the given weights, from which a robust run starts. */
  final Adjustment leastSquares;

  /** The fit with the final weights. */
  final Adjustment adjustment;

  /** What every F is divided by; see {@link RobustWeights#correction()}. */
  final double correction;

  final Influence influence;
  private final List<Estimate> estimates;
  private final @Nullable RobustWeights robustWeights;
  private final List<Fit> fits = new ArrayList<>();
  private final Map<ModelKind, FTest> tests = new LinkedHashMap<>();
  private final @Nullable ModelKind verdict;
  private final Diagnostics diagnostics;

  TestResult(ModelFamily family, PointColumns given) {
    this.family = family;
    columns = family.turned(given);
    Observations all = Observations.of(columns, TestResult::invalidCovariance);
    boolean screen =
        family.robust
            || family.rotation() == Rotation.EXACT
            || all.control.length <= ALWAYS_SCREENED;
    Adjustment screened = screen ? GrossErrors.fitWithout(all, family) : null;
    leastSquares = family.robust && screened != null ? screened : adjustAll(family, all, screened);

    BlunderSearch search = null;
    if (family.robust || screened != null) {
      search = new BlunderSearch(new Discordances(screened == null ? leastSquares : screened));
    }
    Reweighting reweighting =
        family.robust && search != null ? Reweighting.of(search.clean()) : null;
    adjustment = reweighting == null ? leastSquares : reweighting.adjustment();
    correction = reweighting == null ? 1 : reweighting.correction();
    robustWeights = reweighting == null ? null : new RobustWeights(adjustment, correction);

    estimates = adjustment.solveModels();
    if (family.tested) {
      List<Statistic> statistics = adjustment.testModels(estimates, correction, family.alpha);
      for (int m = 0; m < statistics.size(); m++) {
        tests.put(family.models.get(m), FTest.of(statistics.get(m)));
      }
      int selected = Statistic.simplest(statistics);
      verdict = family.models.get(selected);
      influence = new Influence(adjustment, estimates, selected, correction, family.alpha);
    } else {
      verdict = null;
      influence = new Influence(adjustment, estimates);
    }
    for (Estimate estimate : estimates) {
      fits.add(new Fit(columns, adjustment, estimate, influence, correction));
    }
    diagnostics = new Diagnostics(this, search);
  }

  /**
   * Fits all the points. If that fails where the screened ones have a fit, it names the culprit.
   */
  private static Adjustment adjustAll(
      ModelFamily family, Observations all, @Nullable Adjustment screened) {
    try {
      Adjustment adjustment = family.adjust(all);
      if (screened != null) {
        // A gross error may leave the general model an answer, and a simpler one none.
        adjustment.solveModels();
      }
      return adjustment;
    } catch (ScaleTestException refusal) {
      if (screened == null) {
        throw refusal;
      }
      int point = screened.observations.setAside()[0];
      ScaleTestException blamed =
          new ScaleTestException(
              Reason.GROSS_ERROR,
              "Point "
                  + point
                  + " lies so far from where the others put it that no fit is possible. Correct or exclude it, or use the robust fit.",
              point);
      blamed.initCause(refusal);
      throw blamed;
    }
  }

  private static ScaleTestException invalidCovariance(int point) {
    return new ScaleTestException(
        Reason.INVALID_COVARIANCE,
        "The covariance of point "
            + point
            + " is not positive definite: every direction needs a sigma above zero.",
        point);
  }

  /** Returns whether the models are those of the plane. */
  public boolean isPlane() {
    return family instanceof PlaneFamily;
  }

  /** Returns the points that were fitted. */
  public CommonPoints points() {
    return columns.common();
  }

  /** Returns the significance level. */
  public double alpha() {
    return family.alpha;
  }

  /** Returns how the rotation entered the models. In the plane it is always exact. */
  public Rotation rotation() {
    return family.rotation();
  }

  /** Returns the models that were fitted, simplest first. The last is the most general. */
  public List<ModelKind> models() {
    return List.copyOf(family.models);
  }

  /** Returns the simplest model that is not rejected; empty where no test was made. */
  public Optional<ModelKind> verdict() {
    return Optional.ofNullable(verdict);
  }

  /** Returns each model's test against the most general, simplest first; none without a verdict. */
  public Map<? extends ModelKind, FTest> tests() {
    return Collections.unmodifiableMap(tests);
  }

  /** Returns the fit of one of {@link #models()}. */
  public Fit fit(ModelKind model) {
    return fits.get(family.indexOf(model));
  }

  /**
   * Tests no scale against one scale. It does not enter the verdict, and F is NaN where one scale
   * leaves no redundancy.
   */
  public FTest zeroAgainstSingle() {
    return FTest.of(adjustment.test(estimates.get(0), estimates.get(1), correction, family.alpha));
  }

  /** Returns the directions of f1, f2 and f3 as rows, in source coordinates. */
  public Matrix3 scaleAxes() {
    return family.scaleAxes();
  }

  /**
   * Returns whether the most general model's residuals are mere rounding, of doubles or of the
   * coordinates' last decimal (a millimetre or finer). The verdict is then the simplest model that
   * fits as well, and precisions say nothing about a survey.
   */
  public boolean isExactFit() {
    return adjustment.rounding.isExact();
  }

  /** Returns the weights that all the fits share, in a robust run. */
  public Optional<RobustWeights> robustWeights() {
    return Optional.ofNullable(robustWeights);
  }

  /** Returns the checks of the test's assumptions. */
  public Diagnostics diagnostics() {
    return diagnostics;
  }

  /**
   * Tests each region's points on their own, and whether one transformation serves them all.
   *
   * @param regionOfPoint for each point its region's number from 0, or a negative one for none
   * @param regionCount the number of regions, empty ones included
   */
  public Regions regions(int[] regionOfPoint, int regionCount) {
    return new Regions(this, regionOfPoint, regionCount);
  }
}
