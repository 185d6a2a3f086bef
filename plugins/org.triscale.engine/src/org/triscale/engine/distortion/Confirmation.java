package org.triscale.engine.distortion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.triscale.engine.Diagnostics;
import org.triscale.engine.Role;
import org.triscale.engine.Vector3;
import org.triscale.engine.distortion.Problem.Hypothesis;
import org.triscale.engine.internal.math.Distributions;
import org.triscale.engine.internal.math.Sample;

/**
 * A family of models tested under errors that are estimated from the points, and the surface that
 * follows their distortion. Time and memory grow in proportion to the number of points. Immutable
 * and thread safe.
 *
 * @param <M> what the caller calls its models
 */
public final class Confirmation<M> {
  /**
   * A control point that the others contradict, even with the estimated errors allowed for.
   *
   * @param misfit how far it lies from where the others put it, in metres
   * @param inPosition whether its position is contradicted, and not only its height
   */
  public record Outlier(int point, double misfit, boolean inPosition) {}

  /** With fewer control points, nothing is left to estimate the errors from. */
  public static final int MINIMUM_POINTS = 5;

  /** With fewer control points than this, the tests have little power. */
  public static final int FEW_POINTS = 10;

  /** A surface helps if it leaves less than this share of the RMS that there is without it. */
  private static final double HELPFUL = 0.95;

  /** More check points than this are judged by a sample. */
  private static final int CHECKED = 20_000;

  /**
   * A linear function of the parameters, such as the difference of two scales.
   *
   * @param deviation the standard deviation of the estimate, under the estimated errors
   * @param detectable the least true value that its test finds with probability {@link
   *     Diagnostics#POWER}
   */
  public record Contrast(double estimate, double deviation, double detectable) {}

  private final Problem<M> problem;
  private final Round<M> round;
  private final List<Outlier> outliers;
  private final Accuracy leaveOneOut;
  private final Accuracy withoutSurface;
  private final Accuracy check;

  /**
   * Estimates the errors, and runs the tests.
   *
   * @param suspects the control points that an ordinary test takes for outliers
   * @throws Unsolvable if the points allow no confirmation
   */
  public Confirmation(Problem<M> problem, int... suspects) {
    this.problem = problem;
    OutlierSearch<M> search = new OutlierSearch<>(problem, suspects);
    round = search.round();
    outliers = search.outliers();
    leaveOneOut = Validation.accuracy(round.misses);
    withoutSurface = round.withoutSurface();
    List<Validation.Miss> misses = new ArrayList<>();
    for (int point : Sample.of(OutlierSearch.having(problem.stations(), Role.CHECK), CHECKED)) {
      problem.checkpoint().run();
      misses.add(round.validation.outside(point));
    }
    check = Validation.accuracy(misses);
  }

  /** Returns the simplest selectable model that is not rejected. */
  public M selected() {
    return round.selected.model();
  }

  /** Returns the test of each model but the most general one, in the family's order. */
  public Map<M, AdjustedTest> tests() {
    return Collections.unmodifiableMap(round.tests);
  }

  /** Returns the estimated errors of one component; empty if no control point has it. */
  public Optional<Covariance> errors(Component component) {
    return round.groupings.get(component.ordinal()).points.length == 0
        ? Optional.empty()
        : Optional.of(round.errors(component));
  }

  /** Returns the number of control points that were used, which is all but the outliers. */
  public int pointCount() {
    return round.control.length;
  }

  /** Returns the control points that were left out, the furthest off first. */
  public List<Outlier> outliers() {
    return outliers;
  }

  /** Returns what is known of the sum of the design's first parameters times these factors. */
  public Contrast contrast(double... factors) {
    double[][] rows = {Arrays.copyOf(factors, problem.design().size())};
    double deviation = Math.sqrt(round.adjustment.covariance(rows)[0][0]);
    double df = round.adjustment.test(rows, problem.alpha()).df();
    double noncentrality = Distributions.noncentrality(problem.alpha(), Diagnostics.POWER, 1, df);
    return new Contrast(
        round.adjustment.estimate(rows)[0], deviation, deviation * Math.sqrt(noncentrality));
  }

  /** Returns the selected model together with its distortion. */
  public Surface surface() {
    return round.surface;
  }

  /**
   * Returns how well the surface predicts each control point from the others. The covariances stay
   * as estimated from all, which flatters it by up to a tenth or two in a small network.
   */
  public Accuracy leaveOneOut() {
    return leaveOneOut;
  }

  /**
   * Returns by how much the surface misses a point along east, north and up: as the other points
   * predict it, if the surface rests on it. A component that the point lacks is NaN.
   */
  public Vector3 miss(int point) {
    boolean inside = Arrays.binarySearch(round.control, point) >= 0;
    Validation validation = round.validation;
    double[] errors = (inside ? validation.leftOut(point) : validation.outside(point)).errors();
    return new Vector3(errors[0], errors[1], errors[2]);
  }

  /** Returns the leave-one-out errors of an ordinary fit of the selected model to those points. */
  public Accuracy leaveOneOutWithoutSurface() {
    return withoutSurface;
  }

  /** Returns how well the surface predicts the check points. */
  public Accuracy check() {
    return check;
  }

  /** Returns whether one component's signal is clearly more than chance. */
  public boolean isDistorted(Component component) {
    return round.clear[component.ordinal()];
  }

  /** Returns whether one component of the surface is more than noise, and predicts better. */
  public boolean helps(Component component) {
    return isDistorted(component)
        && leaveOneOut.of(component) < HELPFUL * withoutSurface.of(component);
  }

  /** Returns whether some component helps, and the other does not spoil the gain. */
  public boolean helps() {
    return (helps(Component.HORIZONTAL) || helps(Component.VERTICAL))
        && leaveOneOut.rms() < withoutSurface.rms();
  }

  /** Returns the residuals' correlation against distance. It is computed anew for each call. */
  public Correlogram correlogram(Component component) {
    try {
      return Correlogram.of(problem.stations(), round, component);
    } catch (Unsolvable sampleWithoutAnswer) {
      return new Correlogram(List.of());
    }
  }

  /**
   * Tests one set of a model's parameters for all regions against one set for each, under errors
   * that are estimated with a set for each. Rejection means that the regions differ.
   *
   * @param regions each region's points, in rising order
   * @return empty unless there are 2 to 16 regions, each of which determines the model
   */
  public Optional<AdjustedTest> chow(M model, List<int[]> regions) {
    List<int[]> control = new ArrayList<>();
    for (int[] points : regions) {
      int[] kept = new int[points.length];
      int count = 0;
      for (int point : points) {
        if (Arrays.binarySearch(round.control, point) >= 0) {
          kept[count++] = point;
        }
      }
      control.add(Arrays.copyOf(kept, count));
    }
    for (Hypothesis<M> hypothesis : problem.family()) {
      if (hypothesis.model().equals(model)) {
        return Chow.test(problem, problem.design().constrained(hypothesis.rows()), control);
      }
    }
    throw new IllegalArgumentException("The family has no model " + model + ".");
  }
}
