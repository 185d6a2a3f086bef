package org.triscale.formats.geopackage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.triscale.formats.common.Geometries;

/**
 * Encodes geometries as a GeoPackage holds them: an eight-byte header, then ISO well-known binary.
 * The writer in JTS marks a third coordinate with PostGIS's flag bit, which the standard forbids.
 *
 * @param srsId the number under which the file knows the CRS
 */
record GeometryEncoder(int srsId, boolean withZ, boolean withM) {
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
  private static final int WITH_M = 2000;
  private static final int HEADER_BYTES = 8;
  private static final byte LITTLE_ENDIAN = 1;

  byte[] encode(Geometry geometry) {
    int vertexBytes = Double.BYTES * (2 + (withZ ? 1 : 0) + (withM ? 1 : 0));
    ByteBuffer out =
        ByteBuffer.allocate(
                HEADER_BYTES + framing(geometry) + geometry.getNumPoints() * vertexBytes)
            .order(ByteOrder.LITTLE_ENDIAN);
    out.put((byte) 'G').put((byte) 'P').put((byte) 0).put(LITTLE_ENDIAN).putInt(srsId);
    put(out, geometry);
    return out.array();
  }

  /** The bytes that are not coordinates. */
  private static int framing(Geometry geometry) {
    int bytes = geometry instanceof Point ? 5 : 9;
    if (geometry instanceof Polygon polygon) {
      bytes += 4 * (1 + polygon.getNumInteriorRing());
    } else if (geometry instanceof GeometryCollection) {
      for (Geometry part : Geometries.parts(geometry)) {
        bytes += framing(part);
      }
    }
    return bytes;
  }

  private void put(ByteBuffer out, Geometry geometry) {
    int type = 1 + TYPES.indexOf(Geometries.typeName(geometry));
    out.put(LITTLE_ENDIAN).putInt(type + (withZ ? WITH_Z : 0) + (withM ? WITH_M : 0));
    if (geometry instanceof Point) {
      putVertex(out, geometry.getCoordinate());
    } else if (geometry instanceof LineString line) {
      putLine(out, line);
    } else if (geometry instanceof Polygon polygon) {
      out.putInt(1 + polygon.getNumInteriorRing());
      putLine(out, polygon.getExteriorRing());
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        putLine(out, polygon.getInteriorRingN(i));
      }
    } else {
      List<Geometry> parts = Geometries.parts(geometry);
      out.putInt(parts.size());
      parts.forEach(part -> put(out, part));
    }
  }

  private void putLine(ByteBuffer out, LineString line) {
    out.putInt(line.getNumPoints());
    for (Coordinate vertex : line.getCoordinates()) {
      putVertex(out, vertex);
    }
  }

  private void putVertex(ByteBuffer out, Coordinate vertex) {
    out.putDouble(vertex.getX()).putDouble(vertex.getY());
    if (withZ) {
      out.putDouble(vertex.getZ());
    }
    if (withM) {
      out.putDouble(vertex.getM());
    }
  }
}
