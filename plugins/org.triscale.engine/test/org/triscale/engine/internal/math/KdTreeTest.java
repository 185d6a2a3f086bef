package org.triscale.engine.internal.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KdTreeTest {
  @Test
  void findsTheSameNeighboursAsTryingAll() {
    Random random = new Random(22);
    double[][] positions = new double[300][];
    Arrays.setAll(positions, i -> random.doubles(3).toArray());
    KdTree tree = new KdTree(positions);
    for (int trial = 0; trial < 50; trial++) {
      double[] probe = random.doubles(3).toArray();
      int[] expected =
          IntStream.range(0, positions.length)
              .boxed()
              .sorted(Comparator.comparingDouble(k -> KdTree.squaredDistance(positions[k], probe)))
              .limit(5)
              .mapToInt(k -> k)
              .toArray();
      assertThat(tree.nearest(probe, 5).indexes()).isEqualTo(expected);
    }
  }
}
