package org.triscale.engine.internal.math;

import java.util.stream.IntStream;

/**
 * One pass over a list of points, in blocks. A long list is shared among the processors. The blocks
 * and the order of adding their sums are fixed, so the result never depends on the threads.
 */
public abstract class Pass {
  /** Long enough to pay for a block's scratch space, short enough to share out evenly. */
  private static final int BLOCK = 16_384;

  /** Below this many points, handing work to other threads costs more than it saves. */
  private static final int PARALLEL_FROM = 100_000;

  /** Works on {@code points[from]} to {@code points[to - 1]}, and returns that block's sums. */
  protected abstract double[] block(int[] points, int from, int to);

  /** Returns the sums of all blocks, added up. */
  public final double[] over(int[] points) {
    double[][] sums = new double[Math.max(1, (points.length + BLOCK - 1) / BLOCK)][];
    if (points.length < PARALLEL_FROM) {
      for (int b = 0; b < sums.length; b++) {
        sums[b] = numbered(points, b);
      }
    } else {
      IntStream.range(0, sums.length).parallel().forEach(b -> sums[b] = numbered(points, b));
    }
    double[] total = sums[0];
    for (int b = 1; b < sums.length; b++) {
      for (int k = 0; k < total.length; k++) {
        total[k] += sums[b][k];
      }
    }
    return total;
  }

  private double[] numbered(int[] points, int number) {
    return block(points, number * BLOCK, Math.min(points.length, (number + 1) * BLOCK));
  }
}
