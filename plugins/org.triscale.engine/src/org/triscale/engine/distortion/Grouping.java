package org.triscale.engine.distortion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.triscale.engine.Vector3;
import org.triscale.engine.internal.math.Pass;
import org.triscale.engine.internal.math.Sample;

/**
 * Control points gathered into a bounded number of sites. Up to the bound each point is a site;
 * beyond it, each site is the weighted mean of the points in a cell. Every point then still counts,
 * and the time grows only with the number of points.
 */
final class Grouping {
  /** The cells are drawn from a sample with this many points for each. */
  private static final int SAMPLED_PER_CELL = 4;

  private final Stations stations;
  private final Component component;

  /** The points that have this component, in rising order. */
  final int[] points;

  /** For each of those points, the number of its site. */
  private final int[] siteOf;

  /** The given variance of a point of average weight: the geometric mean of a sample. */
  final double unit;

  final Sites sites;

  /** Takes the other component if it has the same points in the same cells, to share its means. */
  private Grouping(
      Stations stations,
      Component component,
      int[] points,
      int[] siteOf,
      @Nullable Grouping other) {
    this.stations = stations;
    this.component = component;
    this.points = points;
    this.siteOf = siteOf;
    int[] sample = Sample.of(points, 1000);
    double logarithms = 0;
    for (int point : sample) {
      logarithms += Math.log(stations.variance(point, component)) / sample.length;
    }
    unit = Math.exp(logarithms);
    List<Site> means = other != null && hasWeightsOf(other) ? other.sites.list : means();
    sites = new Sites(component, stations.frame(), means, null);
  }

  /** Groups these control points, given in rising order, once for each component. */
  static List<Grouping> of(Stations stations, int[] control, int maxSites) {
    int[] level = having(stations, control, Component.HORIZONTAL);
    int[] up = having(stations, control, Component.VERTICAL);
    int[] cells = cells(stations, level, maxSites);
    Grouping horizontal = new Grouping(stations, Component.HORIZONTAL, level, cells, null);
    Grouping vertical =
        Arrays.equals(level, up)
            ? new Grouping(stations, Component.VERTICAL, up, cells, horizontal)
            : new Grouping(stations, Component.VERTICAL, up, cells(stations, up, maxSites), null);
    return List.of(horizontal, vertical);
  }

  /** Whether some site is the mean of several points. */
  boolean isMerged() {
    return sites.size() < points.length;
  }

  /** The site of a point, or -1 if it is in none. */
  int siteOf(int point) {
    int k = Arrays.binarySearch(points, point);
    return k < 0 ? -1 : siteOf[k];
  }

  /** The variance of a point's noise, in the unit of the sites' variances. */
  double variance(int point) {
    return stations.variance(point, component) / unit;
  }

  /**
   * The sites merged further, into the high and the low half of each of so many cells. The two
   * halves have the same distortion, so their difference keeps what relief says about the scales.
   */
  Sites inHalves(int cells) {
    List<Site> merged = new ArrayList<>();
    for (Partition.Cell cell : new Partition(sites.places, cells, 1).cells()) {
      double middle = 0;
      for (int member : cell.members) {
        middle += sites.height(member) / cell.members.length;
      }
      Mean[] halves = {new Mean(), new Mean()};
      for (int member : cell.members) {
        Site site = sites.list.get(member);
        halves[sites.height(member) > middle ? 1 : 0].add(
            site.source(), site.target(), site.variance());
      }
      for (Mean half : halves) {
        if (half.weight > 0) {
          merged.add(half.site());
        }
      }
    }
    return new Sites(component, sites.frame, merged, null);
  }

  /** The sites with the given covariances between the points, if there are any. */
  Sites correlated() {
    Optional<Stations.Correlations> given = stations.correlations();
    if (given.isEmpty()) {
      return sites;
    }
    double[] shares = new double[points.length];
    for (int k = 0; k < shares.length; k++) {
      shares[k] = sites.list.get(siteOf[k]).variance() / variance(points[k]);
    }
    double[][] noise = new double[sites.size()][sites.size()];
    for (int k = 0; k < shares.length; k++) {
      for (int l = 0; l < shares.length; l++) {
        if (siteOf[l] <= siteOf[k]) {
          double covariance = given.get().between(points[k], points[l], component) / unit;
          noise[siteOf[k]][siteOf[l]] += shares[k] * shares[l] * covariance;
        }
      }
    }
    return new Sites(component, sites.frame, sites.list, noise);
  }

  private boolean hasWeightsOf(Grouping other) {
    for (int point : points) {
      if (Math.abs(variance(point) - other.variance(point)) > 1e-10 * variance(point)) {
        return false;
      }
    }
    return true;
  }

  private List<Site> means() {
    List<Mean> means = new ArrayList<>();
    for (int k = 0; k < points.length; k++) {
      while (means.size() <= siteOf[k]) {
        means.add(new Mean());
      }
      int point = points[k];
      means.get(siteOf[k]).add(stations.source(point), stations.target(point), variance(point));
    }
    List<Site> list = new ArrayList<>();
    for (Mean mean : means) {
      list.add(mean.site());
    }
    return list;
  }

  private static int[] having(Stations stations, int[] control, Component component) {
    int[] found = new int[control.length];
    int count = 0;
    for (int point : control) {
      if (stations.variance(point, component) < Double.POSITIVE_INFINITY) {
        found[count++] = point;
      }
    }
    return count == control.length ? control : Arrays.copyOf(found, count);
  }

  private static int[] cells(Stations stations, int[] points, int maxSites) {
    int[] cells = new int[points.length];
    if (points.length <= maxSites) {
      for (int k = 0; k < cells.length; k++) {
        cells[k] = k;
      }
      return cells;
    }
    int[] sample = Sample.of(points, SAMPLED_PER_CELL * maxSites);
    Vector3[] positions = new Vector3[sample.length];
    for (int k = 0; k < sample.length; k++) {
      positions[k] = stations.target(sample[k]);
    }
    Partition partition = new Partition(positions, maxSites, 1);
    new Pass() {
      @Override
      protected double[] block(int[] all, int from, int to) {
        for (int k = from; k < to; k++) {
          cells[k] = partition.find(stations.target(all[k])).number;
        }
        return new double[0];
      }
    }.over(points);
    return cells;
  }

  /** A weighted mean, summed as offsets from its first term so that no digits are lost. */
  private static final class Mean {
    private final double[] sums = new double[6];
    private Vector3 firstSource = Vector3.ZERO;
    private Vector3 firstTarget = Vector3.ZERO;
    private double weight;

    void add(Vector3 source, Vector3 target, double variance) {
      if (weight == 0) {
        firstSource = source;
        firstTarget = target;
      }
      double own = 1 / variance;
      weight += own;
      sums[0] += own * (source.x() - firstSource.x());
      sums[1] += own * (source.y() - firstSource.y());
      sums[2] += own * (source.z() - firstSource.z());
      sums[3] += own * (target.x() - firstTarget.x());
      sums[4] += own * (target.y() - firstTarget.y());
      sums[5] += own * (target.z() - firstTarget.z());
    }

    Site site() {
      return new Site(
          firstSource.plus(new Vector3(sums[0], sums[1], sums[2]).times(1 / weight)),
          firstTarget.plus(new Vector3(sums[3], sums[4], sums[5]).times(1 / weight)),
          1 / weight);
    }
  }
}
