package org.triscale.engine.distortion;

import java.util.ArrayList;
import java.util.List;

/**
 * A covariance function up to a factor, on the ladder that the search for the likeliest one climbs.
 *
 * @param reach the range is 2^(reach/2) times the network's diameter
 * @param strength the signal's variance is 2^strength times that of a typical site's noise
 */
record Candidate(Shape shape, int reach, int strength) {
  static final Candidate WHITE = new Candidate(Shape.WHITE, 0, 0);

  /** Set by simulation, so that ten points keep a false rate of about 15% at worst. */
  private static final double PRIOR_PER_REACH = 0.06;

  private static final int LONGEST = 1;
  private static final int SHORTEST = -16;
  private static final int WEAKEST = -2;
  private static final int STRONGEST = 20;

  /** The rungs from which the search starts. */
  static List<Candidate> ladder() {
    List<Candidate> ladder = new ArrayList<>();
    ladder.add(WHITE);
    for (int strength = 2; strength <= 10; strength += 2) {
      for (int reach = -8; reach <= 0; reach += 2) {
        ladder.add(new Candidate(Shape.MATERN, reach, strength));
      }
      ladder.add(new Candidate(Shape.EXPONENTIAL, -2, strength));
      if (strength <= 6) {
        ladder.add(new Candidate(Shape.EXPONENTIAL, -5, strength));
      }
      ladder.add(new Candidate(Shape.GAUSSIAN, -2, strength));
      ladder.add(new Candidate(Shape.GAUSSIAN, -4, strength));
    }
    return ladder;
  }

  /** This rung and those next to it. */
  List<Candidate> neighbours() {
    List<Candidate> near = new ArrayList<>();
    for (int r = Math.max(SHORTEST, reach - 1); r <= Math.min(LONGEST, reach + 1); r++) {
      for (int s = Math.max(WEAKEST, strength - 1); s <= Math.min(STRONGEST, strength + 1); s++) {
        near.add(new Candidate(shape, r, s));
      }
    }
    return shape == Shape.WHITE ? List.of(this) : near;
  }

  /** The covariance with unit noise. */
  Covariance covariance(double diameter, Sites sites) {
    if (shape == Shape.WHITE) {
      return new Covariance(shape, 1, 0, 0);
    }
    double signal = Math.sqrt(Math.scalb(sites.typicalVariance(), strength));
    return new Covariance(shape, 1, signal, diameter * Math.pow(2, reach / 2.0));
  }

  /**
   * What is added to the log-likelihood: a slight preference for long ranges. A few points hardly
   * show the range, and taking it too short is what makes distortion pass for a scale. With more
   * points the preference only costs power, so it fades.
   */
  double prior(int sites) {
    double fading = Math.min(1, Confirmation.FEW_POINTS / (double) sites);
    return PRIOR_PER_REACH * fading * fading * Math.min(0, reach);
  }

  /** A number that differs between any two candidates. */
  int key() {
    return 10_000 * shape.ordinal() + 100 * reach + strength;
  }
}
