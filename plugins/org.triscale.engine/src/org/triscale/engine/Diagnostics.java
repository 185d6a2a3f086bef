package org.triscale.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.triscale.engine.internal.diagnostics.BlunderSearch;
import org.triscale.engine.internal.diagnostics.Discordances;
import org.triscale.engine.internal.diagnostics.MoransI;
import org.triscale.engine.internal.math.Dense;
import org.triscale.engine.internal.math.Distributions;
import org.triscale.engine.internal.solver.Adjustment;
import org.triscale.engine.internal.solver.Observations;

/**
 * Checks of what the F test assumes: no blunders, independent errors of the stated size, small
 * rotations and a network that can tell the scales apart.
 *
 * <p>Each finding is computed when first asked for, and none changes a fit. Those that call for a
 * warning are a non-empty {@link #outliers()}, {@link #weakGeometry()}, {@link #largeRotation()} or
 * {@link #checksDisagree}, a significant {@link #correlation()} and a rejected {@link
 * #varianceTest()}. What is said here of the three-scale model holds for the most general of the
 * {@linkplain TestResult#models() models fitted}.
 */
public final class Diagnostics {
  /** How often each warning fires, at most and roughly, on a clean, well-spread network. */
  public static final double FALSE_ALARM_RATE = BlunderSearch.FALSE_ALARM_RATE;

  /** The probability of detection to which {@link Power} refers. */
  public static final double POWER = 0.8;

  /** Datums differ by about 1 ppm, so a scale known worse than that says little. */
  private static final double WEAK_SCALE = 1e-6;

  /** Models' errors at the same points are correlated, so this level gives the stated rate. */
  private static final double DISAGREEMENT_LEVEL = 0.05;

  /** However many the points, an RMS less than a tenth apart is not a clear preference. */
  private static final double CLEARLY_WORSE = 1.1;

  /** In the plane, two scales are weak if one is known this many times worse than a common one. */
  private static final double NARROW_NETWORK = 10;

  private final TestResult result;
  private @Nullable BlunderSearch search;
  private @Nullable Correlation correlation;
  private @Nullable Power power;

  /**
   * A point's externally studentised residual under the three-scale model, against the control
   * points that are not outliers.
   *
   * @param misfit how far the point lies from where the fit without the outliers puts it, in metres
   * @param statistic F(3, df) for a sound point; NaN where the other points allow no test
   * @param critical the value that any sound point of the network passes at the false-alarm rate
   * @param p the p-value, multiplied by the number of control points and at most 1
   * @param outlier whether this is a control point that is flagged
   */
  public record PointTest(
      int point, double misfit, double statistic, double critical, double p, boolean outlier) {}

  /** A control point, and the other verdict that the test gives without it. */
  public record DecisivePoint(int point, Model verdictWithout) {}

  /**
   * The two-sided χ² test of whether the three-scale residuals agree with the sigmas given.
   *
   * @param chiSquared vᵀPv with the given weights; a robust run leaves out points of no weight
   * @param sigma0 the ratio of the errors found to the sigmas given
   * @param lower the least sigma0 that is accepted at the false-alarm rate
   * @param upper the greatest
   */
  public record VarianceTest(
      double chiSquared,
      int df,
      double sigma0,
      double lower,
      double upper,
      double p,
      boolean rejected) {}

  /**
   * The smallest true scale differences that the tests detect with probability {@link #POWER}, as
   * plain ratios. A smaller difference may well exist where a test does not reject.
   *
   * @param xy of f1 from f2, by the test of {@link Model#XY}
   * @param yz of f2 from f3
   * @param xz of f1 from f3
   * @param oneAxis of each scale from the two others, by the test of {@link Model#SINGLE}
   * @param commonScale of one common scale from zero, by the test of zero against single
   */
  public record Power(double xy, double yz, double xz, Vector3 oneAxis, double commonScale) {}

  /**
   * The worst-determined scale of the three-scale model.
   *
   * @param axis 0, 1, 2 for X, Y, Z or for east, north, up
   * @param standardDeviation a plain ratio, above 1e-6
   */
  public record WeakGeometry(int axis, double standardDeviation) {}

  /**
   * A rotation too large for the linear model.
   *
   * @param angle θ, in radians about its own axis
   * @param falseScale 1 - cos θ, about θ²/2: the scale that the linear model sees across that axis
   */
  public record LargeRotation(double angle, double falseScale) {}

  /**
   * Moran's I of the three-scale residuals, outliers aside. Where neighbours' residuals agree, the
   * points are worth fewer independent ones: every F is too large, and a rejection may be spurious.
   *
   * @param moransI near 1 where neighbours have the same residual
   * @param expected its mean for independent errors
   * @param z its standard score
   * @param p the one-sided p-value, approximated by Student's t
   * @param pointCount the points used: a fixed sample of 1000 in larger networks
   * @param significant whether to warn
   */
  public record Correlation(
      double moransI, double expected, double z, double p, int pointCount, boolean significant) {}

