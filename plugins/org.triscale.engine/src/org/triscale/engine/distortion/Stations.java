package org.triscale.engine.distortion;

import java.util.Optional;
import org.triscale.engine.Frame;
import org.triscale.engine.Role;
import org.triscale.engine.Vector3;

/**
 * The common points as the confirmation reads them. Coordinates are Cartesian, in metres. Several
 * threads may read at once.
 */
public interface Stations {
  /** The given covariances of the coordinate differences, within and between points. */
  interface Correlations {
    /** Returns the covariance of two points along one axis; for position, the mean of both axes. */
    double between(int point, int other, Component component);
  }

  /** Returns the number of points, of all roles. */
  int size();

  /** Returns the kind of the target coordinates, which says where east, north and up point. */
  Frame frame();

  /** Returns what a point is used for. */
  Role role(int point);

  /** Returns a point's coordinates in the old datum. */
  Vector3 source(int point);

  /** Returns a point's coordinates in the new datum. */
  Vector3 target(int point);

  /**
   * Returns the given variance of a point's noise, or infinity if the point lacks this component.
   * Only the ratios between points matter, so 1 will do for all.
   */
  double variance(int point, Component component);

  /** Returns the covariances between points, if they are given. They replace the variances. */
  default Optional<Correlations> correlations() {
    return Optional.empty();
  }
}
