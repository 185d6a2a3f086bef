package org.triscale.engine.distortion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Vector3;
import org.triscale.engine.internal.math.Matrices;

/** How well a surface predicts points that it does not rest on. */
final class Validation {
  /**
   * By how much a point is missed along east, north and up, and the variances of that. Each is NaN
   * where it is not known.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Miss(int point, double[] errors, double[] variances) {
    static Miss unknown(int point) {
      double[] none = {Double.NaN, Double.NaN, Double.NaN};
      return new Miss(point, none, none.clone());
    }

    double squared(Component component) {
      double sum = 0;
      for (int axis = component.firstAxis; axis < component.firstAxis + component.axes; axis++) {
        sum += errors[axis] * errors[axis];
      }
      return sum;
    }

    /** The mean over the component's axes of the squared error divided by its variance. */
    double standardised(Component component) {
      double sum = 0;
      for (int axis = component.firstAxis; axis < component.firstAxis + component.axes; axis++) {
        sum += errors[axis] * errors[axis] / variances[axis];
      }
      return sum / component.axes;
    }
  }

  private final Stations stations;
  private final List<Grouping> groupings;
  private final Surface surface;

  /** The surface must rest on the sites of these groupings. */
  Validation(Stations stations, List<Grouping> groupings, Surface surface) {
    this.stations = stations;
    this.groupings = groupings;
    this.surface = surface;
  }

  static Accuracy accuracy(List<Miss> misses) {
    double[] rms = new double[2];
    for (Component component : Component.values()) {
      double sum = 0;
      int count = 0;
      for (Miss miss : misses) {
        if (!Double.isNaN(miss.squared(component))) {
          sum += miss.squared(component);
          count++;
        }
      }
      rms[component.ordinal()] = Math.sqrt(sum / count);
    }
    return new Accuracy(rms[0], rms[1]);
  }

  /** The miss at a point that is in no site, without its variances. */
  Miss outside(int point) {
    Miss miss = Miss.unknown(point);
    Vector3 target = stations.target(point);
    Vector3 error =
        stations
            .frame()
            .eastNorthUp(target)
            .times(target.minus(surface.apply(stations.source(point))));
    for (Component component : Component.values()) {
      if (stations.variance(point, component) < Double.POSITIVE_INFINITY) {
        for (int axis = component.firstAxis; axis < component.firstAxis + component.axes; axis++) {
          miss.errors[axis] = error.get(axis);
        }
      }
    }
    return miss;
  }

  /**
   * The miss at a control point when the others predict it, the covariances staying as they are.
   */
  Miss leftOut(int point) {
    Miss miss = Miss.unknown(point);
    List<Collocation.Weighted> rows = new ArrayList<>();
    int[] axes = new int[3];
    for (Component component : Component.values()) {
      Grouping grouping = groupings.get(component.ordinal());
      int site = grouping.siteOf(point);
      if (site < 0) {
        continue;
      }
      double share = grouping.sites.list.get(site).variance() / grouping.variance(point);
      if (share < 1 - 1e-9) {
        leaveCell(miss, component, site, share);
        continue;
      }
      int axis = component.firstAxis;
      for (Collocation.Weighted row : surface.collocation(component).weighted(site)) {
        axes[rows.size()] = axis++;
        rows.add(row);
      }
    }
    try {
      leaveSites(miss, rows, Arrays.copyOf(axes, rows.size()));
      return miss;
    } catch (Unsolvable undetermined) {
      // The other points do not determine the trend.
      return Miss.unknown(point);
    }
  }

  /** With M the residual projector, the errors are M⁻¹·(M·y) over the point's own rows. */
  private static void leaveSites(Miss miss, List<Collocation.Weighted> rows, int[] axes) {
    double[][] projector = new double[axes.length][axes.length];
    double[] right = new double[axes.length];
    for (int i = 0; i < axes.length; i++) {
      right[i] = rows.get(i).residual();
      projector[i][i] = rows.get(i).weight();
      for (int j = 0; j <= i; j++) {
        projector[i][j] -= Matrices.dot(rows.get(i).design(), rows.get(j).design());
      }
      if (projector[i][i] < 1e-9 * rows.get(i).weight()) {
        throw new Unsolvable(Unsolvable.Reason.SINGULAR);
      }
    }
    double[][] covariance = new Cholesky(projector).inverse();
    for (int i = 0; i < axes.length; i++) {
      miss.errors[axes[i]] = Matrices.dot(covariance[i], right);
      miss.variances[axes[i]] = covariance[i][i];
    }
  }

  /**
   * Without a point that has this share of its cell's weight the cell's mean changes, and the
   * surface follows that change as far as it follows the cell.
   */
  private void leaveCell(Miss miss, Component component, int site, double share) {
    Collocation collocation = surface.collocation(component);
    Site mean = groupings.get(component.ordinal()).sites.list.get(site);
    double noise = collocation.covariance.noise();
    double following =
        1 - noise * noise * mean.variance() * collocation.weighted(site).get(0).weight();
    Site own = new Site(stations.source(miss.point), stations.target(miss.point), 1);
    Matrix3 axes = stations.frame().eastNorthUp(own.target());
    Vector3 residual = axes.times(own.residual(surface.trend().fitted()));
    Vector3 apart = residual.minus(axes.times(mean.residual(surface.trend().fitted())));
    double[] signal = new double[3];
    collocation.signal(Site.place(stations.frame(), own.target(), axes), signal);
    for (int axis = component.firstAxis; axis < component.firstAxis + component.axes; axis++) {
      miss.errors[axis] =
          residual.get(axis) - signal[axis] + following * share / (1 - share) * apart.get(axis);
    }
  }
}
