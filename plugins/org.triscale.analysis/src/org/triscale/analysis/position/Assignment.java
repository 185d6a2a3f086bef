package org.triscale.analysis.position;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.triscale.engine.Vector3;

/**
 * Gives each point its partner, once the transformation between the sides is known.
 *
 * @param pairs the points that coincide with each other and with no third
 * @param crowded those with more than one candidate, each with its nearest
 * @param distant those that lie close to a free point, but much further from it than the pairs do
 */
record Assignment(List<Link> pairs, List<Link> crowded, List<Link> distant) {
  /** Weak heights and a distorted datum both keep a sound pair within this many medians. */
  private static final double MEDIANS = 8;

  /** Metres. Points this close always count as coinciding. */
  private static final double CLOSE = 0.05;

  /** A free point within this share of the spacing is worth a look. */
  private static final double NEARBY = 0.1;

  /** Pairs all points under the fit to the pairs that are already trusted. */
  static Assignment of(
      TrialSimilarity fit,
      List<Link> trusted,
      List<Vector3> sources,
      PointIndex targets,
      List<Link> known) {
    double limit = limit(fit, trusted, sources, targets);
    double reach = Math.max(limit, NEARBY * targets.spacing());
    BitSet knownSources = new BitSet();
    BitSet knownTargets = new BitSet();
    for (Link link : known) {
      knownSources.set(link.source());
      knownTargets.set(link.target());
    }
    int[] claims = new int[targets.points().size()];
    List<Link> nearest = new ArrayList<>();
    BitSet several = new BitSet();
    for (int point = knownSources.nextClearBit(0);
        point < sources.size();
        point = knownSources.nextClearBit(point + 1)) {
      List<PointIndex.Hit> hits = targets.near(fit.apply(sources.get(point)), reach);
      hits.removeIf(hit -> knownTargets.get(hit.point()));
      if (!hits.isEmpty()) {
        nearest.add(new Link(point, hits.get(0).point(), hits.get(0).distance()));
        several.set(point, hits.size() > 1 && hits.get(1).distance() <= limit);
      }
      hits.stream().filter(hit -> hit.distance() <= limit).forEach(hit -> claims[hit.point()]++);
    }
    Assignment found = new Assignment(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Link link : nearest) {
      if (link.distance() <= limit) {
        boolean alone = !several.get(link.source()) && claims[link.target()] == 1;
        (alone ? found.pairs : found.crowded).add(link);
      } else if (claims[link.target()] == 0) {
        found.distant.add(link);
      }
    }
    return found;
  }

  /** The distance within which two points coincide, in metres. */
  private static double limit(
      TrialSimilarity fit, List<Link> trusted, List<Vector3> sources, PointIndex targets) {
    double[] distances =
        trusted.stream()
            .mapToDouble(
                link ->
                    fit.apply(sources.get(link.source()))
                        .minus(targets.points().get(link.target()))
                        .norm())
            .sorted()
            .toArray();
    // Seven parameters take up part of the 3n misfits.
    double inflation = Math.sqrt(3.0 * distances.length / Math.max(1, 3 * distances.length - 7));
    double usual = inflation * distances[distances.length / 2];
    return Math.min(Math.max(CLOSE, MEDIANS * usual), targets.spacing() / 4);
  }
}
