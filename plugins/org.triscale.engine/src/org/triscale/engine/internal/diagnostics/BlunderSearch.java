package org.triscale.engine.internal.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.triscale.engine.internal.math.Distributions;
import org.triscale.engine.internal.math.Ranking;
import org.triscale.engine.internal.solver.Adjustment;
import org.triscale.engine.internal.solver.Observations;

/**
 * Finds the control points that the others contradict, under the general model with the given
 * weights.
 *
 * <p>The externally studentised residual of a point that gives r equations is F(r, df - r), and is
 * tested at the false-alarm rate divided by the number of points. Blunders hide each other, so
 * suspects are set aside first, and each is then judged against the fit of the rest. Four points
 * allow no test.
 */
public final class BlunderSearch {
  /** How often the search flags some point of a clean network. */
  public static final double FALSE_ALARM_RATE = 0.01;

  /** Up to this many points, suspects are set aside one by one; beyond it, in rounds. */
  private static final int ONE_BY_ONE = 30;

  private static final int MAX_ROUNDS = 6;

  /** The search goes on past insignificant points until this share of all is set aside. */
  private static final double LOOK_AHEAD = 1 / 3.0;

  /**
   * Each insignificant point set aside has trimmed the variance, so what comes after must pass a
   * level this many times stricter. It keeps the false alarms at the stated rate.
   */
  private static final double STRICTER = 10;

  private final Adjustment all;
  private final int count;
  private final Discordances rest;
  private final int[] outliers;

  /**
   * The bounds of a point's statistic for some degrees of freedom.
   *
   * @param ordinary the value below which the p-value, times the number of points, is 1 or more
   */
  private record Bounds(int rows, int df, double ordinary, double critical) {}

  /** A network has at most four kinds of point, each found when first needed. */
  private final List<Bounds> bounds = new CopyOnWriteArrayList<>();

  public BlunderSearch(Discordances first) {
    all = first.adjustment;
    count = all.observations.control.length;
    if (all.rounding.isExact()) {
      rest = first;
    } else {
      rest = readmit(first, count <= ONE_BY_ONE ? oneByOne(first) : inRounds(first));
    }
    Ranking ranking = new Ranking(count, Double.NEGATIVE_INFINITY);
    for (int point : clean().observations.setAside()) {
      ranking.offer(point, rest.of(point));
    }
    outliers = ranking.toArray();
  }

  /** The fit without the outliers. */
  public Adjustment clean() {
    return rest.adjustment;
  }

  /** The control points that the others contradict, worst first. */
  public int[] outliers() {
    return outliers.clone();
  }

  /** A point's statistic against the fit without the outliers; NaN where that allows no test. */
  public double statistic(int point) {
    return clean().rounding.leavesNothing() ? Double.NaN : statistic(rest, point);
  }

  /** The value above which a point's statistic flags it. */
  public double critical(int point) {
    return bounds(point).critical();
  }

  private Bounds bounds(int point) {
    int rows = rows(rest, point);
    int df = df(rest, point);
    for (int i = 0; i < bounds.size(); i++) {
      if (bounds.get(i).rows() == rows && bounds.get(i).df() == df) {
        return bounds.get(i);
      }
    }
    double ordinary = count > 1 ? Distributions.criticalF(1.0 / count, rows, df) : 0;
    Bounds found = new Bounds(rows, df, ordinary, Distributions.criticalF(level(), rows, df));
    bounds.add(found);
    return found;
  }

  /** The p-value of a point's statistic, multiplied by the number of control points. */
  public double p(int point, double statistic) {
    // That spares nearly every point the incomplete beta function.
    if (statistic < bounds(point).ordinary()) {
      return 1;
    }
    return Math.min(1, count * Distributions.upperF(statistic, rows(rest, point), df(rest, point)));
  }

  private double level() {
    return FALSE_ALARM_RATE / count;
  }

  /** Returns the fit after the last removal that was significant. */
  private Discordances oneByOne(Discordances first) {
    Discordances confirmed = first;
    Discordances current = first;
    double level = level();
    for (int removed = 0;
        2 * (removed + 1) < count && !current.adjustment.rounding.isExact();
        removed++) {
      int[] worst = current.above(0, 1);
      Adjustment next =
          worst.length == 0 ? null : all.attempt(current.adjustment.observations.without(worst));
      if (next == null) {
        break;
      }
      current = new Discordances(next);
      if (isContradicted(current, worst[0], level)) {
        confirmed = current;
        level = level();
      } else if (removed + 1 >= (int) (LOOK_AHEAD * count)) {
        break;
      } else {
        level /= STRICTER;
      }
    }
    return confirmed;
  }

  /** Judges by the median variance, which blunders cannot inflate to hide each other. */
  private Discordances inRounds(Discordances first) {
    Discordances current = first;
    for (int round = 0; round < MAX_ROUNDS && !current.adjustment.rounding.isExact(); round++) {
      Adjustment fit = current.adjustment;
      int rows = fit.observations.points.dimensions();
      double bound = rows * Distributions.criticalF(level(), rows, fit.degreesOfFreedom());
      double variance = Math.min(fit.variance(), current.medianVariance());
      int[] suspects =
          current.above(bound * variance, fit.observations.active.length - count / 2 - 1);
      Adjustment next =
          suspects.length == 0 ? null : all.attempt(fit.observations.without(suspects));
      if (next == null) {
        break;
      }
      current = new Discordances(next);
    }
    return current;
  }

  /** Takes back the suspects that the rest do not contradict. */
  private Discordances readmit(Discordances first, Discordances trimmed) {
    int[] kept = contradicted(trimmed);
    if (kept.length == trimmed.adjustment.observations.setAside().length) {
      return trimmed;
    }
    Adjustment wider = kept.length == 0 ? null : all.attempt(all.observations.without(kept));
    return wider == null ? first : new Discordances(wider);
  }

  /** The control points outside a fit that it contradicts. */
  public static int[] contradicted(Discordances fit) {
    Observations observations = fit.adjustment.observations;
    int[] suspects = observations.setAside();
    int found = 0;
    for (int point : suspects) {
      if (isContradicted(fit, point, FALSE_ALARM_RATE / observations.control.length)) {
        suspects[found++] = point;
      }
    }
    return Arrays.copyOf(suspects, found);
  }

  /** Whether a point outside a fit is contradicted by it. */
  private static boolean isContradicted(Discordances fit, int point, double level) {
    Adjustment adjustment = fit.adjustment;
    if (adjustment.rounding.isExact()
        && !adjustment.rounding.isExceededAt(adjustment.general, point)) {
      return false;
    }
    return adjustment.rounding.leavesNothing()
        || Distributions.upperF(statistic(fit, point), rows(fit, point), df(fit, point)) < level;
  }

  private static double statistic(Discordances fit, int point) {
    double discordance = fit.of(point);
    boolean inside = fit.adjustment.observations.factor(point) > 0;
    double others = Math.max(0, fit.adjustment.general.sum - (inside ? discordance : 0));
    int df = df(fit, point);
    return df > 0 ? discordance / rows(fit, point) / (others / df) : Double.NaN;
  }

  private static int df(Discordances fit, int point) {
    Adjustment adjustment = fit.adjustment;
    return adjustment.degreesOfFreedom()
        - (adjustment.observations.factor(point) > 0 ? rows(fit, point) : 0);
  }

  private static int rows(Discordances fit, int point) {
    return fit.adjustment.observations.points.rows(point);
  }
}
