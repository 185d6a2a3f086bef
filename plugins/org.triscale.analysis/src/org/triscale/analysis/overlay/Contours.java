package org.triscale.analysis.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * The contours of a function inside a polygon, and the bands between them. The function is sampled
 * on a grid and taken as linear on the two halves of each cell, which leaves no ambiguous saddle.
 * The polygon is convex, and contours never cross, so they need cutting at its rim and nowhere
 * else.
 */
final class Contours {
  /** Cells along the longer side: about five pixels each in a map pane. */
  private static final int CELLS = 110;

  /** Contours keep this share of a cell from a node at their very level, so that none touch. */
  private static final double CLEARANCE = 1e-7;

  /** A node is computed where the cubic leaves the straight line by this share of the range. */
  private static final double BEND = 0.003;

  /** The edges that leave a node: 3n goes east of node n, 3n + 1 north and 3n + 2 north-east. */
  private static final int EDGES = 3;

  private static final int NONE = -1;

  /** Where a contour ends on the rim: on the side that leaves a vertex, so far from it. */
  private record End(int vertex, double distance, Coordinate point) {}

  /** A line at a level, or a band with a value that it holds. */
  record Piece<G extends Geometry>(G geometry, double value) {}

  private final Coordinate[] rim;
  private final IndexedPointInAreaLocator inside;
  private final double west;
  private final double south;
  private final double step;
  private final int columns;
  private final double[] values;
  private final BitSet innerNodes = new BitSet();

  /** Samples a function, which several threads may call at once. */
  Contours(Geometry hull, ToDoubleFunction<Coordinate> function) {
    rim = hull.getCoordinates();
    inside = new IndexedPointInAreaLocator(hull);
    Envelope box = hull.getEnvelopeInternal();
    step = Math.max(box.getWidth(), box.getHeight()) / CELLS;
    // The grid overhangs the hull, so that contours cross its edge and do not end on it.
    west = box.getMinX() - step / 2;
    south = box.getMinY() - step / 2;
    // An even number, so that a node's index tells whether its column is even.
    columns = ((int) (box.getWidth() / step) + 4) / 2 * 2;
    values = new double[columns * ((int) (box.getHeight() / step) + 3)];
    BitSet near = nodesNearThePolygon();
    near.stream().filter(i -> inside.locate(node(i)) == Location.INTERIOR).forEach(innerNodes::set);
    sample(near, i -> function.applyAsDouble(node(i)));
  }

  /**
   * Computes every other node of every other row, and then fills in the rows and the rest. The
   * function may be costly, so a node is interpolated wherever its neighbours lie almost in line.
   */
  private void sample(BitSet near, IntToDoubleFunction exact) {
    int[] coarse = near.stream().filter(i -> i % 2 == 0 && i / columns % 2 == 0).toArray();
    Arrays.stream(coarse).parallel().forEach(i -> values[i] = exact.applyAsDouble(i));
    DoubleSummaryStatistics range =
        Arrays.stream(coarse).mapToDouble(i -> values[i]).summaryStatistics();
    double tolerance = BEND * (range.getMax() - range.getMin());
    for (int stride : new int[] {1, columns}) {
      IntPredicate missing = i -> i / columns % 2 == 0 ? stride == 1 && i % 2 == 1 : stride > 1;
      Arrays.stream(near.stream().filter(missing).toArray())
          .parallel()
          .forEach(
              i -> {
                double value = interpolated(near, i, stride, tolerance);
                values[i] = Double.isNaN(value) ? exact.applyAsDouble(i) : value;
              });
    }
  }

  /** The cubic through four nodes in a line; NaN if one is missing, or if it bends too much. */
  private double interpolated(BitSet near, int node, int stride, double tolerance) {
    int column = node % columns;
    if (node < 3 * stride || column < 3 || column + 3 >= columns) {
      return Double.NaN;
    }
    for (int offset = -3; offset <= 3; offset += 2) {
      if (!near.get(node + offset * stride)) {
        return Double.NaN;
      }
    }
    double inner = values[node - stride] + values[node + stride];
    double bend = (inner - values[node - 3 * stride] - values[node + 3 * stride]) / 16;
    return Math.abs(bend) <= tolerance ? inner / 2 + bend : Double.NaN;
  }

