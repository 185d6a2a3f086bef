package org.triscale.engine;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.triscale.engine.ScaleTestException.Reason;
import org.triscale.engine.internal.diagnostics.Influence;
import org.triscale.engine.internal.solver.Estimate;
import org.triscale.engine.internal.solver.Statistic;

/**
 * Xu and Yang's F test of how many scale parameters a datum transformation needs.
 *
 * <p>With no option set it is the paper's test: scales along X, Y and Z, small rotations and least
 * squares. Weights come with the {@link CommonPoints}. Each option returns a new test.
 */
public final class ScaleTest {
  /** The paper's significance level. */
  public static final double DEFAULT_LEVEL = 0.1;

  /** Three points determine the nine parameters; a test needs one more. */
  public static final int MINIMUM_POINTS = 4;

  private final double alpha;
  private final Axes axes;
  private final Rotation rotation;
  private final boolean robust;

  private ScaleTest(double alpha, Axes axes, Rotation rotation, boolean robust) {
    this.alpha = alpha;
    this.axes = axes;
    this.rotation = rotation;
    this.robust = robust;
  }

  /**
   * Returns the paper's test at a significance level.
   *
   * @throws ScaleTestException unless 0 &lt; alpha &lt; 1
   */
  public static ScaleTest atLevel(double alpha) {
    return new ScaleTest(checkLevel(alpha), Axes.GEOCENTRIC, Rotation.SMALL, false);
  }

  static double checkLevel(double alpha) {
    if (!(alpha > 0 && alpha < 1)) {
      throw new ScaleTestException(
          Reason.INVALID_LEVEL,
          "The significance level alpha must lie between 0 and 1, not " + alpha + ".");
    }
    return alpha;
  }

  /** Returns this test with its scales along other axes. */
  public ScaleTest withAxes(Axes newAxes) {
    return new ScaleTest(alpha, newAxes, rotation, robust);
  }

  /** Returns this test with another treatment of the rotation. */
  public ScaleTest withRotation(Rotation newRotation) {
    return new ScaleTest(alpha, axes, newRotation, robust);
  }

  /** Returns this test with or without IGG III reweighting; see {@link RobustWeights}. */
  public ScaleTest withRobust(boolean reweight) {
    return new ScaleTest(alpha, axes, rotation, reweight);
  }

  /** Returns the significance level. */
  public double alpha() {
    return alpha;
  }

  /** Returns the directions of the scales. */
  public Axes axes() {
    return axes;
  }

  /** Returns how the rotation enters the model. */
  public Rotation rotation() {
    return rotation;
  }

  /** Returns whether points are reweighted. */
  public boolean isRobust() {
    return robust;
  }

  /**
   * Fits the six models and tests five of them against the sixth.
   *
   * @throws ScaleTestException if the points have no answer
   */
  public Result run(CommonPoints points) {
    return new Result(this, points);
  }

  /**
   * Fits {@link Model#ZERO} and {@link Model#SINGLE} without a test, for points that allow none:
   * three points, a flat site, or points without any height.
   *
   * @throws ScaleTestException if the points do not determine seven parameters
   */
  public TestResult fitSimilarity(CommonPoints points) {
    return new TestResult(SpatialFamily.untested(this, points), PointColumns.inSpace(points));
  }

  /**
   * Takes the step from sums of squares to decisions, as for a published table.
   *
   * @param pointCount n, the number of control points
   * @param sum S, the sum of squared residuals of the three-scale model; positive
   * @param constrainedSums S_H of the models to test, each at least S. A model left out is not a
   *     candidate
   */
  public Decision decide(int pointCount, double sum, Map<Model, Double> constrainedSums) {
    if (pointCount < MINIMUM_POINTS) {
      throw ModelFamily.tooFew(MINIMUM_POINTS, pointCount);
    }
    Map<Model, Statistic> tests = new EnumMap<>(Model.class);
    for (Map.Entry<Model, Double> entry : constrainedSums.entrySet()) {
      double excess = entry.getValue() - sum;
      if (!(sum > 0 && excess >= 0 && Double.isFinite(excess))) {
        throw new IllegalArgumentException(
            "The sums must be finite, with 0 < S <= S_H; those of "
                + entry.getKey().id()
                + " are not.");
      }
      if (entry.getKey() != Model.THREE) {
        tests.put(
            entry.getKey(),
            Statistic.of(
                entry.getKey().constraint().count(), 3 * pointCount - 9, excess, sum, 1, alpha));
      }
    }
    return Decision.of(tests);
  }

  /** The six fits, the five tests and the verdict for one set of points. */
  public static final class Result extends TestResult {
    private final ScaleTest settings;

    private Result(ScaleTest settings, CommonPoints points) {
      super(SpatialFamily.tested(settings, points), PointColumns.inSpace(points));
      this.settings = settings;
    }

    /** Returns the test that gave this result, with its options. */
    public ScaleTest settings() {
      return settings;
    }

    /** Returns the verdict; see {@link Decision#selected()}. */
    public Model selected() {
      return (Model) verdict().orElseThrow();
    }

    /** Returns the five tests, simplest model first. */
    @Override
    public Map<Model, FTest> tests() {
      Map<Model, FTest> tests = new EnumMap<>(Model.class);
      super.tests().forEach((model, test) -> tests.put((Model) model, test));
      return Collections.unmodifiableMap(tests);
    }

    /** Returns a model's test against {@link Model#THREE}, which itself has none. */
    public FTest test(Model model) {
      FTest test = super.tests().get(model);
      if (test == null) {
        throw new IllegalArgumentException(
            "The three-scale model is the alternative, and has no test.");
      }
      return test;
    }

    /** Tests any hypothesis against the three-scale model. */
    public FTest test(Constraint constraint) {
      if (constraint.count() == 0) {
        return test(Model.THREE);
      }
      return FTest.of(
          adjustment.test(
              adjustment.solve(constraint.matrix()),
              adjustment.general,
              correction,
              settings.alpha));
    }

    /** Returns the fit of one of the six models. */
    public Fit fit(Model model) {
      return super.fit(model);
    }

    /** Fits the three-scale model under any constraint. */
    public Fit fit(Constraint constraint) {
      Estimate estimate = adjustment.solve(constraint.matrix());
      return new Fit(
          columns, adjustment, estimate, new Influence(adjustment, List.of(estimate)), correction);
    }
  }
}
