package org.triscale.formats.common;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * Geometries as a GeoPackage holds them: an eight-byte header, then ISO well-known binary. The
 * writer in JTS marks a third coordinate with PostGIS's flag bit, which the standard forbids.
 */
public final class Geometries {
  /** The names of the geometry types, in the order of their codes from 1. */
  private static final List<String> TYPES =
      List.of(
          "Point",
          "LineString",
          "Polygon",
          "MultiPoint",
          "MultiLineString",
          "MultiPolygon",
          "GeometryCollection");

  private static final int WITH_Z = 1000;
  private static final byte LITTLE_ENDIAN = 1;

  private Geometries() {}

  /** The type's name in well-known text and GeoJSON, neither of which knows a bare ring. */
  public static String typeName(Geometry geometry) {
    return geometry instanceof LineString ? "LineString" : geometry.getGeometryType();
  }

  /** Whether every vertex has a third coordinate. */
  public static boolean hasZ(Geometry geometry) {
    for (Coordinate vertex : geometry.getCoordinates()) {
      if (Double.isNaN(vertex.getZ())) {
        return false;
      }
    }
    return true;
  }

  public static byte[] blob(int srsId, double x, double y, double z) {
    boolean withZ = !Double.isNaN(z);
    ByteBuffer out = header(srsId, 5 + (withZ ? 24 : 16));
    out.put(LITTLE_ENDIAN).putInt(withZ ? 1 + WITH_Z : 1).putDouble(x).putDouble(y);
    return (withZ ? out.putDouble(z) : out).array();
  }

  public static byte[] blob(int srsId, Geometry geometry, boolean withZ) {
    ByteBuffer out = header(srsId, framing(geometry) + geometry.getNumPoints() * (withZ ? 24 : 16));
    put(out, geometry, withZ);
    return out.array();
  }

  private static ByteBuffer header(int srsId, int bodyBytes) {
    ByteBuffer out = ByteBuffer.allocate(8 + bodyBytes).order(ByteOrder.LITTLE_ENDIAN);
    return out.put((byte) 'G').put((byte) 'P').put((byte) 0).put(LITTLE_ENDIAN).putInt(srsId);
  }

  /** The bytes that are not coordinates. */
  private static int framing(Geometry geometry) {
    int bytes = geometry instanceof Point ? 5 : 9;
    if (geometry instanceof Polygon polygon) {
      bytes += 4 * (1 + polygon.getNumInteriorRing());
    } else if (geometry instanceof GeometryCollection) {
      for (Geometry part : parts(geometry)) {
        bytes += framing(part);
      }
    }
    return bytes;
  }

  /** The members of a collection that are not empty. */
  public static List<Geometry> parts(Geometry collection) {
    return IntStream.range(0, collection.getNumGeometries())
        .mapToObj(collection::getGeometryN)
        .filter(part -> !part.isEmpty())
        .toList();
  }

  private static void put(ByteBuffer out, Geometry geometry, boolean withZ) {
    out.put(LITTLE_ENDIAN).putInt(1 + TYPES.indexOf(typeName(geometry)) + (withZ ? WITH_Z : 0));
    if (geometry instanceof Point point) {
      putVertices(out, point.getCoordinateSequence(), withZ);
    } else if (geometry instanceof LineString line) {
      putLine(out, line, withZ);
    } else if (geometry instanceof Polygon polygon) {
      out.putInt(1 + polygon.getNumInteriorRing());
      putLine(out, polygon.getExteriorRing(), withZ);
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        putLine(out, polygon.getInteriorRingN(i), withZ);
      }
    } else {
      List<Geometry> parts = parts(geometry);
      out.putInt(parts.size());
      parts.forEach(part -> put(out, part, withZ));
    }
  }

  private static void putLine(ByteBuffer out, LineString line, boolean withZ) {
    putVertices(out.putInt(line.getNumPoints()), line.getCoordinateSequence(), withZ);
  }

  private static void putVertices(ByteBuffer out, CoordinateSequence vertices, boolean withZ) {
    for (int i = 0; i < vertices.size(); i++) {
      out.putDouble(vertices.getX(i)).putDouble(vertices.getY(i));
      if (withZ) {
        out.putDouble(vertices.getZ(i));
      }
    }
  }
}
