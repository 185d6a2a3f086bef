package org.triscale.engine.internal.math;

import java.util.Random;

/** A random choice of points that is the same in every run. */
public final class Sample {
  private static final long SEED = 1;

  private Sample() {}

  /**
   * All the points if they are few enough; otherwise one from each of that many equal stretches.
   */
  public static int[] of(int[] points, int size) {
    if (points.length <= size) {
      return points;
    }
    Random random = new Random(SEED);
    int[] chosen = new int[size];
    for (int k = 0; k < size; k++) {
      int from = (int) ((long) k * points.length / size);
      int to = (int) ((k + 1L) * points.length / size);
      chosen[k] = points[from + random.nextInt(to - from)];
    }
    return chosen;
  }
}
