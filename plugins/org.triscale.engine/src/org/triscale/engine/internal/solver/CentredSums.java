package org.triscale.engine.internal.solver;

import java.util.Arrays;
import org.triscale.engine.internal.math.Dense;
import org.triscale.engine.internal.math.Pass;
import org.triscale.engine.internal.math.Sample;

/**
 * The centroid of some points, their mean difference, and the unweighted sums of products about
 * both, from a single pass.
 *
 * <p>With u a source point's offset and w its difference, the pass sums about the means of a
 * sample. Those lie so near the true means that moving the sums there cancels next to nothing.
 */
public final class CentredSums {
  private static final int SAMPLE = 32;

  /** Where Σ|w|², Σu and the six Σu·uᵀ begin in {@link #sums}. */
  private static final int SQUARES = Affine.SIZE;

  private static final int OFFSETS = SQUARES + 2;
  private static final int SCATTER = OFFSETS + 3;

  /** The centroid of the source, and the mean difference as the shift. */
  public final Affine mean;

  /** Σw, Σw·ux, Σw·uy, Σw·uz, Σ|w|², then the products of (1, ux, uy, uz) with itself. */
  private final double[] sums;

  private final int count;

  public CentredSums(Points points, int[] indices) {
    Affine rough = sampleMeans(points, Sample.of(indices, SAMPLE));
    sums = new Products(points, rough).over(indices);
    count = indices.length;
    double[] sumW = Arrays.copyOf(sums, 3);
    double[] sumU = Arrays.copyOfRange(sums, OFFSETS, SCATTER);
    double[] roughShift = Arrays.copyOf(rough.terms, 3);
    double[] shift = Dense.plus(roughShift, 1.0 / count, sumW);
    mean =
        new Affine(Dense.plus(rough.origin, 1.0 / count, sumU), Arrays.copyOf(shift, Affine.SIZE));

    // Σ(p - a)(q - b) = Σpq - a·Σq - b·Σ(p - a), where a and b are the moves as they were rounded.
    double[] byU = Dense.plus(mean.origin, -1, rough.origin);
    double[] byW = Dense.plus(shift, -1, roughShift);
    double[] leftU = Dense.plus(sumU, -count, byU);
    double[] leftW = Dense.plus(sumW, -count, byW);
    sums[SQUARES] -= Dense.dot(byW, Dense.plus(sumW, 1, leftW));
    for (int k = 0, product = SCATTER; k < 3; k++) {
      sums[k] = leftW[k];
      sums[OFFSETS + k] = leftU[k];
      for (int l = 0; l < 3; l++) {
        sums[3 + 3 * k + l] -= byU[k] * sumW[l] + byW[l] * leftU[k];
      }
      for (int l = k; l < 3; l++) {
        sums[product++] -= byU[k] * sumU[l] + byU[l] * leftU[k];
      }
    }
  }

  /** Returns the upper triangle of Σ u·uᵀ: xx, xy, xz, yy, yz, zz. */
  public double[] scatter() {
    return Arrays.copyOfRange(sums, SCATTER, SCATTER + 6);
  }

  /** Returns Σ w·uᵀ, column by column. */
  public double[] crossScatter() {
    return Arrays.copyOfRange(sums, 3, Affine.SIZE);
  }

  /** Returns the root mean square distance of the source points from their centroid. */
  public double extent() {
    return Math.sqrt((sums[SCATTER] + sums[SCATTER + 3] + sums[SCATTER + 5]) / count);
  }

  /** Returns the unweighted moments about {@link #mean}. */
  public Moments moments() {
    return new Moments(mean, sums, false);
  }

  private static Affine sampleMeans(Points points, int[] sample) {
    double[] origin = new double[3];
    double[] terms = new double[Affine.SIZE];
    for (int axis = 0; axis < 3; axis++) {
      for (int point : sample) {
        origin[axis] += points.column(axis)[point];
        terms[axis] += points.column(3 + axis)[point] - points.column(axis)[point];
      }
      origin[axis] *= 1.0 / sample.length;
      terms[axis] *= 1.0 / sample.length;
    }
    return new Affine(origin, terms);
  }

  /** Most of a plain test's time is this loop, so its sums are local variables. */
  private static final class Products extends Pass {
    private final Points points;
    private final Affine about;

    Products(Points points, Affine about) {
      this.points = points;
      this.about = about;
    }

    @Override
    protected double[] block(int[] list, int from, int to) {
      double[] sourceX = points.column(0);
      double[] sourceY = points.column(1);
      double[] sourceZ = points.column(2);
      double[] targetX = points.column(3);
      double[] targetY = points.column(4);
      double[] targetZ = points.column(5);
      double originX = about.origin[0];
      double originY = about.origin[1];
      double originZ = about.origin[2];
      double shiftX = about.terms[0];
      double shiftY = about.terms[1];
      double shiftZ = about.terms[2];
      // (x, y, z) stands for u and (a, b, c) for w: ax is Σa·x, and a1 is Σa.
      double a1 = 0, b1 = 0, c1 = 0, ax = 0, bx = 0, cx = 0, ay = 0, by = 0, cy = 0;
      double az = 0, bz = 0, cz = 0, ww = 0;
      double x1 = 0, y1 = 0, z1 = 0, xx = 0, xy = 0, xz = 0, yy = 0, yz = 0, zz = 0;
      for (int k = from; k < to; k++) {
        int point = list[k];
        double x = sourceX[point] - originX;
        double y = sourceY[point] - originY;
        double z = sourceZ[point] - originZ;
        double a = targetX[point] - sourceX[point] - shiftX;
        double b = targetY[point] - sourceY[point] - shiftY;
        double c = targetZ[point] - sourceZ[point] - shiftZ;
        a1 += a;
        b1 += b;
        c1 += c;
        ax += a * x;
        bx += b * x;
        cx += c * x;
        ay += a * y;
        by += b * y;
        cy += c * y;
        az += a * z;
        bz += b * z;
        cz += c * z;
        ww += a * a + b * b + c * c;
        x1 += x;
        y1 += y;
        z1 += z;
        xx += x * x;
        xy += x * y;
        xz += x * z;
        yy += y * y;
        yz += y * z;
        zz += z * z;
      }
      return new double[] {
        a1, b1, c1, ax, bx, cx, ay, by, cy, az, bz, cz, ww, to - from, x1, y1, z1, xx, xy, xz, yy,
        yz, zz
      };
    }
  }
}
