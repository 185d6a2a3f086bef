package org.triscale.engine.internal.solver;

import org.ejml.data.DMatrix3x3;
import org.triscale.engine.internal.math.Dense;

/** Common points as the solver reads them. Lengths are metres. */
public interface Points {
  int size();

  /** Returns 3 in space. Returns 2 in a plane, where both third coordinates are zero. */
  int dimensions();

  /** Returns source X, Y, Z for the indices 0 to 2, and target X, Y, Z for 3 to 5. */
  double[] column(int index);

  /** Returns the indices of the control points, in ascending order. */
  int[] control();

  boolean isControl(int point);

  /** Returns whether sigmas or covariances were given. */
  boolean isWeighted();

  /** Returns the covariance of target minus source, in a new matrix. */
  DMatrix3x3 covariance(int point);

  /** Returns the unit vector along east, north or up at a point, for the axis 0, 1 or 2. */
  double[] direction(int point, int axis);

  /** Returns whether some point in space has no height. */
  boolean lacksHeights();

  /** Returns whether this is a point in space that counts horizontally only. */
  boolean lacksHeight(int point);

  /** Returns the number of observation equations that a point gives. */
  default int rows(int point) {
    return lacksHeight(point) ? 2 : dimensions();
  }

  /** Returns a point's source position. */
  default double[] source(int point) {
    return new double[] {column(0)[point], column(1)[point], column(2)[point]};
  }

  /** Returns a point's target position. */
  default double[] target(int point) {
    return new double[] {column(3)[point], column(4)[point], column(5)[point]};
  }

  /** Returns a vector at a point, less its vertical part if the point has no height. */
  default double[] observedPart(int point, double[] vector) {
    if (!lacksHeight(point)) {
      return vector;
    }
    double[] up = direction(point, 2);
    return Dense.plus(vector, -Dense.dot(up, vector), up);
  }
}
