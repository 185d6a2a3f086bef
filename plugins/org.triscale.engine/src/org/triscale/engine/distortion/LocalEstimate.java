package org.triscale.engine.distortion;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.triscale.engine.Transformation;

/**
 * The covariance with which a large network's surface predicts.
 *
 * <p>The test's estimate comes from the means of large cells, which hide what happens between
 * neighbours, and that is what a prediction depends on. So the likelihood is taken again over a few
 * neighbourhoods at full detail. The test's estimate stays unless another is clearly likelier.
 */
final class LocalEstimate {
  private static final int NEIGHBOURHOODS = 6;
  private static final int MAX_STEPS = 8;

  /** The gain in log-likelihood that counts as clear. */
  private static final double CLEAR = 4;

  private record Scored(Covariance covariance, double score) {}

  private final Sites sites;
  private final double diameter;
  private final Runnable checkpoint;
  private final List<ComponentEquations> blocks = new ArrayList<>();
  private final Set<Integer> tried = new HashSet<>();
  private Candidate likeliest = Candidate.WHITE;
  private Scored best;

  private LocalEstimate(Sites sites, Transformation trend, double diameter, Runnable checkpoint) {
    this.sites = sites;
    this.diameter = diameter;
    this.checkpoint = checkpoint;
    Neighbourhoods neighbourhoods = new Neighbourhoods(sites.places);
    List<Partition.Cell> cells = neighbourhoods.partition.cells();
    int count = Math.min(NEIGHBOURHOODS, cells.size());
    for (int k = 0; k < count; k++) {
      Partition.Cell cell = cells.get((2 * k + 1) * cells.size() / (2 * count));
      Design fixed = new Design(trend, cell.centre, List.of());
      blocks.add(ComponentEquations.of(sites.subset(neighbourhoods.of(cell)), fixed));
    }
    best = score(Candidate.WHITE.covariance(diameter, sites));
  }

  /**
   * Returns a covariance that suits the sites' residuals from a trend better than the given one.
   */
  static Optional<Covariance> improve(
      Covariance given, Sites sites, Transformation trend, double diameter, Runnable checkpoint) {
    LocalEstimate search = new LocalEstimate(sites, trend, diameter, checkpoint);
    for (int reach = -10; reach < 0; reach += 4) {
      for (int strength = 0; strength <= 10; strength += 5) {
        search.offer(new Candidate(Shape.MATERN, reach, strength));
        search.offer(new Candidate(Shape.EXPONENTIAL, reach, strength));
      }
    }
    for (int step = 0; step < MAX_STEPS; step++) {
      for (Candidate near : search.likeliest.neighbours()) {
        search.offer(near);
      }
    }
    boolean clear = search.best.score > search.score(given).score + CLEAR;
    return clear ? Optional.of(search.best.covariance) : Optional.empty();
  }

  private void offer(Candidate candidate) {
    if (tried.add(candidate.key())) {
      checkpoint.run();
      Scored scored = score(candidate.covariance(diameter, sites));
      if (scored.score > best.score) {
        best = scored;
        likeliest = candidate;
      }
    }
  }

  /** The covariance times its likeliest factor, and the log-likelihood but for a constant. */
  private Scored score(Covariance covariance) {
    double squares = Double.MIN_NORMAL;
    double logDeterminant = 0;
    int rows = 0;
    for (ComponentEquations block : blocks) {
      Cholesky factor = new Cholesky(covariance.among(block.sites()));
      squares += block.normals(factor)[0][0];
      logDeterminant += factor.logDeterminant() * sites.component.axes;
      rows += block.rows();
    }
    return new Scored(
        covariance.times(Math.sqrt(squares / rows)),
        -(logDeterminant + rows * Math.log(squares)) / 2);
  }
}
