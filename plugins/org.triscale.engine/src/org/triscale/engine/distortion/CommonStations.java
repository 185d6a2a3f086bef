package org.triscale.engine.distortion;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.triscale.engine.CommonPoints;
import org.triscale.engine.Frame;
import org.triscale.engine.HeightFit;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Role;
import org.triscale.engine.TestResult;
import org.triscale.engine.Vector3;
import org.triscale.engine.distortion.Confirmations.Links;

/** Common points, with each one's covariance reduced to a horizontal and a vertical part. */
final class CommonStations implements Stations {
  private final CommonPoints points;
  private final boolean plane;
  private final @Nullable HeightFit heights;
  private final Matrix3 sourceToTarget;
  private final @Nullable Links links;

  /** The horizontal and the vertical variance of each point in turn; null for equal weights. */
  private final double @Nullable [] variances;

  /** In the plane, heights have a fit and roles of their own. */
  CommonStations(
      TestResult result,
      @Nullable HeightFit heights,
      Matrix3 sourceToTarget,
      @Nullable Links links) {
    this.heights = heights;
    points = result.points();
    plane = result.isPlane();
    this.sourceToTarget = sourceToTarget;
    this.links = links;
    variances = points.isWeighted() ? givenVariances() : null;
  }

  @Override
  public int size() {
    return points.size();
  }

  @Override
  public Frame frame() {
    return plane ? Frame.CARTESIAN : points.targetFrame();
  }

  @Override
  public Role role(int point) {
    Role level = points.role(point);
    if (heights == null || level == Role.CONTROL || heights.role(point) == Role.EXCLUDED) {
      return level;
    }
    return heights.role(point);
  }

  @Override
  public Vector3 source(int point) {
    return points.source(point);
  }

  @Override
  public Vector3 target(int point) {
    return points.target(point);
  }

  @Override
  public double variance(int point, Component component) {
    if (!counts(point, component)) {
      return Double.POSITIVE_INFINITY;
    }
    return variances == null ? 1 : variances[2 * point + component.ordinal()];
  }

  @Override
  public Optional<Correlations> correlations() {
    Links given = links;
    if (given == null) {
      return Optional.empty();
    }
    return Optional.of(
        (point, other, component) -> {
          if (point == other) {
            return variance(point, component);
          }
          Matrix3 covariance = given.between(point, other, sourceToTarget);
          return part(points.eastNorthUp(point), covariance, points.eastNorthUp(other), component);
        });
  }

  private boolean counts(int point, Component component) {
    boolean vertical = component == Component.VERTICAL;
    if (heights == null) {
      return !vertical || (!plane && points.hasHeight(point));
    }
    return role(point) == (vertical ? heights.role(point) : points.role(point));
  }

  private double[] givenVariances() {
    double[] given = new double[2 * size()];
    for (int point = 0; point < size(); point++) {
      Matrix3 covariance = points.covariance(point, sourceToTarget);
      Vector3 up = points.eastNorthUp(point).row(2);
      double vertical = up.dot(covariance.times(up));
      double horizontal = (covariance.trace() - vertical) / 2;
      // A check point need not have sigmas; its own weight is never used.
      given[2 * point] = horizontal > 0 ? horizontal : 1;
      given[2 * point + 1] = vertical > 0 ? vertical : 1;
    }
    return given;
  }

  private static double part(Matrix3 axes, Matrix3 covariance, Matrix3 others, Component part) {
    double sum = 0;
    for (int axis = part.firstAxis; axis < part.firstAxis + part.axes; axis++) {
      sum += axes.row(axis).dot(covariance.times(others.row(axis)));
    }
    return sum / part.axes;
  }
}
