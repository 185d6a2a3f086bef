package org.triscale.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.triscale.engine.ScaleTestException.Reason;
import org.triscale.engine.internal.math.Dense;
import org.triscale.engine.internal.math.Distributions;
import org.triscale.engine.internal.math.Ranking;
import org.triscale.engine.internal.plane.HeightRegression;
import org.triscale.engine.internal.solver.Statistic;

/**
 * Target height minus source height, fitted as a function of the source's east and north from the
 * control points that have a height.
 *
 * <p>Each {@link HeightModel} is tested against the next. The choice moves on only while the test
 * rejects and the next model leaves two degrees of freedom. One or two points allow no test, and
 * give a constant. A robust run leaves the {@linkplain #outliers() outliers} out of the fit.
 */
public final class HeightFit {
  private static final int SPARE = 2;

  /** Residuals below this many metres are the rounding of arithmetic. */
  private static final double ROUNDING = 1e-9;

  /** Rounding leaves about this much redundancy at a point that has none. */
  private static final double NO_REDUNDANCY = 1e-10;

  /** Up to this many points, outliers are set aside one by one; beyond it, all at once. */
  private static final int ONE_BY_ONE = 30;

  private static final int MAX_ROUNDS = 8;

  /** Two further models are tried, and both together should seldom raise a false alarm. */
  private static final double CLEARLY_BETTER = Diagnostics.FALSE_ALARM_RATE / 10;

  private final CommonPoints points;
  private final Differences differences = new Differences();
  private final int[] control;
  private final List<Integer> outliers = new ArrayList<>();
  private final BitSet inFit = new BitSet();
  private final HeightRegression regression;
  private final Map<HeightModel, FTest> tests = new EnumMap<>(HeightModel.class);
  private final @Nullable HeightModel selected;
  private final HeightModel model;
  private final double alpha;

  HeightFit(PlaneTest settings, CommonPoints given, @Nullable HeightModel chosen) {
    points = given.withFrames(Frame.CARTESIAN, Frame.CARTESIAN);
    control = withHeights(Role.CONTROL);
    for (int point : control) {
      if (!(differences.weight(point) > 0 && Double.isFinite(differences.weight(point)))) {
        throw new ScaleTestException(
            Reason.INVALID_COVARIANCE,
            "The height of point " + point + " needs a sigma above zero.",
            point);
      }
    }
    HeightRegression all = new HeightRegression(differences, control);
    if (chosen != null && chosen.parameterCount() > all.determined()) {
      throw new ScaleTestException(
          control.length < chosen.parameterCount()
              ? Reason.TOO_FEW_POINTS
              : Reason.POINTS_ON_A_LINE,
          "The "
              + control.length
              + " control points that have heights do not determine the height model "
              + chosen.id()
              + ".");
    }
    HeightRegression clean = withoutOutliers(all);
    boolean usable = chosen == null || chosen.parameterCount() <= clean.determined();
    regression = settings.isRobust() && usable ? clean : all;
    Arrays.stream(regression.used()).forEach(inFit::set);
    alpha = settings.alpha();
    HeightModel reached = choose(regression, tests);
    selected = tests.isEmpty() ? null : reached;
    model = chosen == null ? reached : chosen;
  }

  /** Walks through the models, and records the tests that it makes. */
  private HeightModel choose(HeightRegression fit, Map<HeightModel, FTest> made) {
    int count = fit.used().length;
    if (count > 0 && count <= SPARE) {
      return HeightModel.CONSTANT;
    }
    HeightModel current = HeightModel.NONE;
    for (HeightModel next : EnumSet.range(HeightModel.CONSTANT, HeightModel.QUADRATIC)) {
      int fewer = current.parameterCount();
      int more = next.parameterCount();
      if (more > fit.determined() || count - more < SPARE || isExact(fit, fewer)) {
        break;
      }
      FTest test =
          FTest.of(
              Statistic.of(
                  more - fewer, count - more, fit.gain(fewer, more), fit.sum(more), 1, alpha));
      made.put(current, test);
      if (!test.rejected()) {
        break;
      }
      current = next;
    }
    return current;
  }

  private boolean isExact(HeightRegression fit, int terms) {
    return Arrays.stream(fit.used())
        .allMatch(point -> Math.abs(fit.residual(point, terms)) <= ROUNDING);
  }