  /** At least the corners of every cell that the polygon touches. No other value is ever shown. */
  private BitSet nodesNearThePolygon() {
    int rows = values.length / columns;
    int[] first = new int[rows];
    int[] last = new int[rows];
    Arrays.fill(first, columns);
    for (int vertex = 0; vertex + 1 < rim.length; vertex++) {
      Envelope side = new Envelope(rim[vertex], rim[vertex + 1]);
      int top = Math.min(rows - 1, (int) ((side.getMaxY() - south) / step) + 1);
      for (int row = (int) ((side.getMinY() - south) / step); row <= top; row++) {
        first[row] = Math.min(first[row], (int) ((side.getMinX() - west) / step));
        last[row] = Math.max(last[row], (int) ((side.getMaxX() - west) / step) + 1);
      }
    }
    BitSet near = new BitSet();
    for (int row = 0; row < rows && first[row] <= last[row]; row++) {
      near.set(row * columns + first[row], row * columns + last[row] + 1);
    }
    return near;
  }

  private Coordinate node(int index) {
    return new Coordinate(
        west + step * (index % columns), south + step * Math.floorDiv(index, columns));
  }

  /** The values at the grid's nodes inside the polygon, and at its own vertices, ascending. */
  double[] sortedValues() {
    return DoubleStream.concat(
            innerNodes.stream().mapToDouble(i -> values[i]),
            Arrays.stream(rim).mapToDouble(this::valueAt))
        .sorted()
        .toArray();
  }

  /** The lines at the levels, cut to the polygon. */
  List<Piece<LineString>> lines(double[] levels) {
    List<Piece<LineString>> lines = new ArrayList<>();
    for (double level : levels) {
      trace(level, line -> lines.add(new Piece<>(line, level)));
    }
    return lines;
  }

  /** The faces into which the {@link #lines} divide the polygon. */
  List<Piece<Polygon>> bands(List<Piece<LineString>> lines) {
    Polygonizer polygonizer = new Polygonizer();
    polygonizer.setCheckRingsValid(false);
    List<End> ends = new ArrayList<>();
    List<LinearRing> rings = new ArrayList<>();
    for (Piece<LineString> piece : lines) {
      LineString line = piece.geometry();
      if (line.isClosed()) {
        rings.add(SphereOrPlane.GEOMETRY.createLinearRing(line.getCoordinateSequence()));
      } else {
        polygonizer.add(line);
        ends.add(end(line.getCoordinateN(0)));
        ends.add(end(line.getCoordinateN(line.getNumPoints() - 1)));
      }
    }
    for (int vertex = 0; vertex < rim.length; vertex++) {
      ends.add(new End(vertex, 0, rim[vertex]));
    }
    ends.sort(Comparator.comparingInt(End::vertex).thenComparingDouble(End::distance));
    for (int k = 1; k < ends.size(); k++) {
      polygonizer.add(
          SphereOrPlane.GEOMETRY.createLineString(
              new Coordinate[] {ends.get(k - 1).point, ends.get(k).point}));
    }
    List<LinearRing> shells = new ArrayList<>();
    for (Object face : polygonizer.getPolygons()) {
      shells.add(((Polygon) face).getExteriorRing());
    }
    List<Piece<Polygon>> bands = new ArrayList<>();
    for (Polygon face : withHoles(shells, rings)) {
      Coordinate within = face.getInteriorPoint().getCoordinate();
      if (isInside(within)) {
        bands.add(new Piece<>(face, valueAt(within)));
      }
    }
    return bands;
  }

  /**
   * A face for each shell and for each closed contour, which is also a hole in the smallest face
   * around it. Contours never touch, so one vertex tells; JTS's polygonizer cannot rely on that,
   * and would take most of the time of a redraw.
   */
  private static List<Polygon> withHoles(List<LinearRing> shells, List<LinearRing> contours) {
    List<LinearRing> all = new ArrayList<>(contours);
    all.sort(Comparator.comparingDouble(ring -> ring.getEnvelopeInternal().getArea()));
    all.addAll(shells);
    Envelope[] boxes = all.stream().map(Geometry::getEnvelopeInternal).toArray(Envelope[]::new);
    List<List<LinearRing>> holes =
        all.stream().<List<LinearRing>>map(ring -> new ArrayList<>()).toList();
    for (int inner = 0; inner < contours.size(); inner++) {
      Coordinate vertex = all.get(inner).getCoordinate();
      for (int outer = inner + 1; outer < boxes.length; outer++) {
        if (boxes[outer].covers(boxes[inner])
            && PointLocation.isInRing(vertex, all.get(outer).getCoordinates())) {
          holes.get(outer).add(all.get(inner));
          break;
        }
      }
    }
    return IntStream.range(0, all.size())
        .mapToObj(
            i ->
                SphereOrPlane.GEOMETRY.createPolygon(
                    all.get(i), holes.get(i).toArray(LinearRing[]::new)))
        .toList();
  }

