package org.triscale.analysis.position;

import java.util.ArrayList;
import java.util.List;
import org.triscale.engine.Vector3;

/** Tries guesses at the transformation between two sides, and keeps the best and its rivals. */
final class AlignmentSearch {
  private static final int SAMPLE = 64;

  /** So many guesses take a few seconds. */
  private static final int MOST_GUESSES = 50_000;

  /** A guess is believed if chance would give as good a one in one search of a thousand. */
  private static final double CONVINCING = Math.log(1000);

  /**
   * A rival with this share of the best's evidence leaves the matter open, as on a regular grid.
   */
  private static final double RIVAL = 0.6;

  /** Local frames with more points than this need pairs made by hand. */
  private static final int MOST_FOR_LINES = 200;

  private static final int LINES = 8;
  private static final int MOST_ROWS_SHIFTED = 2;

  private final List<Vector3> sources;
  private final PointIndex targets;
  private final int[] sample;
  private final List<Alignment> promising = new ArrayList<>();
  private Alignment best =
      new Alignment(TrialSimilarity.shift(Vector3.ZERO, Vector3.ZERO), 0, List.of());
  private int guesses;

  AlignmentSearch(List<Vector3> sources, PointIndex targets) {
    this.sources = sources;
    this.targets = targets;
    sample = PointIndex.sample(sources.size(), SAMPLE);
  }

  /** Between two datums: each shift that takes a point to one of those near it. */
  void tryShifts(double furthest) {
    for (int point : sample) {
      for (PointIndex.Hit hit : targets.near(sources.get(point), furthest)) {
        guess(TrialSimilarity.shift(sources.get(point), target(hit.point())), 1);
      }
    }
  }

  /** From pairs that are known: one gives a shift, and two give a rotation and a scale as well. */
  void tryKnown(List<Link> known, boolean local) {
    Link first = known.get(0);
    Link last = known.get(known.size() - 1);
    if (!local) {
      known.forEach(link -> guess(TrialSimilarity.shift(source(link), target(link.target())), 1));
    } else if (known.size() > 1) {
      guess(
          TrialSimilarity.upright(
              source(first), source(last), target(first.target()), target(last.target())),
          2);
    }
    if (known.size() > 2) {
      guess(fit(known), 2);
    }
  }

  /** In local frames: the two lists in the same order, or a row or two apart. */
  void tryRowOrder() {
    for (int shift = -MOST_ROWS_SHIFTED; shift <= MOST_ROWS_SHIFTED; shift++) {
      List<Link> links = new ArrayList<>();
      for (int point : sample) {
        if (point + shift >= 0 && point + shift < targets.points().size()) {
          links.add(new Link(point, point + shift, 0));
        }
      }
      if (links.size() > 3) {
        guess(fit(links), 3);
      }
    }
  }

  /** In upright local frames of one unit: a few lines, against every line of the same length. */
  void tryLines() {
    int size = targets.points().size();
    if (size > MOST_FOR_LINES) {
      return;
    }
    for (int start : PointIndex.sample(sources.size() / 2, LINES)) {
      Vector3 from = sources.get(start);
      Vector3 to = sources.get(start + sources.size() / 2);
      double length = to.minus(from).norm();
      for (int line = 0; line < size * size; line++) {
        Vector3 a = target(line / size);
        Vector3 b = target(line % size);
        if (Math.abs(b.minus(a).norm() / length - 1) < 0.005) {
          guess(TrialSimilarity.upright(from, to, a, b), 2);
        }
      }
    }
  }

  private void guess(TrialSimilarity transformation, int forced) {
    if (guesses >= MOST_GUESSES || !Double.isFinite(transformation.scale())) {
      return;
    }
    guesses++;
    Alignment alignment = Alignment.of(transformation, forced, sources, sample, targets);
    if (alignment.evidence() > RIVAL * best.evidence()) {
      promising.add(alignment);
    }
    if (alignment.evidence() > best.evidence()) {
      best = alignment;
    }
  }

  /** How strongly the points speak for the best guess, beyond chance; 0 if they do not. */
  double evidence() {
    double beyondChance = best.evidence() - Math.log(Math.max(1, guesses)) - CONVINCING;
    return best.links().size() < 3 ? 0 : Math.max(0, beyondChance);
  }

  /** Whether another guess, which pairs the points otherwise, is about as good. */
  boolean isAmbiguous() {
    return promising.stream()
        .anyMatch(other -> other.evidence() > RIVAL * best.evidence() && other.contradicts(best));
  }

  /** The pairs of the best guess, after it has been fitted to them. */
  List<Link> links() {
    Alignment fitted = Alignment.of(fit(best.links()), 2, sources, sample, targets);
    return fitted.links().size() < 3 ? best.links() : fitted.links();
  }

  /** The transformation that fits some pairs best. */
  TrialSimilarity fit(List<Link> links) {
    return TrialSimilarity.fit(
        links.stream().map(this::source).toList(),
        links.stream().map(link -> target(link.target())).toList());
  }

  private Vector3 source(Link link) {
    return sources.get(link.source());
  }

  private Vector3 target(int point) {
    return targets.points().get(point);
  }
}
