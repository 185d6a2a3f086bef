package org.triscale.engine.internal.math;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Finds the positions that are nearest to any other. Each position is {x, y, z}. Thread safe. */
public final class KdTree {
  private static final int LEAF = 8;

  /** Indexes of positions and their squared distances, nearest first. */
  @SuppressWarnings("ArrayRecordComponent") // A search result is read once and never compared.
  public record Nearest(int[] indexes, double[] squares) {
    private void offer(int index, double square) {
      int at = indexes.length - 1;
      if (square < squares[at]) {
        for (; at > 0 && squares[at - 1] > square; at--) {
          squares[at] = squares[at - 1];
          indexes[at] = indexes[at - 1];
        }
        squares[at] = square;
        indexes[at] = index;
      }
    }
  }

  private final double[][] positions;

  /** Each range's middle element splits it along the axis stored for that position. */
  private final int[] order;

  private final byte[] axes;

  /** Indexes the positions, which are not copied. */
  public KdTree(double[][] positions) {
    this.positions = positions;
    order = new int[positions.length];
    axes = new byte[positions.length];
    Arrays.setAll(order, i -> i);
    build(0, positions.length, new SplittableRandom(1));
  }

  /** Returns the {@code count} nearest positions. The tree must hold at least that many. */
  public Nearest nearest(double[] to, int count) {
    Nearest found = new Nearest(new int[count], new double[count]);
    Arrays.fill(found.squares, Double.POSITIVE_INFINITY);
    search(0, order.length, to, found);
    return found;
  }

  private void search(int from, int end, double[] to, Nearest found) {
    if (end - from <= LEAF) {
      for (int i = from; i < end; i++) {
        found.offer(order[i], squaredDistance(positions[order[i]], to));
      }
      return;
    }
    int middle = (from + end) >>> 1;
    double side = to[axes[middle]] - value(middle, axes[middle]);
    found.offer(order[middle], squaredDistance(positions[order[middle]], to));
    search(side < 0 ? from : middle + 1, side < 0 ? middle : end, to, found);
    if (side * side < found.squares[found.squares.length - 1]) {
      search(side < 0 ? middle + 1 : from, side < 0 ? end : middle, to, found);
    }
  }

  public static double squaredDistance(double[] a, double[] b) {
    double x = a[0] - b[0];
    double y = a[1] - b[1];
    double z = a[2] - b[2];
    return x * x + y * y + z * z;
  }

  private void build(int from, int end, SplittableRandom random) {
    if (end - from <= LEAF) {
      return;
    }
    int middle = (from + end) >>> 1;
    int axis = widestAxis(from, end);
    axes[middle] = (byte) axis;
    // Hoare's selection puts the median in the middle.
    for (int low = from, high = end - 1; low < high; ) {
      double pivot = value(random.nextInt(low, high + 1), axis);
      int i = low;
      int j = high;
      while (i <= j) {
        while (value(i, axis) < pivot) {
          i++;
        }
        while (value(j, axis) > pivot) {
          j--;
        }
        if (i <= j) {
          int swapped = order[i];
          order[i++] = order[j];
          order[j--] = swapped;
        }
      }
      low = j < middle ? i : low;
      high = i > middle ? j : high;
    }
    build(from, middle, random);
    build(middle + 1, end, random);
  }

  private int widestAxis(int from, int end) {
    int widest = 0;
    double width = -1;
    for (int axis = 0; axis < 3; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = from; i < end; i += (end - from) / 64 + 1) {
        low = Math.min(low, value(i, axis));
        high = Math.max(high, value(i, axis));
      }
      if (high - low > width) {
        width = high - low;
        widest = axis;
      }
    }
    return widest;
  }

  private double value(int position, int axis) {
    return positions[order[position]][axis];
  }
}
