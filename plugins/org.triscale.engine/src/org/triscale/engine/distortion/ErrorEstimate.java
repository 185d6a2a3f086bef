package org.triscale.engine.distortion;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.triscale.engine.internal.math.Matrices;

/**
 * Finds the horizontal and the vertical covariance of greatest restricted likelihood (REML).
 *
 * <p>Each candidate's matrix is scaled to determinant 1, and enters only through a small matrix of
 * normal equations. The likelihood of any pair of candidates, at any ratio κ of the vertical sigma
 * to the horizontal, then costs next to nothing. The search takes the two components in turn, first
 * over the whole ladder and then over the neighbours of the best rung.
 */
final class ErrorEstimate {
  /** κ is a power of 2^(1/3), between these exponents. */
  private static final int LEAST_RATIO = -30;

  private static final int GREATEST_RATIO = 47;
  private static final double RATIO_STEP = Math.log(2) / 3;

  private static final int SWEEPS = 2;

  /**
   * The search takes one step from the ladder, and another for each so many sites. A small network
   * that is let further takes its noise for signal, and then predicts worse.
   */
  private static final int SITES_PER_STEP = 45;

  /** A smaller gain in the log-likelihood is rounding. */
  private static final double GAIN = 1e-7;

  /** A candidate's normal equations, and the factor that gives its matrix the determinant 1. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Rung(Candidate candidate, double[][] normals, double variance) {}

  private record Choice(Rung horizontal, Rung vertical, int ratio, double score, double sigma) {
    Rung of(int block) {
      return block == 0 ? horizontal : vertical;
    }
  }

  private final Equations equations;
  private final Problem<?> problem;
  private final double diameter;
  private final boolean alike;
  private final List<Map<Integer, Rung>> rungs =
      List.of(new ConcurrentHashMap<>(), new ConcurrentHashMap<>());
  private Choice best;

  ErrorEstimate(Equations equations, Problem<?> problem) {
    this.equations = equations;
    this.problem = problem;
    Sites horizontal = equations.blocks.get(0).sites();
    Sites vertical = equations.blocks.get(1).sites();
    diameter = Math.max(horizontal.diameter(), vertical.diameter());
    alike = horizontal.isLike(vertical);
    best = bestRatio(rung(0, Candidate.WHITE), rung(1, Candidate.WHITE), 0);
    List<Candidate> ladder = Candidate.ladder();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      improve(0, ladder);
      improve(1, ladder);
    }
    boolean moved = true;
    for (int step = 0; step <= horizontal.size() / SITES_PER_STEP && moved; step++) {
      moved = improve(0, best.horizontal.candidate.neighbours());
      moved |= improve(1, best.vertical.candidate.neighbours());
    }
  }

  /** The horizontal covariance and the vertical one. */
  List<Covariance> errors() {
    List<Covariance> errors = new ArrayList<>();
    for (int block = 0; block < 2; block++) {
      Rung rung = best.of(block);
      double sigma = best.sigma * Math.exp(block * best.ratio * RATIO_STEP);
      Covariance unit = rung.candidate.covariance(diameter, equations.blocks.get(block).sites());
      errors.add(unit.times(sigma * Math.sqrt(rung.variance)));
    }
    return errors;
  }

  /** By how much one component's signal raises the log-likelihood. */
  double evidence(int block) {
    return best.score - with(block, Candidate.WHITE).score;
  }

  /** The longest distance between two sites. */
  double diameter() {
    return diameter;
  }

  private boolean improve(int block, List<Candidate> candidates) {
    // A few heights beside many positions show no pattern, whatever the likelihood says.
    if (equations.blocks.get(block).sites().size() < Confirmation.MINIMUM_POINTS) {
      return false;
    }
    problem.each(candidates.size(), k -> rung(block, candidates.get(k)));
    boolean moved = false;
    for (Candidate candidate : candidates) {
      Choice choice = with(block, candidate);
      if (choice.score > best.score + GAIN) {
        best = choice;
        moved = true;
      }
    }
    return moved;
  }

  private Choice with(int block, Candidate candidate) {
    Rung rung = rung(block, candidate);
    return block == 0
        ? bestRatio(rung, best.vertical, best.ratio)
        : bestRatio(best.horizontal, rung, best.ratio);
  }

  /** Climbs from a ratio to the likeliest one. */
  private Choice bestRatio(Rung horizontal, Rung vertical, int from) {
    Choice top = likelihood(horizontal, vertical, from);
    for (int step = 1; step >= -1 && top.ratio == from; step -= 2) {
      for (int k = from + step; k >= LEAST_RATIO && k <= GREATEST_RATIO; k += step) {
        Choice next = likelihood(horizontal, vertical, k);
        if (!(next.score > top.score + GAIN)) {
          break;
        }
        top = next;
      }
    }
    return top;
  }

  private Choice likelihood(Rung horizontal, Rung vertical, int ratio) {
    int last = equations.parameters;
    double weight = Math.exp(-2 * ratio * RATIO_STEP);
    double[][] normals = new double[last + 1][];
    for (int i = 0; i <= last; i++) {
      normals[i] = horizontal.normals[i].clone();
      Matrices.addTo(normals[i], weight, vertical.normals[i]);
    }
    Cholesky factor = new Cholesky(normals);
    int df = equations.degreesOfFreedom();
    int sites = equations.blocks.get(0).sites().size();
    double score =
        -equations.blocks.get(1).rows() * ratio * RATIO_STEP
            - factor.logDeterminant() / 2
            - (df - 1) * Math.log(factor.pivot(last))
            + horizontal.candidate.prior(sites)
            + vertical.candidate.prior(sites);
    return new Choice(horizontal, vertical, ratio, score, factor.pivot(last) / Math.sqrt(df));
  }

  private Rung rung(int block, Candidate candidate) {
    Rung known = rungs.get(block).get(candidate.key());
    if (known != null) {
      return known;
    }

    Sites sites = equations.blocks.get(block).sites();
    Cholesky factor = new Cholesky(candidate.covariance(diameter, sites).among(sites));
    if (alike) {
      add(1 - block, candidate, factor);
    }
    return add(block, candidate, factor);
  }

  private Rung add(int block, Candidate candidate, Cholesky factor) {
    ComponentEquations own = equations.blocks.get(block);
    double variance = Math.exp(-factor.logDeterminant() / Math.max(1, own.sites().size()));
    double[][] normals = new double[own.width()][own.width()];
    Matrices.addTo(normals, 1 / variance, own.normals(factor));
    Rung rung = new Rung(candidate, normals, variance);
    rungs.get(block).put(candidate.key(), rung);
    return rung;
  }
}
