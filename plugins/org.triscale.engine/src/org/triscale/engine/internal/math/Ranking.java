package org.triscale.engine.internal.math;

import java.util.PriorityQueue;

/** Keeps the points with the largest values above a bound; of equal values, the lower index. */
public final class Ranking {
  private final PriorityQueue<Entry> kept = new PriorityQueue<>();
  private final int limit;
  private double bound;

  private record Entry(int point, double value) implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      int byValue = Double.compare(value, other.value);
      return byValue != 0 ? byValue : Integer.compare(other.point, point);
    }
  }

  public Ranking(int limit, double bound) {
    this.limit = limit;
    this.bound = bound;
  }

  public void offer(int point, double value) {
    if (value > bound) {
      kept.add(new Entry(point, value));
      if (kept.size() > limit) {
        bound = kept.remove().value();
      }
    }
  }

  /** Empties the ranking into an array, largest first. */
  public int[] toArray() {
    int[] points = new int[kept.size()];
    for (int i = points.length - 1; i >= 0; i--) {
      points[i] = kept.remove().point();
    }
    return points;
  }
}