  /**
   * Tests each externally studentised residual. A blunder would hide an inclination from the tests
   * of the models, so the points are judged by the most general model that leaves room for it.
   */
  private HeightRegression withoutOutliers(HeightRegression all) {
    HeightRegression fit = all;
    for (int round = 0; round < MAX_ROUNDS && 2 * fit.used().length > control.length + 1; round++) {
      int[] found = contradicted(fit);
      if (found.length == 0) {
        break;
      }
      BitSet removed = new BitSet();
      for (int point : found) {
        outliers.add(point);
        removed.set(point);
      }
      fit =
          new HeightRegression(
              differences,
              Arrays.stream(fit.used()).filter(point -> !removed.get(point)).toArray());
    }
    return fit;
  }

  private int[] contradicted(HeightRegression fit) {
    int count = fit.used().length;
    int terms = 0;
    for (HeightModel each : HeightModel.values()) {
      boolean roomy =
          count >= 2 * each.parameterCount() + 1 && each.parameterCount() <= fit.determined();
      terms = roomy ? each.parameterCount() : terms;
    }
    int df = count - terms - 1;
    if (df < SPARE || isExact(fit, terms)) {
      return new int[0];
    }
    double critical = Distributions.criticalF(Diagnostics.FALSE_ALARM_RATE / control.length, 1, df);
    // F = fall·df/(S - fall) passes the critical value where the fall passes this share of S.
    Ranking worst =
        new Ranking(
            count <= ONE_BY_ONE ? 1 : count / 4, fit.sum(terms) * critical / (df + critical));
    for (int point : fit.used()) {
      double redundancy = redundancy(fit, point, terms);
      if (redundancy > NO_REDUNDANCY) {
        worst.offer(
            point,
            differences.weight(point) * Math.pow(fit.residual(point, terms), 2) / redundancy);
      }
    }
    return worst.toArray();
  }

  private double redundancy(HeightRegression fit, int point, int terms) {
    return 1 - differences.weight(point) * fit.cofactor(point, terms);
  }

  /** Returns the model that the tests choose; empty where there are too few points for a test. */
  public Optional<HeightModel> selected() {
    return Optional.ofNullable(selected);
  }

  /** Returns the model in use, to which all the figures below belong. */
  public HeightModel model() {
    return model;
  }

  /**
   * Returns a more general model that fits far better than the one in use. The tests stop at the
   * first model that the next does not improve on, and so miss a dome that has no inclination.
   */
  public Optional<HeightModel> preferred() {
    HeightModel best = model;
    for (HeightModel wider : HeightModel.values()) {
      int fewer = best.parameterCount();
      int more = wider.parameterCount();
      int df = regression.used().length - more;
      if (more > fewer
          && more <= regression.determined()
          && df >= SPARE
          && !isExact(regression, fewer)
          && Statistic.of(
                  more - fewer,
                  df,
                  regression.gain(fewer, more),
                  regression.sum(more),
                  1,
                  CLEARLY_BETTER)
              .rejected()) {
        best = wider;
      }
    }
    return best == model ? Optional.empty() : Optional.of(best);
  }

  /**
   * Returns by how many metres the differences change from end to end of points that lie on one
   * line, if that slope is significant. No model follows it, since a line determines no plane.
   */
  public OptionalDouble riseAlongLine() {
    int[] used = regression.used();
    int df = used.length - 2;
    if (df < 1
        || regression.determined() >= HeightModel.PLANE.parameterCount()
        || isExact(regression, 1)) {
      return OptionalDouble.empty();
    }
    AlongLine along = new AlongLine();
    HeightRegression line = new HeightRegression(along, used);
    if (line.determined() < 2
        || line.gain(1, 2) * df <= Distributions.criticalF(alpha, 1, df) * line.sum(2)) {
      return OptionalDouble.empty();
    }
    DoubleSummaryStatistics chainages =
        Arrays.stream(used).mapToDouble(point -> along.position(point, 0)).summaryStatistics();
    return OptionalDouble.of(
        Math.abs(line.coefficients(2)[1]) * (chainages.getMax() - chainages.getMin()));
  }

  /** Returns the tests that were made, each of a model against the next. */
  public Map<HeightModel, FTest> tests() {
    return Collections.unmodifiableMap(tests);
  }

