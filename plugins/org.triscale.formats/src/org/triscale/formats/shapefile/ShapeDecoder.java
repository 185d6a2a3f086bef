package org.triscale.formats.shapefile;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.triscale.formats.common.Geometries;

/** Decodes one record of a {@code .shp} file, with its heights and its M values. */
final class ShapeDecoder {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final int POINT = 1;
  private static final int LINE = 3;
  private static final int MULTIPOINT = 8;
  private static final int BOX_BYTES = 32;
  private static final int RANGE_BYTES = 16;

  /** The format writes any number below this for a missing M. */
  private static final double NO_DATA = -1e38;

  private ShapeDecoder() {}

  /**
   * Decodes a record's content, which must be long enough for its counts.
   *
   * @throws IllegalArgumentException if its parts make no geometry
   */
  static Geometry decode(ByteBuffer record) {
    int type = record.order(ByteOrder.LITTLE_ENDIAN).getInt();
    if (type % 10 == POINT) {
      return FACTORY.createPoint(vertices(record, type, 1, 0)[0]);
    }
    record.position(record.position() + BOX_BYTES);
    if (type % 10 == MULTIPOINT) {
      return FACTORY.createMultiPointFromCoords(
          vertices(record, type, record.getInt(), RANGE_BYTES));
    }
    int[] starts = new int[record.getInt() + 1];
    starts[starts.length - 1] = record.getInt();
    for (int part = 0; part < starts.length - 1; part++) {
      starts[part] = record.getInt();
    }
    Coordinate[] all = vertices(record, type, starts[starts.length - 1], RANGE_BYTES);
    List<Coordinate[]> parts = new ArrayList<>();
    for (int part = 0; part < starts.length - 1; part++) {
      if (starts[part] < 0 || starts[part + 1] > all.length) {
        throw new IllegalArgumentException("A part lies outside the vertices");
      }
      parts.add(Arrays.copyOfRange(all, starts[part], starts[part + 1]));
    }
    parts.removeIf(part -> part.length == 0);
    return FACTORY.buildGeometry(
        type % 10 == LINE
            ? parts.stream().map(FACTORY::createLineString).toList()
            : polygons(parts));
  }

  /** Reads all x and y, then all z, then all M. The last two each follow their range. */
  private static Coordinate[] vertices(ByteBuffer record, int type, int count, int rangeBytes) {
    Coordinate[] vertices = new Coordinate[count];
    Arrays.setAll(vertices, i -> new Coordinate(record.getDouble(), record.getDouble()));
    if (type / 10 == 1) {
      record.position(record.position() + rangeBytes);
      for (Coordinate vertex : vertices) {
        vertex.setZ(record.getDouble());
      }
    }
    if (type / 10 > 0 && record.remaining() >= rangeBytes + (long) Double.BYTES * count) {
      record.position(record.position() + rangeBytes);
      for (int i = 0; i < count; i++) {
        double m = record.getDouble();
        Coordinate plain = vertices[i];
        vertices[i] =
            Geometries.measured(
                plain.getX(), plain.getY(), plain.getZ(), m < NO_DATA ? Double.NaN : m);
      }
    }
    return vertices;
  }

  /**
   * Shells run clockwise and holes anticlockwise, in any order. A hole belongs to the smallest
   * shell around it; one that lies in none was meant as a shell.
   */
  private static List<Polygon> polygons(List<Coordinate[]> parts) {
    List<List<LinearRing>> polygons = new ArrayList<>();
    List<LinearRing> holes = new ArrayList<>();
    for (Coordinate[] part : parts) {
      CoordinateList vertices = new CoordinateList(part);
      vertices.closeRing();
      LinearRing ring = FACTORY.createLinearRing(vertices.toCoordinateArray());
      if (Orientation.isCCWArea(ring.getCoordinates())) {
        holes.add(ring);
      } else {
        polygons.add(new ArrayList<>(List.of(ring)));
      }
    }
    for (LinearRing hole : holes) {
      polygons.stream()
          .filter(rings -> encloses(rings.get(0), hole))
          .min(Comparator.comparingDouble(rings -> rings.get(0).getEnvelopeInternal().getArea()))
          .ifPresentOrElse(
              rings -> rings.add(hole), () -> polygons.add(new ArrayList<>(List.of(hole))));
    }
    return polygons.stream()
        .map(
            rings ->
                FACTORY.createPolygon(
                    rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new)))
        .toList();
  }

  private static boolean encloses(LinearRing shell, LinearRing hole) {
    if (!shell.getEnvelopeInternal().covers(hole.getEnvelopeInternal())) {
      return false;
    }
    for (Coordinate vertex : hole.getCoordinates()) {
      int location = PointLocation.locateInRing(vertex, shell.getCoordinates());
      if (location != Location.BOUNDARY) {
        return location == Location.INTERIOR;
      }
    }
    return true;
  }
}
