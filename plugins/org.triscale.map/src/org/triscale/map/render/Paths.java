package org.triscale.map.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.triscale.map.view.DisplayProjection;
import org.triscale.map.view.Position;

/**
 * Lines and rings on a projection's plane: bent as the projection bends them, cut at a world map's
 * edge and led round a stereographic map's rim. Rings fill by the even-odd rule.
 */
final class Paths {
  /**
   * The longest edge left straight, in degrees: it strays by less than a pixel at national scale.
   */
  private static final double STRAIGHT = 1;

  /** A run of vertices, {@code from} inclusive and {@code to} exclusive. */
  record Part(int from, int to, boolean ring, Envelope box) {}

  double[] xs = new double[64];
  double[] ys = new double[64];

  /** Vertices reached by an edge that only closes a ring along a cut, and is no outline. */
  final BitSet seams = new BitSet();

  private final DisplayProjection projection;
  private int size;
  private boolean onEdge;

  Paths(DisplayProjection projection) {
    this.projection = projection;
  }

  /** Adds the lines and rings of a geometry. */
  List<Part> add(Geometry geometry) {
    if (geometry instanceof Point) {
      return List.of();
    }
    List<Part> parts = new ArrayList<>(1);
    if (geometry instanceof LineString line) {
      add(line.getCoordinateSequence(), false, parts);
    } else if (geometry instanceof Polygon polygon) {
      add(polygon.getExteriorRing().getCoordinateSequence(), true, parts);
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        add(polygon.getInteriorRingN(i).getCoordinateSequence(), true, parts);
      }
    } else if (geometry instanceof GeometryCollection) {
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        parts.addAll(add(geometry.getGeometryN(i)));
      }
    }
    return List.copyOf(parts);
  }

  private void add(CoordinateSequence sequence, boolean ring, List<Part> parts) {
    double[] x = new double[sequence.size()];
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = sequence.getX(i);
      y[i] = sequence.getY(i);
    }
    add(x, y, ring, parts);
  }

  /** Adds one line or closed ring to {@code parts}; changes {@code x}. */
  void add(double[] x, double[] y, boolean ring, List<Part> parts) {
    int n = x.length;
    if (n < 2 || !projection.isGeographic()) {
      addRun(x, y, 0, ring, parts);
      return;
    }
    double turns = 0;
    double previous = x[0];
    double west = x[0];
    double east = x[0];
    for (int i = 1; i < n; i++) {
      double jump = x[i] - previous;
      previous = x[i];
      // A whole turn, or any edge along a pole, is the side of a box and not a crossing of 180°.
      boolean side = Math.abs(jump) == 360 || Math.abs(y[i] + y[i - 1]) == 180;
      turns -= Math.abs(jump) > 180 && !side ? Math.rint(jump / 360) : 0;
      x[i] += 360 * turns;
      west = Math.min(west, x[i]);
      east = Math.max(east, x[i]);
    }
    double meridian = projection.meridian();
    if (!projection.isWorld()) {
      addRun(x, y, -meridian, ring, parts);
      return;
    }
    double[] longitudes = x;
    double[] latitudes = y;
    if (ring && turns != 0) {
      longitudes = Arrays.copyOf(x, n + 3);
      latitudes = Arrays.copyOf(y, n + 3);
      longitudes[n] = x[n - 1];
      Arrays.fill(longitudes, n + 1, n + 3, x[0]);
      Arrays.fill(latitudes, n, n + 2, Math.copySign(90, Arrays.stream(y).sum()));
      latitudes[n + 2] = y[0];
    }
    int first = (int) Math.ceil((meridian - 180 - east) / 360);
    for (int turn = first; turn < first + 3 && west + 360 * turn - meridian < 180; turn++) {
      addRun(longitudes, latitudes, 360.0 * turn - meridian, ring, parts);
    }
  }

  private void addRun(double[] x, double[] y, double shift, boolean ring, List<Part> parts) {
    int from = size;
    boolean geographic = projection.isGeographic();
    onEdge = false;
    for (int i = 0; i < x.length; i++) {
      int last = Math.max(0, i - 1);
      double dx = x[i] - x[last];
      double dy = y[i] - y[last];
      double longest = Math.min(360, Math.max(Math.abs(dx), Math.abs(dy)));
      int steps = geographic ? (int) (longest / STRAIGHT) + 1 : 1;
      boolean atPole = Math.abs(y[i]) == 90 || Math.abs(y[last]) == 90;
      boolean cut = geographic && ring && (atPole || (dx == 0 && Math.abs(x[i]) == 180));
      for (int step = steps - 1; step >= 0; step--) {
        vertex(x[i] - dx * step / steps + shift, y[i] - dy * step / steps, cut);
      }
    }
    Envelope box = new Envelope();
    for (int i = from; i < size; i++) {
      box.expandToInclude(xs[i], ys[i]);
    }
    if (size - from > 1) {
      parts.add(new Part(from, size, ring, box));
    }
  }

  private void vertex(double x, double y, boolean cut) {
    boolean outside = projection.isWorld() && Math.abs(x) >= 180;
    Position at = projection.unwrapped(outside ? Math.copySign(180, x) : x, y);
    if (!at.exists()) {
      return;
    }
    boolean rim = projection.isBeyondHorizon(at);
    if (rim && onEdge) {
      // A chord between two places on the rim would cut across the map.
      double start = Math.atan2(ys[size - 1], xs[size - 1]);
      double sweep = Math.IEEEremainder(Math.atan2(at.y(), at.x()) - start, 2 * Math.PI);
      double radius = projection.limit().x();
      int steps = (int) (Math.abs(sweep) / 0.05);
      for (int i = 1; i < steps; i++) {
        double angle = start + sweep * i / steps;
        append(radius * Math.cos(angle), radius * Math.sin(angle), true);
      }
    }
    append(at.x(), at.y(), cut || (onEdge && (rim || outside)));
    onEdge = rim || outside;
  }

  private void append(double x, double y, boolean seam) {
    if (size == xs.length) {
      xs = Arrays.copyOf(xs, 2 * size);
      ys = Arrays.copyOf(ys, 2 * size);
    }
    if (seam) {
      seams.set(size);
    }
    xs[size] = x;
    ys[size++] = y;
  }

  /** The centre of a ring's area. */
  Position centroid(Part ring) {
    int o = ring.from;
    double area = 0;
    double x = 0;
    double y = 0;
    for (int i = o + 2; i < ring.to; i++) {
      double twice = cross(o, i);
      area += twice;
      x += twice * (xs[o] + xs[i - 1] + xs[i]) / 3;
      y += twice * (ys[o] + ys[i - 1] + ys[i]) / 3;
    }
    return new Position(x / area, y / area);
  }

  /** Twice a ring's area over its perimeter: for a triangle, the radius of its incircle. */
  double inradius(Part ring) {
    double twice = 0;
    double perimeter = 0;
    for (int i = ring.from + 1; i < ring.to; i++) {
      double dx = xs[i] - xs[i - 1];
      double dy = ys[i] - ys[i - 1];
      twice += cross(ring.from, i);
      perimeter += Math.sqrt(dx * dx + dy * dy);
    }
    return Math.abs(twice) / perimeter;
  }

  private double cross(int o, int i) {
    return (xs[i - 1] - xs[o]) * (ys[i] - ys[o]) - (xs[i] - xs[o]) * (ys[i - 1] - ys[o]);
  }

  /** Adds the edge of the world as a ring. */
  Part addRim() {
    int from = size;
    Position limit = projection.limit();
    for (int i = 0; i <= 362; i++) {
      double latitude = i <= 180 ? i - 90 : i < 362 ? 271 - i : -90;
      double angle = 2 * Math.PI * i / 362;
      Position at =
          projection.isWorld()
              ? projection.unwrapped(i > 180 && i < 362 ? 180 : -180, latitude)
              : new Position(limit.x() * Math.cos(angle), limit.x() * Math.sin(angle));
      append(at.x(), at.y(), false);
    }
    return new Part(from, size, true, new Envelope(-limit.x(), limit.x(), -limit.y(), limit.y()));
  }
}
