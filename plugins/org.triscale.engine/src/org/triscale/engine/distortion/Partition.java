package org.triscale.engine.distortion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Vector3;

/**
 * Divides space into compact cells that follow a set of places. A cell is cut in two through the
 * mean of its places, across the direction in which they are most spread.
 */
final class Partition {
  /** A cell's weight in a blend fades over this share of its radius beyond its border. */
  private static final double OVERLAP = 0.4;

  private static final int POWER_ITERATIONS = 4;

  /** A cell, or the two halves of one that has been cut. */
  static final class Cell implements Comparable<Cell> {
    final int[] members;
    final Vector3 centre;

    /** The root mean square distance of the members from the centre. */
    final double radius;

    /** The cell's place in {@link #cells()}. */
    int number;

    private final Vector3 normal;
    private final double offset;
    private double fade;
    private @Nullable Cell below;
    private @Nullable Cell above;

    private Cell(Vector3[] places, int[] members) {
      this.members = members;
      double[] sum = new double[3];
      for (int member : members) {
        sum[0] += places[member].x();
        sum[1] += places[member].y();
        sum[2] += places[member].z();
      }
      centre = new Vector3(sum[0], sum[1], sum[2]).times(1.0 / members.length);
      Matrix3 scatter = scatter(places, members, centre);
      radius = Math.sqrt(scatter.trace() / members.length);
      normal = widestDirection(scatter);
      offset = normal.dot(centre);
    }

    /** The cell with the largest sum of squared distances from its centre comes first. */
    @Override
    public int compareTo(Cell other) {
      return Double.compare(other.spread(), spread());
    }

    private double spread() {
      return radius * radius * members.length;
    }

    private double height(Vector3 place) {
      return normal.dot(place) - offset;
    }
  }

  /** A cell and its weight at some place. */
  record Share(Cell cell, double weight) {}

  private final Cell root;
  private final List<Cell> cells = new ArrayList<>();

  /** Cuts until there are so many cells, or none has more than so many members. */
  Partition(Vector3[] places, int maxCells, int maxMembers) {
    int[] all = new int[places.length];
    for (int i = 0; i < all.length; i++) {
      all[i] = i;
    }
    root = new Cell(places, all);
    PriorityQueue<Cell> open = new PriorityQueue<>();
    open.add(root);
    for (int count = 1; count < maxCells && !open.isEmpty(); ) {
      Cell cell = open.remove();
      if (cell.members.length > maxMembers && cut(cell, places, open)) {
        count++;
      }
    }
    collect(root, root.radius);
  }

  /** The cells, with neighbours mostly next to each other. */
  List<Cell> cells() {
    return cells;
  }

  /** The cell that holds a place. */
  Cell find(Vector3 place) {
    Cell cell = root;
    while (cell.below != null && cell.above != null) {
      cell = cell.height(place) > 0 ? cell.above : cell.below;
    }
    return cell;
  }

  /**
   * The cells at and near a place. A cell's weight is 1 within it and falls smoothly to 0 just
   * outside, so that a weighted mean of the cells' functions has no steps.
   */
  List<Share> blend(Vector3 place) {
    List<Share> shares = new ArrayList<>(4);
    blend(root, place, 0, shares);
    return shares;
  }

  private static void blend(Cell cell, Vector3 place, double outside, List<Share> shares) {
    if (outside > 0 && outside >= cell.fade) {
      return;
    }
    if (cell.below == null || cell.above == null) {
      double t = outside > 0 ? 1 - outside / cell.fade : 1;
      shares.add(new Share(cell, t * t * (3 - 2 * t)));
      return;
    }
    double height = cell.height(place);
    blend(cell.below, place, Math.max(outside, height), shares);
    blend(cell.above, place, Math.max(outside, -height), shares);
  }

  /** Numbers the cells, and gives each node the widest fade of the cells in it. */
  private double collect(Cell cell, double parentRadius) {
    if (cell.below == null || cell.above == null) {
      cell.number = cells.size();
      cells.add(cell);
      cell.fade = OVERLAP * Math.max(cell.radius, parentRadius / 2);
    } else {
      cell.fade = Math.max(collect(cell.below, cell.radius), collect(cell.above, cell.radius));
    }
    return cell.fade;
  }

  private static boolean cut(Cell cell, Vector3[] places, PriorityQueue<Cell> open) {
    int[] sorted = new int[cell.members.length];
    int low = 0;
    int high = sorted.length;
    for (int member : cell.members) {
      sorted[cell.height(places[member]) > 0 ? --high : low++] = member;
    }
    if (low == 0 || low == sorted.length) {
      return false;
    }
    cell.below = new Cell(places, Arrays.copyOf(sorted, low));
    cell.above = new Cell(places, Arrays.copyOfRange(sorted, low, sorted.length));
    open.add(cell.below);
    open.add(cell.above);
    return true;
  }

  private static Matrix3 scatter(Vector3[] places, int[] members, Vector3 centre) {
    double[] sums = new double[6];
    for (int member : members) {
      double x = places[member].x() - centre.x();
      double y = places[member].y() - centre.y();
      double z = places[member].z() - centre.z();
      sums[0] += x * x;
      sums[1] += x * y;
      sums[2] += x * z;
      sums[3] += y * y;
      sums[4] += y * z;
      sums[5] += z * z;
    }
    return Matrix3.symmetric(sums[0], sums[1], sums[2], sums[3], sums[4], sums[5]);
  }

  private static Vector3 widestDirection(Matrix3 scatter) {
    int axis = scatter.yy() > scatter.xx() ? 1 : 0;
    axis = scatter.zz() > scatter.get(axis, axis) ? 2 : axis;
    Vector3 direction = Matrix3.IDENTITY.row(axis);
    for (int i = 0; i < POWER_ITERATIONS && scatter.trace() > 0; i++) {
      direction = scatter.times(direction);
      direction = direction.times(1 / direction.norm());
    }
    return direction;
  }
}