  /**
   * Another model that predicts points clearly better than the one in use.
   *
   * @param byCheckPoints whether the check points say so, rather than leave-one-out
   * @param rmsInUse metres
   * @param rmsPreferred metres
   */
  public record Disagreement(
      Model preferred, boolean byCheckPoints, double rmsInUse, double rmsPreferred) {}

  /**
   * A model of either family that predicts points clearly better than the one in use.
   *
   * @param byCheckPoints whether the check points say so, rather than leave-one-out
   * @param rmsInUse metres
   * @param rmsPreferred metres
   */
  public record Preference(
      ModelKind preferred, boolean byCheckPoints, double rmsInUse, double rmsPreferred) {}

  Diagnostics(TestResult result, @Nullable BlunderSearch search) {
    this.result = result;
    this.search = search;
  }

  /** Returns the control points that the others contradict, worst first. They stay in the fits. */
  public List<PointTest> outliers() {
    return Arrays.stream(search().outliers()).mapToObj(this::pointTest).toList();
  }

  /** Returns the outlier test of a point of any role. */
  public PointTest pointTest(int point) {
    BlunderSearch done = search();
    Adjustment clean = done.clean();
    double statistic = done.statistic(point);
    return new PointTest(
        point,
        Dense.norm(clean.general.affine.residual(result.columns, point)),
        statistic,
        done.critical(point),
        done.p(point, statistic),
        result.columns.isControl(point) && clean.observations.factor(point) == 0);
  }

  /**
   * Returns each control point whose removal alone changes the verdict, with the verdict without
   * it. A clean network has some whenever an F lies near its critical value, so this is no warning.
   */
  public SortedMap<Integer, ModelKind> verdictsWithout() {
    SortedMap<Integer, ModelKind> verdicts = new TreeMap<>();
    result
        .influence
        .changedVerdicts()
        .forEach((point, model) -> verdicts.put(point, result.family.models.get(model)));
    return verdicts;
  }

  /**
   * Returns {@link #verdictsWithout()} for a test in space, in the points' order.
   *
   * @throws IllegalStateException in the plane
   */
  public List<DecisivePoint> decisivePoints() {
    requireSpace();
    return verdictsWithout().entrySet().stream()
        .map(entry -> new DecisivePoint(entry.getKey(), (Model) entry.getValue()))
        .toList();
  }

  private void requireSpace() {
    if (result.isPlane()) {
      throw new IllegalStateException("This form of the finding exists only for models in space.");
    }
  }

  /** Returns the global test of the variance factor, if sigmas or covariances were given. */
  public Optional<VarianceTest> varianceTest() {
    Adjustment leastSquares = result.leastSquares;
    Adjustment adjustment = result.adjustment;
    if (!result.points().isWeighted() || adjustment.degreesOfFreedom() == 0) {
      return Optional.empty();
    }
    Adjustment tested = leastSquares;
    if (result.family.robust) {
      Observations kept = leastSquares.observations.without(adjustment.observations.setAside());
      tested = Objects.requireNonNullElse(leastSquares.attempt(kept), adjustment);
    }
    double sum = tested.general.sum;
    int df = tested.degreesOfFreedom();
    double p =
        2
            * Math.min(
                Distributions.lowerChiSquared(sum, df), Distributions.upperChiSquared(sum, df));
    double lower = Math.sqrt(Distributions.criticalChiSquared(1 - FALSE_ALARM_RATE / 2, df) / df);
    double upper = Math.sqrt(Distributions.criticalChiSquared(FALSE_ALARM_RATE / 2, df) / df);
    return Optional.of(
        new VarianceTest(sum, df, Math.sqrt(sum / df), lower, upper, p, p < FALSE_ALARM_RATE));
  }

  /**
   * Returns the scale differences that this network detects, at the test's level. The plane has
   * only {@code xy}, east from north, and the common scale; without a test there is only the
   * latter.
   */
  public synchronized Power power() {
    if (power == null) {
      Fit single = result.fit(result.family.models.get(1));
      double common = detectable(1, single) * single.standardDeviations().scale().x();
      double none = Double.NaN;
      power =
          result.family.tested
              ? power(common)
              : new Power(none, none, none, new Vector3(none, none, none), common);
    }
    return power;
  }

  private Power power(double common) {
    double[][] c = general().covarianceAtCentroid();
    double xy = c[6][6] + c[7][7] - 2 * c[6][7];
    double yz = result.isPlane() ? Double.NaN : c[7][7] + c[8][8] - 2 * c[7][8];
    double xz = result.isPlane() ? Double.NaN : c[6][6] + c[8][8] - 2 * c[6][8];
    // The determinant of the covariance of any two of the three differences.
    double between = (xz - xy - yz) / 2;
    double determinant = Math.max(0, xy * yz - between * between);
    double one = detectable(1, general());
    Vector3 oneAxis =
        determinant == 0
            ? Vector3.ZERO
            : new Vector3(
                    Math.sqrt(determinant / yz),
                    Math.sqrt(determinant / xz),
                    Math.sqrt(determinant / xy))
                .times(detectable(2, general()));
    return new Power(
        one * Math.sqrt(xy), one * Math.sqrt(yz), one * Math.sqrt(xz), oneAxis, common);
  }

