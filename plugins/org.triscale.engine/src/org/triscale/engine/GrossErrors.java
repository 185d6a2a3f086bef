package org.triscale.engine;

import java.util.Arrays;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.triscale.engine.ScaleTestException.Reason;
import org.triscale.engine.internal.diagnostics.BlunderSearch;
import org.triscale.engine.internal.diagnostics.Discordances;
import org.triscale.engine.internal.math.Sample;
import org.triscale.engine.internal.solver.Adjustment;
import org.triscale.engine.internal.solver.Observations;
import org.triscale.engine.internal.solver.Points;

/**
 * Finds blunders that spoil a least-squares fit too much for the {@link BlunderSearch} to start
 * from it: a wrong leading digit, two names exchanged in a small network, or a group of points that
 * are off by the same amount.
 *
 * <p>It is a least median of squares: of the similarities that random triples of points define, the
 * one that fits half of the points best is taken to be sound. Four points allow no search.
 */
final class GrossErrors {
  /**
   * With a third of the points wrong, the chance that each of these triples holds one is one in a
   * million.
   */
  private static final int TRIPLES = 40;

  private static final int SAMPLE = 100;
  private static final long SEED = 1;

  /** With fewer points than this, the best of many medians may be tiny by chance. */
  private static final int TRUSTED_MEDIAN = 10;

  /** An error must then also pass this share of the network's size. */
  private static final double GROSS = 0.01;

  /** Noise does not make one misfit this many times another. */
  private static final double BEYOND_NOISE = 10;

  private GrossErrors() {}

  /**
   * The fit without the gross errors; null if there are none, or if the others have no answer.
   * Refuses the others if they are a mirror image, which the gross errors would hide.
   */
  static @Nullable Adjustment fitWithout(Observations all, ModelFamily family) {
    int[] suspects = suspects(all);
    while (suspects.length > 0) {
      Adjustment rest;
      try {
        rest = family.adjust(all.without(suspects));
      } catch (ScaleTestException refusal) {
        if (refusal.reason() == Reason.OPPOSITE_HANDEDNESS) {
          throw refusal;
        }
        return null;
      }
      // The general model may explain what a similarity could not.
      int[] confirmed = BlunderSearch.contradicted(new Discordances(rest));
      if (confirmed.length == suspects.length) {
        return rest;
      }
      suspects = confirmed;
    }
    return null;
  }

  /** The control points that lie far from where the similarity of the majority puts them. */
  static int[] suspects(Observations all) {
    int[] control = all.control;
    int[] sample = Sample.of(control, SAMPLE).clone();
    Candidate best = control.length > ScaleTest.MINIMUM_POINTS ? best(all.points, sample) : null;
    if (best == null) {
      return new int[0];
    }
    int[] far =
        new int[Math.min(control.length - ScaleTest.MINIMUM_POINTS, control.length / 2 - 1)];
    int found = 0;
    double size = best.size(sample);
    double share =
        Math.max(control.length < TRUSTED_MEDIAN ? GROSS : 0, BEYOND_NOISE * best.misfit / size);
    for (int point : control) {
      // The triangle's own errors grow with the distance from it.
      if (best.misfit(point) > share * Math.max(size, best.reach(point))) {
        if (found == far.length) {
          return new int[0];
        }
        far[found++] = point;
      }
    }
    return Arrays.copyOf(far, found);
  }

  /** Shuffles the sample as it draws the triples. */
  private static @Nullable Candidate best(Points points, int[] sample) {
    Random random = new Random(SEED);
    Candidate best = null;
    for (int trial = 0; trial < TRIPLES; trial++) {
      for (int k = 0; k < 3; k++) {
        int drawn = k + random.nextInt(sample.length - k);
        int point = sample[drawn];
        sample[drawn] = sample[k];
        sample[k] = point;
      }
      for (int handedness : new int[] {1, -1}) {
        Candidate candidate = new Candidate(points, handedness, sample);
        if (candidate.score() < (best == null ? Double.POSITIVE_INFINITY : best.score())) {
          best = candidate;
        }
      }
    }
    return best;
  }

  /**
   * The similarity, or its mirror image, that carries the first three points of the sample; NaN if
   * in line.
   */
  private static final class Candidate {
    private final Points points;
    private final int handedness;
    private final Vector3 from;
    private final Vector3 to;
    private final double scale;
    private final Matrix3 matrix;
    private final double misfit;

    Candidate(Points points, int handedness, int[] sample) {
      this.points = points;
      this.handedness = handedness;
      from = source(sample[0]);
      to = target(sample[0]);
      Vector3 side = source(sample[1]).minus(from);
      Vector3 image = target(sample[1]).minus(to);
      scale = image.norm() / side.norm();
      matrix =
          frame(image, target(sample[2]).minus(to), handedness)
              .transpose()
              .times(frame(side, source(sample[2]).minus(from), 1))
              .times(scale);
      double[] misfits = new double[sample.length];
      for (int k = 0; k < sample.length; k++) {
        misfits[k] = misfit(sample[k]);
      }
      Arrays.sort(misfits);
      // The triple fits by construction, so this is the median of the others. It is lower
      // for six points, of which two may have each other's names.
      misfit = misfits[Math.min(sample.length / 2 + 1, Math.max(3, sample.length - 3))];
    }

    double score() {
      return handedness > 0 ? misfit : BEYOND_NOISE * misfit;
    }

    /** The median distance of these points from the triangle, in the target's unit. */
    double size(int[] sample) {
      double[] reaches = new double[sample.length];
      for (int k = 0; k < sample.length; k++) {
        reaches[k] = reach(sample[k]);
      }
      Arrays.sort(reaches);
      return reaches[sample.length / 2];
    }

    private Vector3 source(int point) {
      return Vector3.at(points.source(point), 0);
    }

    private Vector3 target(int point) {
      return Vector3.at(points.target(point), 0);
    }

    private double misfit(int point) {
      Vector3 predicted = matrix.times(source(point).minus(from));
      return target(point).minus(to).minus(predicted).norm();
    }

    private double reach(int point) {
      return scale * source(point).minus(from).norm();
    }

    /** Unit rows: along the first side, across it in the triangle's plane, and normal to that. */
    private static Matrix3 frame(Vector3 first, Vector3 second, int handedness) {
      Vector3 along = first.times(1 / first.norm());
      Vector3 normal = Matrix3.skew(second).times(along);
      Vector3 up = normal.times(1 / normal.norm());
      return Matrix3.ofRows(along, Matrix3.skew(along).times(up), up.times(handedness));
    }
  }
}
