package org.triscale.engine.distortion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.triscale.engine.Diagnostics;
import org.triscale.engine.Role;
import org.triscale.engine.distortion.Confirmation.Outlier;
import org.triscale.engine.internal.math.Distributions;
import org.triscale.engine.internal.math.Ranking;

/**
 * Judges the control points under the estimated errors.
 *
 * <p>A blunder passes for noise and so hides itself. Suspects are therefore set aside, the errors
 * are estimated from the rest, and each suspect is judged by how far the rest miss it. The first
 * suspects are those of the ordinary test. Weak heights put sound points among them, and those come
 * back. Distortion hides blunders from that test, and the surface finds them.
 */
final class OutlierSearch<M> {
  /** After this many rounds no more points are set aside. */
  private static final int SEARCHING_ROUNDS = 3;

  /**
   * Real distortion is rougher in some places than in others, so its misses have long tails. They
   * are judged as if the variance were known with no more than these degrees of freedom.
   */
  private static final double DISTORTED_DF = 8;

  private final Problem<M> problem;
  private final int[] control;
  private final double level;
  private final BitSet aside = new BitSet();
  private final BitSet suspected = new BitSet();
  private final List<Outlier> outliers = new ArrayList<>();
  private Round<M> round;

  OutlierSearch(Problem<M> problem, int[] suspects) {
    this.problem = problem;
    control = having(problem.stations(), Role.CONTROL);
    level = Diagnostics.FALSE_ALARM_RATE / (2 * control.length);
    for (int point : suspects) {
      aside.set(point);
    }
    suspected.or(aside);
    round = new Round<>(problem, kept());
    for (int count = 1; ; count++) {
      boolean changed = readmit();
      // Points that have just come back may well explain what the others now seem to miss.
      if (!changed && count <= SEARCHING_ROUNDS) {
        changed = suspectMore();
      }
      if (!changed) {
        break;
      }
      round = new Round<>(problem, kept());
    }
  }

  static int[] having(Stations stations, Role role) {
    int[] points = new int[stations.size()];
    int count = 0;
    for (int point = 0; point < points.length; point++) {
      if (stations.role(point) == role) {
        points[count++] = point;
      }
    }
    return count == points.length ? points : Arrays.copyOf(points, count);
  }

  /** The round without the outliers. */
  Round<M> round() {
    return round;
  }

  /** The outliers, the furthest off first. */
  List<Outlier> outliers() {
    Ranking ranking = new Ranking(Integer.MAX_VALUE, -1);
    for (int k = 0; k < outliers.size(); k++) {
      ranking.offer(k, outliers.get(k).misfit());
    }
    List<Outlier> sorted = new ArrayList<>();
    for (int k : ranking.toArray()) {
      sorted.add(outliers.get(k));
    }
    return List.copyOf(sorted);
  }

  private int[] kept() {
    if (aside.isEmpty()) {
      return control;
    }
    int[] kept = new int[control.length - aside.cardinality()];
    int count = 0;
    for (int point : control) {
      if (!aside.get(point)) {
        kept[count++] = point;
      }
    }
    return kept;
  }

  /** Takes back the suspects that the rest do not contradict, and says whether there were any. */
  private boolean readmit() {
    outliers.clear();
    if (aside.isEmpty()) {
      return false;
    }
    double[] critical = {critical(Component.HORIZONTAL), critical(Component.VERTICAL)};
    double[] noise = {
      round.errors(Component.HORIZONTAL).noise(), round.errors(Component.VERTICAL).noise()
    };
    boolean changed = false;
    for (int point = aside.nextSetBit(0); point >= 0; point = aside.nextSetBit(point + 1)) {
      problem.checkpoint().run();
      Validation.Miss miss = round.validation.outside(point);
      double[] variances = round.surface.variances(problem.stations().source(point));
      boolean contradicted = false;
      double squared = 0;
      for (Component component : Component.values()) {
        int b = component.ordinal();
        double own = noise[b] * noise[b] * round.groupings.get(b).variance(point);
        for (int axis = component.firstAxis; axis < component.firstAxis + component.axes; axis++) {
          miss.variances()[axis] = variances[axis] + own;
        }
        contradicted |= miss.standardised(component) > critical[b];
        squared += Double.isNaN(miss.squared(component)) ? 0 : miss.squared(component);
      }
      if (contradicted) {
        boolean inPosition = miss.standardised(Component.HORIZONTAL) > critical[0];
        outliers.add(new Outlier(point, Math.sqrt(squared), inPosition));
      } else {
        aside.clear(point);
        changed = true;
      }
    }
    return changed;
  }

  /** Sets aside the points that the others miss most, if they might be contradicted. */
  private boolean suspectMore() {
    int kept = round.control.length;
    // The errors of a handful of points are too uncertain to overrule the ordinary test.
    if (kept < 2 * Confirmation.MINIMUM_POINTS) {
      return false;
    }
    double[] bounds = {inside(Component.HORIZONTAL), inside(Component.VERTICAL)};
    Ranking ranking = new Ranking(Math.max(1, kept / 20), 1);
    for (Validation.Miss miss : round.misses) {
      double worst = 0;
      for (Component component : Component.values()) {
        double ratio = miss.standardised(component) / bounds[component.ordinal()];
        worst = ratio > worst ? ratio : worst;
      }
      if (!suspected.get(miss.point())) {
        ranking.offer(miss.point(), worst);
      }
    }
    int[] more = ranking.toArray();
    for (int point : more) {
      aside.set(point);
      suspected.set(point);
    }
    return more.length > 0;
  }

  /** The standardised miss that a sound point outside the fit passes at the false-alarm rate. */
  private double critical(Component component) {
    double df = redundancy(component);
    if (round.surface.collocation(component).covariance.hasSignal()) {
      df = Math.min(df, DISTORTED_DF);
    }
    return df < 1 ? Double.POSITIVE_INFINITY : Distributions.criticalF(level, component.axes, df);
  }

  /** What that value becomes for a point whose own miss is part of the estimated variance. */
  private double inside(Component component) {
    double df = redundancy(component);
    int q = component.axes;
    if (df - q < 1) {
      return Double.POSITIVE_INFINITY;
    }
    double outside = Distributions.criticalF(level, q, df - q);
    return df * outside / (df - q + q * outside);
  }

  /** The component's rows less its share of the parameters. */
  private double redundancy(Component component) {
    int rows = component.axes * round.groupings.get(component.ordinal()).points.length;
    return rows - round.surface.trend().size() * (component == Component.HORIZONTAL ? 0.6 : 0.4);
  }
}