  /**
   * Returns the worst scale of the three-scale model, if its standard deviation passes 1 ppm. That
   * is usual on a site, so in the plane it must also be ten times that of a common scale, as it is
   * in a narrow strip. Empty without a test.
   */
  public Optional<WeakGeometry> weakGeometry() {
    Vector3 deviations = general().standardDeviations().scale();
    int axis = deviations.y() > deviations.x() ? 1 : 0;
    axis = deviations.z() > deviations.get(axis) ? 2 : axis;
    double limit = WEAK_SCALE;
    if (result.isPlane()) {
      limit =
          Math.max(
              limit,
              NARROW_NETWORK * result.fit(PlaneModel.SINGLE).standardDeviations().scale().x());
    }
    return result.family.tested && deviations.get(axis) > limit
        ? Optional.of(new WeakGeometry(axis, deviations.get(axis)))
        : Optional.empty();
  }

  /**
   * Returns the rotation, if the linear model is in use and what it neglects reaches a quarter of
   * the standard deviation with which the network measures it.
   */
  public Optional<LargeRotation> largeRotation() {
    return result.family instanceof SpatialFamily spatial && spatial.rotation() == Rotation.SMALL
        ? RotationCheck.of(search().clean(), spatial)
        : Optional.empty();
  }

  /** Returns Moran's I, unless there are fewer than eight points or the fit is exact. */
  public synchronized Optional<Correlation> correlation() {
    if (correlation == null) {
      correlation =
          MoransI.of(search().clean())
              .map(
                  i ->
                      new Correlation(
                          i.statistic(),
                          i.expected(),
                          i.z(),
                          i.p(),
                          i.pointCount(),
                          i.isSignificant()))
              .orElse(null);
    }
    return Optional.ofNullable(correlation);
  }

  /**
   * Returns the model that check points, or else leave-one-out, clearly prefer to the one in use.
   * It is never one that the test rejects.
   */
  public Optional<Preference> preferredTo(ModelKind inUse) {
    Optional<Preference> byChecks = preference(inUse, Role.CHECK);
    return byChecks.isPresent() ? byChecks : preference(inUse, Role.CONTROL);
  }

  /**
   * Returns {@link #preferredTo} for a model in space.
   *
   * @throws IllegalStateException in the plane
   */
  public Optional<Disagreement> checksDisagree(Model inUse) {
    requireSpace();
    return preferredTo(inUse)
        .map(
            other ->
                new Disagreement(
                    (Model) other.preferred,
                    other.byCheckPoints,
                    other.rmsInUse,
                    other.rmsPreferred));
  }

  private Optional<Preference> preference(ModelKind inUse, Role role) {
    int count = result.points().count(role);
    int rows = result.columns.dimensions() * count;
    // Among models that fit to rounding level, the control points have nothing to choose by.
    boolean exact = role == Role.CONTROL && result.fit(inUse).isExact();
    if (count == 0 || exact) {
      return Optional.empty();
    }
    double ratio =
        Math.max(CLEARLY_WORSE, Math.sqrt(Distributions.criticalF(DISAGREEMENT_LEVEL, rows, rows)));
    double own = externalRms(inUse, role);
    double best = own;
    ModelKind preferred = inUse;
    for (ModelKind model : result.family.models) {
      FTest test = result.tests().get(model);
      if (test != null && test.rejected()) {
        continue;
      }
      // Simplest first: a later model has to be clearly better than the best so far.
      double rms = Math.max(externalRms(model, role), result.adjustment.rounding.level());
      if (own > ratio * rms && (preferred.equals(inUse) || best > CLEARLY_WORSE * rms)) {
        best = rms;
        preferred = model;
      }
    }
    return preferred.equals(inUse)
        ? Optional.empty()
        : Optional.of(
            new Preference(preferred, role == Role.CHECK, own, externalRms(preferred, role)));
  }

  private double externalRms(ModelKind model, Role role) {
    return role == Role.CHECK ? result.fit(model).rmsCheck() : result.fit(model).rmsLeaveOneOut();
  }

  /** The departure, in standard deviations, that a test with q constraints detects. */
  private double detectable(int q, Fit alternative) {
    return Math.sqrt(
        Distributions.noncentrality(result.alpha(), POWER, q, alternative.degreesOfFreedom()));
  }

  private Fit general() {
    return result.fit(result.family.models.get(result.family.models.size() - 1));
  }

  private synchronized BlunderSearch search() {
    if (search == null) {
      search =
          new BlunderSearch(new Discordances(result.leastSquares, result.influence.largestFall()));
    }
    return search;
  }
}
