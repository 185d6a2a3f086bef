package org.triscale.engine.distortion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.triscale.engine.Frame;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Vector3;
import org.triscale.engine.internal.math.Matrices;

/**
 * Least-squares collocation of one component of the residuals from a trend. Each neighbourhood is
 * solved when first needed. Thread safe.
 */
final class Collocation {
  /**
   * What leaving a site out needs of it, along one axis. With C the covariance matrix, these are
   * the site's diagonal element of C⁻¹, its element of C⁻¹·residuals, and its row of C⁻¹·design.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Weighted(double weight, double residual, double[] design) {}

  /** One neighbourhood, solved: C⁻¹·residuals and the whitened design, for each axis. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Patch(
      int[] members, Vector3[] places, Cholesky factor, double[][] pulls, double[][][] design) {}

  /** A place's whitened covariances with the sites, and the trend's error that they leave there. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Probe(int index, Vector3 place, double[] white, double[][] rest) {}

  final Component component;
  final Covariance covariance;

  private final Design trend;
  private final List<Site> observed;

  /** The same sites, each where the trend puts it: that is where the surface is read for it. */
  private final Sites placed;

  private final Neighbourhoods neighbourhoods;
  private final AtomicReferenceArray<Patch> patches;

  /** The trend's parameters must be independent and of unit variance. */
  Collocation(Component component, Frame frame, Design trend, Surface.Part part) {
    this.component = component;
    this.trend = trend;
    covariance = part.covariance();
    observed = part.sites();
    List<Site> moved = new ArrayList<>();
    for (Site site : observed) {
      moved.add(new Site(site.source(), trend.fitted().apply(site.source()), site.variance()));
    }
    placed = new Sites(component, frame, moved, null);
    neighbourhoods = new Neighbourhoods(placed.places);
    patches = new AtomicReferenceArray<>(neighbourhoods.partition.cells().size());
  }

  /** Writes the signal at a place into this component's elements of {east, north, up}. */
  void signal(Vector3 place, double[] into) {
    if (!covariance.hasSignal()) {
      return;
    }
    List<Partition.Share> shares = neighbourhoods.partition.blend(place);
    double total = total(shares);
    for (Partition.Share share : shares) {
      Patch patch = patch(share.cell());
      double[] links = links(patch, place);
      for (int axis = 0; axis < component.axes; axis++) {
        into[component.firstAxis + axis] +=
            share.weight() / total * Matrices.dot(links, patch.pulls[axis]);
      }
    }
  }

  /**
   * Writes the variances of trend plus signal likewise, and three and six elements later their
   * factors of a height and of its square.
   *
   * @param above the source position one metre higher
   * @param axes those at the place
   */
  void variances(Vector3 source, Vector3 above, Vector3 place, Matrix3 axes, double[] into) {
    double[][] rows = new double[component.axes][];
    double[][] rises = new double[component.axes][];
    for (int axis = 0; axis < rows.length; axis++) {
      Vector3 direction = axes.row(component.firstAxis + axis);
      rows[axis] = trend.row(source, direction);
      rises[axis] = trend.row(above, direction);
      Matrices.addTo(rises[axis], -1, rows[axis]);
      into[6 + component.firstAxis + axis] = Matrices.dot(rises[axis], rises[axis]);
      if (!covariance.hasSignal()) {
        into[component.firstAxis + axis] = Matrices.dot(rows[axis], rows[axis]);
        into[3 + component.firstAxis + axis] = 2 * Matrices.dot(rows[axis], rises[axis]);
      }
    }
    if (!covariance.hasSignal()) {
      return;
    }
    List<Partition.Share> shares = neighbourhoods.partition.blend(place);
    double total = total(shares);
    for (Partition.Share share : shares) {
      Patch patch = patch(share.cell());
      double[] white = patch.factor.whiten(links(patch, place));
      double unexplained = Math.max(0, covariance.at(0) - Matrices.dot(white, white));
      double weight = share.weight() / total;
      for (int axis = 0; axis < rows.length; axis++) {
        // The signal makes up for most of the trend's error; only the rest counts.
        double[] rest = Matrices.times(patch.design[axis], white);
        Matrices.addTo(rest, -1, rows[axis]);
        into[component.firstAxis + axis] += weight * (unexplained + Matrices.dot(rest, rest));
        into[3 + component.firstAxis + axis] -= weight * 2 * Matrices.dot(rest, rises[axis]);
      }
    }
  }

