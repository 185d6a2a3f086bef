package org.triscale.analysis.position;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.triscale.engine.Vector3;

/**
 * The points of two sides that coincide once the transformation between the sides is taken out.
 * That transformation is found from the points themselves. Each link holds rows of the two layers,
 * in the source's order.
 *
 * @param pairs the points that coincide with each other and with no third, besides the known pairs
 * @param crowded points with more than one candidate, each with its nearest
 * @param distant points close to a free one, but much further from it than the pairs are
 */
public record PositionMatch(
    Outcome outcome, List<Link> pairs, List<Link> crowded, List<Link> distant) {
  /** Metres. The largest datum shifts, of Pacific islands, stay just below this. */
  public static final double FURTHEST = 3000;

  /** How the search ended. */
  public enum Outcome {
    FOUND,
    /** No transformation brings enough points together. */
    NONE,
    /** More than one does, as on a regular grid. */
    AMBIGUOUS
  }

  /**
   * Pairs two sides, under whichever of their readings brings them together best.
   *
   * @param known pairs of rows from which the search starts, such as those made by hand
   */
  public static PositionMatch find(Candidates source, Candidates target, List<Link> known) {
    if (source.size() > target.size()) {
      // The smaller side is sampled, since more of its points are common ones.
      return find(target, source, known.stream().map(Link::reversed).toList()).map(Link::reversed);
    }
    boolean local = source.isLocal() || target.isLocal();
    boolean flat = !source.hasHeights() || !target.hasHeights();
    Trial best = null;
    for (Candidates to : target.readings()) {
      PointIndex index = new PointIndex(to.places(flat, local));
      for (Candidates from : source.readings()) {
        Trial trial = Trial.run(from, from.places(flat, local), to, index, known);
        if (trial.search.evidence() > (best == null ? 0 : best.search.evidence())) {
          best = trial;
        }
      }
    }
    if (best == null || best.search.isAmbiguous()) {
      Outcome outcome = best == null ? Outcome.NONE : Outcome.AMBIGUOUS;
      return new PositionMatch(outcome, List.of(), List.of(), List.of());
    }
    return best.match();
  }

  private PositionMatch map(UnaryOperator<Link> change) {
    return new PositionMatch(
        outcome, map(pairs, change), map(crowded, change), map(distant, change));
  }

  private static List<Link> map(List<Link> links, UnaryOperator<Link> change) {
    return links.stream().map(change).sorted(Comparator.comparingInt(Link::source)).toList();
  }

  /** The search under one reading of each side. Its links count candidates, and not rows. */
  private record Trial(
      Candidates from,
      List<Vector3> sources,
      Candidates to,
      PointIndex targets,
      List<Link> known,
      AlignmentSearch search) {
    static Trial run(
        Candidates from,
        List<Vector3> sources,
        Candidates to,
        PointIndex targets,
        List<Link> knownRows) {
      List<Link> known = new ArrayList<>();
      for (Link link : knownRows) {
        if (from.indexOf(link.source()) >= 0 && to.indexOf(link.target()) >= 0) {
          known.add(new Link(from.indexOf(link.source()), to.indexOf(link.target()), 0));
        }
      }
      boolean local = from.isLocal() || to.isLocal();
      AlignmentSearch search = new AlignmentSearch(sources, targets);
      if (known.size() >= (local ? 2 : 1)) {
        search.tryKnown(known, local);
      } else if (local) {
        search.tryRowOrder();
        search.tryLines();
      } else {
        search.tryShifts(FURTHEST);
      }
      return new Trial(from, sources, to, targets, known, search);
    }

    /** The second round is fitted to all the pairs of the first, and not to a sample. */
    PositionMatch match() {
      Assignment found = assign(search.links());
      List<Link> trusted = new ArrayList<>(found.pairs());
      trusted.addAll(known);
      if (trusted.size() > 2) {
        found = assign(trusted);
      }
      return new PositionMatch(Outcome.FOUND, found.pairs(), found.crowded(), found.distant())
          .map(link -> new Link(from.row(link.source()), to.row(link.target()), link.distance()));
    }

    private Assignment assign(List<Link> trusted) {
      return Assignment.of(search.fit(trusted), trusted, sources, targets, known);
    }
  }
}
