package org.triscale.engine.internal.solver;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.triscale.engine.internal.math.Dense;
import org.triscale.engine.internal.math.Pass;

/**
 * All that least squares needs from the points, for every model at once: the weighted sum of
 * squares as a quadratic form in the twelve numbers of an {@link Affine}.
 *
 * <p>With δ the difference from a reference, S(δ) = sum - 2·rightᵀδ + δᵀ·normal·δ. The nearer the
 * reference is to the solution, the less cancels.
 */
public final class Moments {
  /** The products of (1, x, y, z) with itself. */
  private static final int MONOMIALS = 10;

  final DMatrixRMaj normal = new DMatrixRMaj(Affine.SIZE, Affine.SIZE);
  final double[] right;
  final double sum;
  private final double[] reference;

  /** The sums are: right, the sum of squares, then the monomials for each element of weight. */
  Moments(Affine reference, double[] sums, boolean weighted) {
    this.reference = reference.terms;
    right = Arrays.copyOf(sums, Affine.SIZE);
    sum = sums[Affine.SIZE];
    int element = 0;
    for (int r = 0; r < 3; r++) {
      for (int s = r; s < 3; s++, element++) {
        if (weighted || r == s) {
          fill(r, s, sums, Affine.SIZE + 1 + (weighted ? MONOMIALS * element : 0));
        }
      }
    }
  }

  static Moments of(Observations observations, Affine reference) {
    boolean weighted = !observations.hasUnitWeights();
    Pass pass =
        weighted
            ? new Weighted(observations, reference)
            : new Unweighted(observations.points, reference);
    return new Moments(reference, pass.over(observations.active), weighted);
  }

  /** Half the downhill gradient of S at a model. */
  double[] descent(double[] affine) {
    return Dense.plus(right, -1, Dense.times(normal, Dense.plus(affine, -1, reference)));
  }

  /** S(to) - S(from), found without subtracting the two. */
  double change(double[] from, double[] to) {
    double[] step = Dense.plus(to, -1, from);
    return size(step) - 2 * Dense.dot(descent(from), step);
  }

  /** The weighted sum of the squared displacements that a change of model causes. */
  public double size(double[] step) {
    return Dense.dot(step, Dense.times(normal, step));
  }

  double sumAt(double[] affine) {
    return Math.max(0, sum + change(reference, affine));
  }

  private void fill(int r, int s, double[] sums, int offset) {
    int next = offset;
    for (int k = 0; k < 4; k++) {
      for (int l = k; l < 4; l++) {
        double value = sums[next++];
        normal.unsafe_set(3 * k + r, 3 * l + s, value);
        normal.unsafe_set(3 * k + s, 3 * l + r, value);
        normal.unsafe_set(3 * l + r, 3 * k + s, value);
        normal.unsafe_set(3 * l + s, 3 * k + r, value);
      }
    }
  }

  /** Adds (1, x, y, z) ⊗ pull to the right-hand side. */
  private static void addRight(double[] sums, int row, double pull, double x, double y, double z) {
    sums[row] += pull;
    sums[3 + row] += pull * x;
    sums[6 + row] += pull * y;
    sums[9 + row] += pull * z;
  }

  private static void addMonomials(
      double[] sums, int element, double weight, double x, double y, double z) {
    int k = Affine.SIZE + 1 + MONOMIALS * element;
    double wx = weight * x;
    double wy = weight * y;
    double wz = weight * z;
    sums[k] += weight;
    sums[k + 1] += wx;
    sums[k + 2] += wy;
    sums[k + 3] += wz;
    sums[k + 4] += wx * x;
    sums[k + 5] += wx * y;
    sums[k + 6] += wx * z;
    sums[k + 7] += wy * y;
    sums[k + 8] += wy * z;
    sums[k + 9] += wz * z;
  }

  private static final class Unweighted extends Pass {
    private final Points points;
    private final Affine reference;

    Unweighted(Points points, Affine reference) {
      this.points = points;
      this.reference = reference;
    }

    @Override
    protected double[] block(int[] list, int from, int to) {
      double[] sums = new double[Affine.SIZE + 1 + MONOMIALS];
      Cursor at = new Cursor(points, reference);
      for (int k = from; k < to; k++) {
        add(sums, at, list[k]);
      }
      return sums;
    }

    private static void add(double[] sums, Cursor at, int point) {
      at.moveTo(point);
      addRight(sums, 0, at.vx, at.x, at.y, at.z);
      addRight(sums, 1, at.vy, at.x, at.y, at.z);
      addRight(sums, 2, at.vz, at.x, at.y, at.z);
      sums[Affine.SIZE] += at.squaredResidual();
      addMonomials(sums, 0, 1, at.x, at.y, at.z);
    }
  }

  private static final class Weighted extends Pass {
    private final Observations observations;
    private final Affine reference;

    Weighted(Observations observations, Affine reference) {
      this.observations = observations;
      this.reference = reference;
    }

    @Override
    protected double[] block(int[] list, int from, int to) {
      double[] sums = new double[Affine.SIZE + 1 + 6 * MONOMIALS];
      double[] p = new double[6];
      Cursor at = new Cursor(observations.points, reference);
      for (int k = from; k < to; k++) {
        at.moveTo(list[k]);
        observations.weight(list[k], p);
        add(sums, at, p);
      }
      return sums;
    }

    private static void add(double[] sums, Cursor at, double[] p) {
      double px = p[0] * at.vx + p[1] * at.vy + p[2] * at.vz;
      double py = p[1] * at.vx + p[3] * at.vy + p[4] * at.vz;
      double pz = p[2] * at.vx + p[4] * at.vy + p[5] * at.vz;
      addRight(sums, 0, px, at.x, at.y, at.z);
      addRight(sums, 1, py, at.x, at.y, at.z);
      addRight(sums, 2, pz, at.x, at.y, at.z);
      sums[Affine.SIZE] += px * at.vx + py * at.vy + pz * at.vz;
      for (int element = 0; element < p.length; element++) {
        addMonomials(sums, element, p[element], at.x, at.y, at.z);
      }
    }
  }
}
