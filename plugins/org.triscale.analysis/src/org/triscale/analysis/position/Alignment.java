package org.triscale.analysis.position;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.triscale.engine.Vector3;

/**
 * A guess at the transformation between two sides, and how well it brings their points together.
 *
 * <p>A point lands within d of some point by chance with the probability p = (d / spacing)². That k
 * of n points do so has a probability below C(n, k)·pᵏ. The evidence is the negative logarithm of
 * that, for the k that makes it greatest, so points that only one side has do no harm.
 *
 * @param links the k closest pairs
 */
record Alignment(TrialSimilarity transformation, double evidence, List<Link> links) {
  /** Metres. Smaller distances are the rounding of coordinates, and no further evidence. */
  private static final double ROUNDING = 1e-3;

  /**
   * Tries a transformation on a sample of the source's points.
   *
   * @param forced how many pairs coincide because the transformation was made from them
   */
  static Alignment of(
      TrialSimilarity transformation,
      int forced,
      List<Vector3> sources,
      int[] sample,
      PointIndex targets) {
    List<Link> links = new ArrayList<>();
    for (int point : sample) {
      Vector3 place = transformation.apply(sources.get(point));
      List<PointIndex.Hit> hits = targets.near(place, targets.spacing() / 2);
      if (!hits.isEmpty()) {
        links.add(new Link(point, hits.get(0).point(), hits.get(0).distance()));
      }
    }
    links.sort(Comparator.comparingDouble(Link::distance));
    Set<Integer> taken = new HashSet<>();
    links.removeIf(link -> !taken.add(link.target()));
    double best = 0;
    int count = 0;
    double logChoices = 0;
    for (int k = 1; k + forced <= links.size(); k++) {
      logChoices += Math.log((sample.length - forced - k + 1.0) / k);
      double distance = Math.max(links.get(forced + k - 1).distance(), ROUNDING);
      double evidence = 2 * k * Math.log(targets.spacing() / distance) - logChoices;
      if (evidence > best) {
        best = evidence;
        count = forced + k;
      }
    }
    return new Alignment(transformation, best, List.copyOf(links.subList(0, count)));
  }

  /** Whether most of this alignment's pairs are not the other's. */
  boolean contradicts(Alignment other) {
    long shared =
        links.stream()
            .filter(
                a ->
                    other.links.stream()
                        .anyMatch(b -> a.source() == b.source() && a.target() == b.target()))
            .count();
    return 2 * shared < links.size();
  }
}
