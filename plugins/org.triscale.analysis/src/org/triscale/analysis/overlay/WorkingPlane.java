package org.triscale.analysis.overlay;

import java.util.Optional;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Vector3;

/**
 * A plane for geometry among spots: a local frame's own, or the stereographic plane about a centre.
 * That keeps circles, so a Delaunay triangulation in it is one on the sphere as well.
 */
final class WorkingPlane {
  /** The cosine of 85°: in a wider cap the hull's edges are all but half a great circle. */
  private static final double WIDEST = 0.087;

  /** Each round brings the cap's centre nearer by its share; this many leave a degree or two. */
  private static final int ROUNDS = 60;

  private final SphereOrPlane ground;
  private final Matrix3 axes;

  /** The chart that is true at a spot, which only matters on the Earth. */
  WorkingPlane(SphereOrPlane ground, Vector3 centre) {
    this.ground = ground;
    axes = ground.axes(centre);
  }

  /** The chart about the middle of some spots; none if they reach round the Earth. */
  static Optional<WorkingPlane> around(SphereOrPlane ground, Vector3[] spots) {
    Vector3 centre = spots[0];
    if (ground == SphereOrPlane.PLANE) {
      return Optional.of(new WorkingPlane(ground, centre));
    }
    // Bădoiu and Clarkson's smallest enclosing ball: step towards the farthest spot, ever less.
    for (int round = 1; round <= ROUNDS; round++) {
      centre = centre.plus(farthest(spots, centre).minus(centre).times(1.0 / (round + 1)));
    }
    double cosine = farthest(spots, centre).dot(centre) / (centre.norm() * SphereOrPlane.RADIUS);
    return cosine > WIDEST ? Optional.of(new WorkingPlane(ground, centre)) : Optional.empty();
  }

  private static Vector3 farthest(Vector3[] spots, Vector3 from) {
    Vector3 farthest = spots[0];
    double least = Double.POSITIVE_INFINITY;
    for (Vector3 spot : spots) {
      double nearness = spot.dot(from);
      if (nearness < least) {
        least = nearness;
        farthest = spot;
      }
    }
    return farthest;
  }

  Coordinate toPlane(Vector3 spot) {
    Vector3 v = axes.times(spot);
    double k = ground == SphereOrPlane.PLANE ? 1 : 2 * SphereOrPlane.RADIUS / (v.norm() + v.z());
    return new Coordinate(k * v.x(), k * v.y());
  }

  Coordinate toPlace(Coordinate point) {
    if (ground == SphereOrPlane.PLANE) {
      return point;
    }
    double up =
        SphereOrPlane.RADIUS - (point.x * point.x + point.y * point.y) / (4 * SphereOrPlane.RADIUS);
    return ground.place(axes.transpose().times(new Vector3(point.x, point.y, up)));
  }

  /** The convex hull of some spots in this plane; on the Earth its edges are great circles. */
  Geometry hull(Vector3[] spots) {
    // Great circles are straight in the gnomonic plane, so the hull is found there.
    Coordinate[] points = new Coordinate[spots.length];
    for (int i = 0; i < spots.length; i++) {
      Vector3 v = axes.times(spots[i]);
      double k = ground == SphereOrPlane.PLANE ? 1 : 1 / v.z();
      points[i] = new Coordinate(k * v.x(), k * v.y());
    }
    Geometry hull = new ConvexHull(points, SphereOrPlane.GEOMETRY).getConvexHull();
    if (ground == SphereOrPlane.PLANE || hull.getDimension() < 2) {
      return hull;
    }
    Coordinate[] ring = Densifier.densify(hull.getBoundary(), 0.02).getCoordinates();
    for (int i = 0; i < ring.length; i++) {
      ring[i] = toPlane(axes.transpose().times(new Vector3(ring[i].x, ring[i].y, 1)));
    }
    return SphereOrPlane.GEOMETRY.createPolygon(ring);
  }
}
