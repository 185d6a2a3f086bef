package org.triscale.analysis.overlay;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Vector3;
import org.triscale.engine.internal.math.KdTree;

/**
 * How much of a fit's residuals is noise. The fit's own variance includes the very deformation that
 * strain looks for, so noise is taken as what a point's neighbours cannot predict.
 */
final class LocalNoise {
  /** So many points give the noise's median to about a tenth. */
  static final int SAMPLE = 200;

  /** A plane through this many neighbours predicts a point. */
  private static final int NEIGHBOURS = 6;

  private final Network network;
  private final int[] members;
  private final Vector3[] spots;
  private final KdTree tree;

  private LocalNoise(Network network, int[] members) {
    this.network = network;
    this.members = members;
    spots = network.spots(members);
    tree = new KdTree(Arrays.stream(spots).map(Vector3::toArray).toArray(double[][]::new));
  }

  /**
   * The share of the horizontal residuals' variance that is noise. Its median ignores blunders and
   * local patches; half a χ² with two degrees of freedom has the median ln 2.
   */
  static double share(Network network) {
    int[] members = network.fitted();
    if (members.length <= NEIGHBOURS) {
      return 1;
    }
    int[] tried = Network.sample(IntStream.range(0, members.length).toArray(), SAMPLE);
    double median = Network.quantile(tried, new LocalNoise(network, members)::missed, 0.5);
    return median > 0 ? median / Math.log(2) : 1;
  }

  /** The squared miss at one member, over what it would be if the residuals were all noise. */
  private double missed(int member) {
    Matrix3 axes = network.ground.axes(spots[member]);
    int[] others =
        Arrays.stream(tree.nearest(spots[member].toArray(), NEIGHBOURS + 1).indexes())
            .filter(other -> other != member)
            .toArray();
    Vector3[] rows = new Vector3[others.length];
    Matrix3 normal = Matrix3.diagonal(0, 0, 0);
    for (int k = 0; k < others.length; k++) {
      Vector3 offset = axes.times(spots[others[k]].minus(spots[member]));
      Vector3 row = new Vector3(1, offset.x(), offset.y());
      rows[k] = row;
      normal = normal.plus(Matrix3.ofRows(row, row.times(row.y()), row.times(row.z())));
    }
    Vector3 first = normal.inverse().row(0);
    Matrix3 toLevel = axes.times(network.toSource(network.position(members[member])));
    Vector3 miss = toLevel.times(network.fit.residual(members[member]));
    for (int k = 0; k < others.length; k++) {
      miss =
          miss.minus(
              toLevel.times(network.fit.residual(members[others[k]])).times(first.dot(rows[k])));
    }
    Matrix3 c = toLevel.propagate(network.fit.residualCovariance(members[member]));
    return (miss.x() * miss.x() + miss.y() * miss.y())
        / ((c.xx() + c.yy()) * (1 + Math.abs(first.x())));
  }
}
