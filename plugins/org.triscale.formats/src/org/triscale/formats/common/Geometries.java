package org.triscale.formats.common;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXYZM;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.io.Ordinate;
import org.locationtech.jts.io.WKTWriter;
import org.triscale.formats.spi.GeometryColumn;

/** What the readers and writers of all formats need to know about geometries. */
public final class Geometries {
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

  /** Whether any vertex has an M value. */
  public static boolean hasM(Geometry geometry) {
    for (Coordinate vertex : geometry.getCoordinates()) {
      if (!Double.isNaN(vertex.getM())) {
        return true;
      }
    }
    return false;
  }

  /** A vertex with a place for M, whose z is NaN if it has none. */
  public static Coordinate measured(double x, double y, double z, double m) {
    return new CoordinateXYZM(x, y, z, m);
  }

  /** The members of a collection that are not empty. */
  public static List<Geometry> parts(Geometry collection) {
    return IntStream.range(0, collection.getNumGeometries())
        .mapToObj(collection::getGeometryN)
        .filter(part -> !part.isEmpty())
        .toList();
  }

  /** The well-known text, with Z and M where both the layer and the geometry have them. */
  public static String wellKnownText(Geometry geometry, GeometryColumn column) {
    EnumSet<Ordinate> ordinates = Ordinate.createXY();
    if (column.hasZ() && hasZ(geometry)) {
      ordinates.add(Ordinate.Z);
    }
    if (column.hasM() && hasM(geometry)) {
      ordinates.add(Ordinate.M);
    }
    WKTWriter writer = new WKTWriter(4);
    writer.setOutputOrdinates(ordinates);
    return writer.write(geometry).replace("LINEARRING", "LINESTRING");
  }
}
