package org.triscale.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.triscale.engine.ScaleTestException.Reason;
import org.triscale.engine.internal.math.Eigenvalues;
import org.triscale.engine.internal.solver.Affine;
import org.triscale.engine.internal.solver.CentredSums;
import org.triscale.engine.internal.solver.Observations;
import org.triscale.engine.internal.solver.Rounding;

/**
 * The shape of a network in space, weights aside: its centroid, its scatter, and whether these
 * determine nine parameters. They do not for a line, or for a plane that holds one of the scale
 * axes.
 */
final class Geometry {
  /**
   * A network thinner than this share of its extent is flat: its normal equations have a condition
   * number of 1e12, which leaves four digits.
   */
  private static final double FLAT = 1e-6;

  /** A network thinner than this share of its extent is flat if it is no thicker than its noise. */
  private static final double THIN = 1e-4;

  /**
   * A network narrower than this share of its extent is a line, if it is no wider than its noise.
   */
  private static final double SLENDER = 1e-2;

  /** Source coordinates may have been rounded to centimetres; coarser ones are design values. */
  private static final double COARSEST_STEP = 0.01;

  /** Residuals beyond a decimetre may be a blunder's, and must not make a network count as flat. */
  private static final double LARGEST_NOISE = 0.1;

  /** A scale is named as undetermined if it has this share of the freedom of the freest. */
  private static final double NAMED = 1e-3;

  final Observations observations;

  final CentredSums sums;
  final Vector3 centroid;
  final Vector3 meanShift;

  /** Σ u·uᵀ over the source offsets u from the centroid. */
  final Matrix3 scatter;

  Geometry(Observations observations) {
    this(observations, new CentredSums(observations.points, observations.active));
  }

  Geometry(Observations observations, CentredSums sums) {
    this.observations = observations;
    this.sums = sums;
    centroid = Vector3.at(sums.mean.origin, 0);
    meanShift = Vector3.at(sums.mean.terms, 0);
    scatter = Matrix3.unpack(sums.scatter(), 0);
  }

  /** Finds how thick the network is for the combination of rotations and scales it holds worst. */
  Thickness thickness(Matrix3 axes) {
    return new Thickness(axes);
  }

  /** The RMS lever arm, in metres, with which the points fix their worst-determined parameters. */
  final class Thickness {
    private final Eigenvalues eigenvalues;
    private final double lever;

    private Thickness(Matrix3 axes) {
      // The normal matrix of (Ω, f) from the scatter along the scale axes.
      Matrix3 s = axes.propagate(scatter);
      double t = s.trace();
      eigenvalues =
          new Eigenvalues(
              new DMatrixRMaj(
                  new double[][] {
                    {t - s.xx(), -s.xy(), -s.xz(), 0, s.yz(), -s.yz()},
                    {-s.xy(), t - s.yy(), -s.yz(), -s.xz(), 0, s.xz()},
                    {-s.xz(), -s.yz(), t - s.zz(), s.xy(), -s.xy(), 0},
                    {0, -s.xz(), s.xy(), s.xx(), 0, 0},
                    {s.yz(), 0, -s.xy(), 0, s.yy(), 0},
                    {-s.yz(), s.xz(), 0, 0, 0, s.zz()}
                  }));
      lever = lever(0);
    }

    /** Refuses a network that is flat but for floating-point or decimal rounding. */
    void requireAboveRounding() {
      boolean rounded =
          lever < Math.min(COARSEST_STEP, SLENDER * sums.extent())
              && lever <= Rounding.step(observations, 3, COARSEST_STEP) / 2;
      if (rounded || lever <= FLAT * sums.extent()) {
        throw refusal();
      }
    }

    /** Refuses a thin network whose thickness could be all noise. */
    void requireAboveNoise(Affine fitted) {
      if (lever <= Math.min((isSlender() ? SLENDER : THIN) * sums.extent(), LARGEST_NOISE)) {
        int[] active = observations.active;
        double variance =
            fitted.squaredResiduals(observations.points, active) / (3 * active.length - 9);
        double width = lever <= THIN * sums.extent() ? lever : lever(2);
        if (width * width <= variance) {
          throw refusal();
        }
      }
    }

    /** Refuses a line. A plane of any attitude is enough for one scale. */
    void requireOffOneLine(double noise) {
      if (isLine(observations, lever(2), sums.extent(), noise)) {
        throw refusal();
      }
    }

    ScaleTestException refusal() {
      if (isSlender()) {
        return new ScaleTestException(
            Reason.POINTS_ON_A_LINE,
            "The control points lie on one line, which determines neither the rotation about it nor three scales. Add points to its side.");
      }
      double[] free = eigenvalues.vector(0);
      double freest = Math.max(Math.abs(free[3]), Math.max(Math.abs(free[4]), Math.abs(free[5])));
      int[] axes =
          IntStream.range(0, 3)
              .filter(axis -> Math.abs(free[3 + axis]) >= NAMED * freest)
              .toArray();
      List<String> names = Arrays.stream(axes).mapToObj(axis -> "f" + (axis + 1)).toList();
      return new ScaleTestException(
          Reason.SCALE_NOT_ESTIMABLE,
          "The control points lie in a plane that holds a scale axis, so "
              + String.join(" and ", names)
              + " cannot be estimated. Add points off that plane.",
          -1,
          axes);
    }

    /**
     * A line leaves three combinations free: the rotation about it and two of scales. A plane
     * leaves one, and its second lever is of the order of its extent.
     */
    private boolean isSlender() {
      return lever(2) <= SLENDER * sums.extent();
    }

    private double lever(int rank) {
      return Math.sqrt(Math.max(0, eigenvalues.value(rank)) / observations.active.length);
    }
  }

  /**
   * Whether a network of this RMS width is a line but for rounding or noise.
   *
   * @param noise the standard deviation of one coordinate, in metres
   */
  static boolean isLine(Observations observations, double width, double extent, double noise) {
    if (width > SLENDER * extent) {
      return false;
    }
    return width <= FLAT * extent
        || width <= Math.min(LARGEST_NOISE, noise)
        || width <= Rounding.step(observations, 3, COARSEST_STEP) / 2;
  }
}
