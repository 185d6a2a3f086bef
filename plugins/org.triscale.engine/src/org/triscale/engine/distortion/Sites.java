package org.triscale.engine.distortion;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.engine.Frame;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Transformation;
import org.triscale.engine.Vector3;

/** The sites at which one component is observed, with their places on the ground. */
final class Sites {
  private static final double SEMI_MAJOR_AXIS = 6378137;
  private static final double ECCENTRICITY_SQUARED = 0.00669438002290;

  final Component component;
  final Frame frame;
  final List<Site> list;
  final Vector3[] places;

  private final Matrix3[] axes;

  /** The covariances of the noise, as a lower triangle; null where it is independent. */
  private final double @Nullable [][] correlated;

  private volatile double @Nullable [][] distances;

  Sites(Component component, Frame frame, List<Site> list, double @Nullable [][] correlated) {
    this.component = component;
    this.frame = frame;
    this.list = List.copyOf(list);
    this.correlated = correlated;
    axes = new Matrix3[list.size()];
    places = new Vector3[list.size()];
    for (int i = 0; i < axes.length; i++) {
      Vector3 target = list.get(i).target();
      axes[i] = frame.eastNorthUp(target);
      places[i] = Site.place(frame, target, axes[i]);
    }
  }

  int size() {
    return places.length;
  }

  /** A site's height above the GRS 80 ellipsoid, or its z in a local frame. */
  double height(int site) {
    Vector3 up = axes[site].row(2);
    double along = list.get(site).target().dot(up);
    return frame == Frame.CARTESIAN
        ? along
        : along - SEMI_MAJOR_AXIS * Math.sqrt(1 - ECCENTRICITY_SQUARED * up.z() * up.z());
  }

  /** The geometric mean of the sites' variances. */
  double typicalVariance() {
    double logarithms = 0;
    for (Site site : list) {
      logarithms += Math.log(site.variance()) / size();
    }
    return Math.exp(logarithms);
  }

  Sites subset(int[] members) {
    List<Site> chosen = new ArrayList<>();
    for (int member : members) {
      chosen.add(list.get(member));
    }
    return new Sites(component, frame, chosen, null);
  }

  /** The given covariance of the noise at two sites, where j is at most i. */
  double noise(int i, int j) {
    if (correlated != null) {
      return correlated[i][j];
    }
    return i == j ? list.get(i).variance() : 0;
  }

  /** The distances between the sites, as a lower triangle. */
  double[][] distances() {
    double[][] known = distances;
    if (known == null) {
      known = new double[size()][];
      for (int i = 0; i < known.length; i++) {
        known[i] = new double[i + 1];
        for (int j = 0; j < i; j++) {
          known[i][j] = Site.distance(places[i], places[j]);
        }
      }
      distances = known;
    }
    return known;
  }

  /** The longest distance between two sites. */
  double diameter() {
    double longest = 0;
    for (double[] row : distances()) {
      for (double distance : row) {
        longest = Math.max(longest, distance);
      }
    }
    return longest;
  }

  /** Whether one covariance matrix serves both sets of sites. */
  boolean isLike(Sites other) {
    if (size() != other.size() || correlated != null || other.correlated != null) {
      return false;
    }
    for (int i = 0; i < size(); i++) {
      if (Site.distance(places[i], other.places[i]) > 1e-3
          || Math.abs(noise(i, i) / other.noise(i, i) - 1) > 1e-9) {
        return false;
      }
    }
    return true;
  }

  /** The sites' residuals along one of the component's axes. */
  double[] residuals(Transformation fit, int axis) {
    double[] residuals = new double[size()];
    for (int i = 0; i < residuals.length; i++) {
      residuals[i] = list.get(i).residual(fit).dot(direction(i, axis));
    }
    return residuals;
  }

  /** The columns of the design matrix for one of the component's axes. */
  double[][] columns(Design design, int axis) {
    double[][] columns = new double[design.size()][size()];
    for (int i = 0; i < size(); i++) {
      double[] row = design.row(list.get(i).source(), direction(i, axis));
      for (int k = 0; k < row.length; k++) {
        columns[k][i] = row[k];
      }
    }
    return columns;
  }

  /** The unit vector along one of the component's axes at a site. */
  Vector3 direction(int site, int axis) {
    return axes[site].row(component.firstAxis + axis);
  }
}
