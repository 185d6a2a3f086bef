package org.triscale.analysis.overlay;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Vector3;

/**
 * The surface that places lie on. A place is a longitude and latitude in degrees, or x and y; its
 * spot is a vector in metres, on a sphere or in the plane z = 0, with no seam and no poles.
 */
enum SphereOrPlane {
  EARTH,
  PLANE;

  /** The Earth's mean radius. Spots measure nearness only, so a sphere will do. */
  static final double RADIUS = 6_371_000;

  static final GeometryFactory GEOMETRY = new GeometryFactory();

  /** Halving an edge that passes over a pole never makes its longitudes close. */
  private static final int DEEPEST = 9;

  Vector3 spot(double x, double y) {
    return this == PLANE ? new Vector3(x, y, 0) : axes(x, y).row(2).times(RADIUS);
  }

  Coordinate place(Vector3 spot) {
    if (this == PLANE) {
      return new Coordinate(spot.x(), spot.y());
    }
    double fromAxis = Math.sqrt(spot.x() * spot.x() + spot.y() * spot.y());
    return new Coordinate(
        Math.toDegrees(Math.atan2(spot.y(), spot.x())),
        Math.toDegrees(Math.atan2(spot.z(), fromAxis)));
  }

  /** East, north and up at a place, as rows. */
  Matrix3 axes(double x, double y) {
    if (this == PLANE) {
      return Matrix3.IDENTITY;
    }
    double sinLon = Math.sin(Math.toRadians(x));
    double cosLon = Math.cos(Math.toRadians(x));
    double sinLat = Math.sin(Math.toRadians(y));
    double cosLat = Math.cos(Math.toRadians(y));
    return Matrix3.ofRows(
        new Vector3(-sinLon, cosLon, 0),
        new Vector3(-sinLat * cosLon, -sinLat * sinLon, cosLat),
        new Vector3(cosLat * cosLon, cosLat * sinLon, sinLat));
  }

  /** East, north and up at a spot, as rows; at a pole, those of longitude 0. */
  Matrix3 axes(Vector3 spot) {
    if (this == PLANE) {
      return Matrix3.IDENTITY;
    }
    boolean pole = spot.x() == 0 && spot.y() == 0;
    Vector3 east = pole ? new Vector3(0, 1, 0) : unit(new Vector3(-spot.y(), spot.x(), 0));
    Vector3 up = unit(spot);
    return Matrix3.ofRows(east, cross(up, east), up);
  }

  /** The line from a place by a vector's east and north; its end may lie on past 180°. */
  LineString arrow(Coordinate from, Vector3 metres) {
    Matrix3 axes = axes(from.x, from.y);
    Vector3 step = axes.row(0).times(metres.x()).plus(axes.row(1).times(metres.y()));
    Vector3 start = this == PLANE ? spot(from.x, from.y) : axes.row(2).times(RADIUS);
    return GEOMETRY.createLineString(
        new Coordinate[] {from, beside(from, place(start.plus(step)))});
  }

  /**
   * The shortest way through some places, with longitudes that run on past 180° and with vertices
   * added until no edge spans more than {@code degrees}.
   */
  Coordinate[] path(Coordinate[] places, double degrees) {
    if (this == PLANE) {
      return places;
    }
    List<Coordinate> path = new ArrayList<>(places.length);
    path.add(places[0]);
    for (int i = 1; i < places.length; i++) {
      extend(path, places[i], degrees, 0);
    }
    return path.toArray(Coordinate[]::new);
  }

  /**
   * As {@link #path}, for a closed ring. One that goes round a pole ends a full turn from its
   * start, and is closed by way of that pole.
   */
  Coordinate[] ring(Coordinate[] places, double degrees) {
    Coordinate[] path = path(places, degrees);
    Coordinate first = path[0];
    Coordinate last = path[path.length - 1];
    if (this == PLANE || Math.abs(last.x - first.x) < 180) {
      path[path.length - 1] = first;
      return path;
    }
    List<Coordinate> ring = new ArrayList<>(List.of(path));
    double pole = Math.copySign(90, ring.stream().mapToDouble(place -> place.y).sum());
    ring.addAll(List.of(new Coordinate(last.x, pole), new Coordinate(first.x, pole), first));
    return ring.toArray(Coordinate[]::new);
  }

  private void extend(List<Coordinate> path, Coordinate place, double degrees, int depth) {
    Coordinate from = path.get(path.size() - 1);
    Coordinate to = beside(from, place);
    if (depth < DEEPEST && Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y)) > degrees) {
      extend(path, place(spot(from.x, from.y).plus(spot(to.x, to.y))), degrees, depth + 1);
      extend(path, place, degrees, depth + 1);
    } else {
      path.add(to);
    }
  }

  private Coordinate beside(Coordinate near, Coordinate place) {
    double turns = this == PLANE ? 0 : Math.rint((near.x - place.x) / 360);
    return turns == 0 ? place : new Coordinate(place.x + 360 * turns, place.y);
  }

  static Vector3 cross(Vector3 a, Vector3 b) {
    return new Vector3(
        a.y() * b.z() - a.z() * b.y(),
        a.z() * b.x() - a.x() * b.z(),
        a.x() * b.y() - a.y() * b.x());
  }

  static Vector3 unit(Vector3 vector) {
    return vector.times(1 / vector.norm());
  }
}