  /**
   * Adds to each position's gain how much a control point there would lower the sum of the
   * variances at all the positions. In a large network only those of the same neighbourhood count.
   */
  void addGains(List<Vector3> sources, Frame frame, double[] gains) {
    Map<Integer, List<Probe>> groups = new HashMap<>();
    for (int i = 0; i < sources.size(); i++) {
      Vector3 position = trend.fitted().apply(sources.get(i));
      Matrix3 axes = frame.eastNorthUp(position);
      Vector3 place = Site.place(frame, position, axes);
      Partition.Cell cell = covariance.hasSignal() ? neighbourhoods.partition.find(place) : null;
      double[] white =
          cell == null ? new double[0] : patch(cell).factor.whiten(links(patch(cell), place));
      double[][] rest = new double[component.axes][];
      for (int axis = 0; axis < rest.length; axis++) {
        rest[axis] = trend.row(sources.get(i), axes.row(component.firstAxis + axis));
        if (cell != null) {
          Matrices.addTo(rest[axis], -1, Matrices.times(patch(cell).design[axis], white));
        }
      }
      groups
          .computeIfAbsent(cell == null ? 0 : cell.number, number -> new ArrayList<>())
          .add(new Probe(i, place, white, rest));
    }
    for (List<Probe> group : groups.values()) {
      for (Probe probe : group) {
        gains[probe.index] += gain(probe, group);
      }
    }
  }

  /** An observation lowers a variance by their covariance squared, over its own variance. */
  private double gain(Probe candidate, List<Probe> all) {
    double[] squares = new double[component.axes];
    double[] own = new double[component.axes];
    for (Probe other : all) {
      double unexplained =
          covariance.at(Site.distance(candidate.place, other.place))
              - Matrices.dot(candidate.white, other.white);
      for (int axis = 0; axis < squares.length; axis++) {
        double shared = unexplained + Matrices.dot(candidate.rest[axis], other.rest[axis]);
        squares[axis] += shared * shared;
        own[axis] = other.index == candidate.index ? shared : own[axis];
      }
    }
    double gain = 0;
    for (int axis = 0; axis < squares.length; axis++) {
      gain += squares[axis] / (Math.max(0, own[axis]) + covariance.noise() * covariance.noise());
    }
    return gain;
  }

  /** A site's weighted values along each of the component's axes. */
  List<Weighted> weighted(int site) {
    int[] alone = {site};
    Patch patch = covariance.hasSignal() ? patch(cellOf(site)) : solve(alone);
    int position = Arrays.binarySearch(patch.members, site);
    if (position < 0) {
      patch = solve(alone);
      position = 0;
    }
    double[] unit = new double[patch.members.length];
    unit[position] = 1;
    double[] white = patch.factor.whiten(unit);
    List<Weighted> weighted = new ArrayList<>();
    for (int axis = 0; axis < component.axes; axis++) {
      weighted.add(
          new Weighted(
              Matrices.dot(white, white),
              patch.pulls[axis][position],
              Matrices.times(patch.design[axis], white)));
    }
    return weighted;
  }

  private Partition.Cell cellOf(int site) {
    return neighbourhoods.partition.find(placed.places[site]);
  }

  private static double total(List<Partition.Share> shares) {
    double total = 0;
    for (Partition.Share share : shares) {
      total += share.weight();
    }
    return total;
  }

  /** The covariances of the signal at a place with that at a neighbourhood's sites. */
  private double[] links(Patch patch, Vector3 place) {
    Vector3[] places = patch.places;
    Shape shape = covariance.shape();
    double variance = covariance.at(0);
    double perMetre = 1 / covariance.range();
    double[] links = new double[places.length];
    for (int i = 0; i < links.length; i++) {
      links[i] = variance * shape.correlation(perMetre * Site.distance(place, places[i]));
    }
    return links;
  }

  private Patch patch(Partition.Cell cell) {
    Patch patch = patches.get(cell.number);
    if (patch == null) {
      int[] members = neighbourhoods.of(cell).clone();
      Arrays.sort(members);
      patch = solve(members);
      patches.set(cell.number, patch);
    }
    return patch;
  }

  private Patch solve(int[] members) {
    Sites sites = placed.subset(members);
    Cholesky factor = new Cholesky(covariance.among(sites));
    double[][] pulls = new double[component.axes][];
    double[][][] design = new double[component.axes][][];
    for (int axis = 0; axis < component.axes; axis++) {
      double[] residuals = new double[members.length];
      for (int k = 0; k < members.length; k++) {
        Vector3 residual = observed.get(members[k]).residual(trend.fitted());
        residuals[k] = residual.dot(sites.direction(k, axis));
      }
      pulls[axis] = factor.solve(residuals);
      design[axis] = factor.whiten(sites.columns(trend, axis));
    }
    return new Patch(members, sites.places, factor, pulls, design);
  }
}