  private double valueAt(Coordinate point) {
    double x = (point.x - west) / step;
    double y = (point.y - south) / step;
    int corner = (int) y * columns + (int) x;
    double u = x % 1;
    double v = y % 1;
    double between = values[u > v ? corner + 1 : corner + columns];
    return values[corner]
        + Math.max(u, v) * (between - values[corner])
        + Math.min(u, v) * (values[corner + columns + 1] - between);
  }

  private End end(Coordinate point) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int vertex = 0; vertex + 1 < rim.length; vertex++) {
      double distance = Distance.pointToSegment(point, rim[vertex], rim[vertex + 1]);
      if (distance < least) {
        least = distance;
        nearest = vertex;
      }
    }
    return new End(nearest, point.distance(rim[nearest]), point);
  }

  private void trace(double level, Consumer<LineString> lines) {
    int[] next = links(level);
    // First the lines that come in over the rim; what is then left inside are rings.
    for (boolean rings : new boolean[] {false, true}) {
      for (int start = 0; start < next.length; start++) {
        if (next[start] != NONE && isInside(crossing(start, level)) == rings) {
          Coordinate[] line = follow(next, start, level, rings);
          if (line.length > 1) {
            lines.accept(SphereOrPlane.GEOMETRY.createLineString(line));
          }
        }
      }
    }
  }

  /** Follows a level from an edge for as long as it stays inside, and uses up its links. */
  private Coordinate[] follow(int[] next, int start, double level, boolean startsInside) {
    CoordinateList line = new CoordinateList();
    Coordinate last = crossing(start, level);
    for (int edge = start; next[edge] != NONE; ) {
      int from = edge;
      edge = next[from];
      next[from] = NONE;
      Coordinate point = crossing(edge, level);
      if (!isInside(point)) {
        if (!line.isEmpty()) {
          line.add(onRim(last, point), false);
        }
        break;
      }
      if (line.isEmpty()) {
        line.add(startsInside ? last : onRim(point, last), false);
      }
      line.add(point, false);
      last = point;
    }
    return line.toCoordinateArray();
  }

  private boolean isInside(Coordinate point) {
    int corner = (int) ((point.y - south) / step) * columns + (int) ((point.x - west) / step);
    // A convex polygon holds the whole of a cell whose corners it holds.
    boolean innerCell =
        innerNodes.nextClearBit(corner) > corner + 1
            && innerNodes.nextClearBit(corner + columns) > corner + columns + 1;
    return innerCell || inside.locate(point) == Location.INTERIOR;
  }

  /** Where the way from a point inside to one outside meets the rim. */
  private Coordinate onRim(Coordinate in, Coordinate out) {
    LineIntersector meeting = new RobustLineIntersector();
    for (int vertex = 0; !meeting.hasIntersection(); vertex++) {
      meeting.computeIntersection(in, out, rim[vertex], rim[vertex + 1]);
    }
    return meeting.getIntersection(0).copy();
  }

  /** For each edge that the level crosses, the edge that it crosses next. */
  private int[] links(double level) {
    int[] next = new int[EDGES * values.length];
    Arrays.fill(next, NONE);
    for (int node = 0; node + columns + 1 < values.length; node++) {
      boolean here = values[node] < level;
      boolean east = values[node + 1] < level;
      boolean north = values[node + columns] < level;
      boolean across = values[node + columns + 1] < level;
      if ((here != east || here != north || here != across) && node % columns < columns - 1) {
        int edge = EDGES * node;
        link(next, here, east, across, edge, edge + EDGES + 1, edge + 2);
        link(next, here, across, north, edge + 2, edge + EDGES * columns, edge + 1);
      }
    }
    return next;
  }

  /** Leads the level through an anticlockwise triangle, with its low corners on the left. */
  private static void link(int[] next, boolean a, boolean b, boolean c, int ab, int bc, int ca) {
    if (a != b || b != c) {
      next[a && !b ? ab : b && !c ? bc : ca] = b && !a ? ab : c && !b ? bc : ca;
    }
  }

  private Coordinate crossing(int edge, double level) {
    int a = edge / EDGES;
    int b = a + (edge % EDGES == 1 ? 0 : 1) + (edge % EDGES == 0 ? 0 : columns);
    double share = CLEARANCE + (1 - 2 * CLEARANCE) * (level - values[a]) / (values[b] - values[a]);
    Coordinate from = node(a);
    Coordinate to = node(b);
    return new Coordinate(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y));
  }
}
