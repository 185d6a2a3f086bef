package org.triscale.analysis.result;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.triscale.engine.Frame;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Vector3;
import org.triscale.layers.crs.Crs;

/**
 * The convex hull of the control points on the source side, outside which a transformation is
 * extrapolated. On the Earth it is taken in the gnomonic projection about the points' centre, where
 * great circles are straight; in a local frame, in x and y. A network that spans a hemisphere has
 * no outline, and nothing lies outside it.
 */
public final class ControlArea {
  private static final double EARTH_RADIUS = 6_371_000;

  /** The cosine of 84°; further from the centre, the gnomonic projection is of no use. */
  private static final double HORIZON = 0.1;

  /**
   * The share of the area's size by which a point may overstep, as a control point's residual may.
   */
  private static final double MARGIN = 0.005;

  private final Vector3 centre;
  private final List<Vector3> outline;
  private final boolean local;
  private final Matrix3 axes;
  private final Coordinate[] ring;
  private final double radius;

  /** Takes the outline as a closed ring of source positions, or empty for the whole Earth. */
  ControlArea(Vector3 centre, List<Vector3> outline, Crs source) {
    this.centre = centre;
    this.outline = List.copyOf(outline);
    local = source.kind() == Crs.Kind.CARTESIAN;
    axes = (local ? Frame.CARTESIAN : Frame.GEOCENTRIC).eastNorthUp(centre);
    ring = outline.stream().map(this::flatten).toArray(Coordinate[]::new);
    radius =
        outline.stream()
            .mapToDouble(corner -> corner.minus(centre).norm())
            .max()
            .orElse(2 * EARTH_RADIUS);
  }

  static ControlArea around(int count, IntFunction<Vector3> points, Crs source) {
    Vector3 sum = Vector3.ZERO;
    for (int i = 0; i < count; i++) {
      sum = sum.plus(points.apply(i));
    }
    ControlArea everywhere = new ControlArea(sum.times(1.0 / count), List.of(), source);
    Coordinate[] flat = new Coordinate[count];
    for (int i = 0; i < count; i++) {
      flat[i] = everywhere.flatten(points.apply(i));
      if (Double.isNaN(flat[i].x)) {
        return everywhere;
      }
      // The hull keeps its corners' z, which so leads back to the point.
      flat[i].setZ(i);
    }
    Coordinate[] hull =
        new ConvexHull(flat, new GeometryFactory()).getConvexHull().getCoordinates();
    return new ControlArea(
        everywhere.centre,
        Arrays.stream(hull).map(corner -> points.apply((int) corner.getZ())).toList(),
        source);
  }

  public Vector3 centre() {
    return centre;
  }

  List<Vector3> outline() {
    return outline;
  }

  /** Returns the distance in metres from the centre to the furthest corner. */
  public double radius() {
    return radius;
  }

  /** Returns about how many metres a source position lies outside the area; 0 within its margin. */
  public double distance(Vector3 position) {
    if (ring.length == 0) {
      return 0;
    }
    Coordinate flat = flatten(position);
    double toCornerSquared = Double.POSITIVE_INFINITY;
    double toEdge = Double.POSITIVE_INFINITY;
    if (!Double.isNaN(flat.x)) {
      toEdge = isInside(flat) ? 0 : toRing(flat);
      if (toEdge <= 2 * MARGIN * radius) {
        return 0;
      }
    }
    // Far away the projection stretches, and the chord to a corner is the better measure.
    for (Vector3 corner : outline) {
      double x = corner.x() - position.x();
      double y = corner.y() - position.y();
      double z = corner.z() - position.z();
      double squared = x * x + y * y + z * z;
      toCornerSquared = squared < toCornerSquared ? squared : toCornerSquared;
    }
    return Math.min(toEdge, Math.sqrt(toCornerSquared));
  }

  /** JTS would call Math.hypot for each edge, which takes longer than transforming the point. */
  private double toRing(Coordinate point) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < ring.length; i++) {
      Coordinate from = ring[Math.max(0, i - 1)];
      double edgeX = ring[i].x - from.x;
      double edgeY = ring[i].y - from.y;
      double x = point.x - from.x;
      double y = point.y - from.y;
      double along = x * edgeX + y * edgeY;
      if (along > 0) {
        double length = edgeX * edgeX + edgeY * edgeY;
        double share = along < length ? along / length : 1;
        x -= share * edgeX;
        y -= share * edgeY;
      }
      least = x * x + y * y < least ? x * x + y * y : least;
    }
    return Math.sqrt(least);
  }

  /** The ring is convex, so a point inside it lies on the same side of every edge. */
  private boolean isInside(Coordinate point) {
    boolean left = false;
    boolean right = false;
    for (int i = 1; i < ring.length; i++) {
      Coordinate from = ring[i - 1];
      double side =
          (ring[i].x - from.x) * (point.y - from.y) - (ring[i].y - from.y) * (point.x - from.x);
      left |= side > 0;
      right |= side < 0;
    }
    return ring.length > 3 && left != right;
  }

  private Coordinate flatten(Vector3 position) {
    if (local) {
      return new Coordinate(position.x(), position.y());
    }
    Vector3 turned = axes.times(position);
    double scale = turned.z() > HORIZON * position.norm() ? EARTH_RADIUS / turned.z() : Double.NaN;
    return new Coordinate(scale * turned.x(), scale * turned.y());
  }
}