  /** Returns the number of control points that have a height. */
  public int controlCount() {
    return control.length;
  }

  /** Returns a point's role in this fit. A point without a height is excluded. */
  public Role role(int point) {
    return points.hasHeight(point) ? points.role(point) : Role.EXCLUDED;
  }

  /** Returns the number of points in the fit less the number of coefficients. */
  public int degreesOfFreedom() {
    return regression.used().length - model.parameterCount();
  }

  /** Returns the source east and north, as x and y, from which the offsets e and n count. */
  public Vector3 origin() {
    return new Vector3(regression.origin()[0], regression.origin()[1], 0);
  }

  /** Returns the factors of 1, e, n, e², e·n and n², for metres. Those not in the model are 0. */
  public double[] coefficients() {
    return regression.coefficients(model.parameterCount());
  }

  /** Returns the 6×6 covariance of {@link #coefficients()}; NaN where there is no redundancy. */
  public double[][] covariance() {
    return regression.covariance(model.parameterCount(), Math.pow(sigma0(), 2));
  }

  /** Returns the fitted difference at a source position. */
  public double differenceAt(double east, double north) {
    return Dense.dot(
        coefficients(), HeightRegression.terms(east - origin().x(), north - origin().y()));
  }

  /** Returns the standard deviation of unit weight; NaN where there is no redundancy. */
  public double sigma0() {
    return degreesOfFreedom() > 0
        ? Math.sqrt(regression.sum(model.parameterCount()) / degreesOfFreedom())
        : Double.NaN;
  }

  /** Returns target height minus transformed source height; NaN for a point without a height. */
  public double residual(int point) {
    return points.hasHeight(point)
        ? regression.residual(point, model.parameterCount())
        : Double.NaN;
  }

  /** Returns the share of an error that shows in a point's residual; NaN outside the fit. */
  public double redundancy(int point) {
    return inFit.get(point)
        ? Math.max(0, redundancy(regression, point, model.parameterCount()))
        : Double.NaN;
  }

  /** Returns the RMS residual of the control points in metres; NaN where there is no redundancy. */
  public double rms() {
    return degreesOfFreedom() > 0 ? rms(control, this::residual) : Double.NaN;
  }

  /** Returns the same for each control point as the others predict it; NaN if they cannot. */
  public double rmsLeaveOneOut() {
    return rms(
        control,
        point -> {
          double share = inFit.get(point) ? redundancy(point) : 1;
          return share > NO_REDUNDANCY ? residual(point) / share : Double.NaN;
        });
  }

  /** Returns the same for the check points that have a height; NaN if there are none. */
  public double rmsCheck() {
    return rms(withHeights(Role.CHECK), this::residual);
  }

  /** Returns the control points whose heights the others contradict, in the order found. */
  public List<Integer> outliers() {
    return Collections.unmodifiableList(outliers);
  }

  private int[] withHeights(Role role) {
    return Arrays.stream(points.indices(role)).filter(points::hasHeight).toArray();
  }

  private static double rms(int[] indices, IntToDoubleFunction error) {
    return Math.sqrt(
        Arrays.stream(indices).mapToDouble(error).map(v -> v * v).sum() / indices.length);
  }

  /** The differences of points on a line, with the distance along it in place of east. */
  private final class AlongLine extends Differences {
    private final Vector3 centre = origin();
    private final double bearing;

    AlongLine() {
      Vector3 end =
          Arrays.stream(regression.used())
              .mapToObj(this::offset)
              .max(Comparator.comparingDouble(Vector3::norm))
              .orElseThrow();
      bearing = Math.atan2(end.x(), end.y());
    }

    private Vector3 offset(int point) {
      return new Vector3(super.position(point, 0), super.position(point, 1), 0).minus(centre);
    }

    @Override
    public double position(int point, int axis) {
      return axis == 0
          ? offset(point).dot(new Vector3(Math.sin(bearing), Math.cos(bearing), 0))
          : 0;
    }
  }

  private class Differences implements HeightRegression.Heights {
    @Override
    public double position(int point, int axis) {
      return points.column(axis)[point];
    }

    @Override
    public double difference(int point) {
      return points.column(5)[point] - points.column(2)[point];
    }

    @Override
    public double weight(int point) {
      return points.isWeighted() ? 1 / points.covariance(point, Matrix3.IDENTITY).zz() : 1;
    }
  }
}
