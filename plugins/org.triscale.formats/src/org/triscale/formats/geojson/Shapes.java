package org.triscale.formats.geojson;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.triscale.formats.common.Geometries;

/** Geometries from GeoJSON's nested lists of positions. Types are named in lower case. */
final class Shapes {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final Set<String> TYPES =
      Set.of(
          "point",
          "multipoint",
          "linestring",
          "multilinestring",
          "polygon",
          "multipolygon",
          "geometrycollection");

  private Shapes() {}

  static boolean isType(String type) {
    return TYPES.contains(type);
  }

  /** Throws {@link IllegalArgumentException} where the coordinates do not suit the type. */
  static Geometry build(String type, @Nullable Object coordinates, List<Geometry> members) {
    if (coordinates == null || List.of().equals(coordinates)) {
      return FACTORY.createGeometryCollection(members.toArray(Geometry[]::new));
    }
    return switch (type) {
      case "point" -> point(coordinates);
      case "linestring" -> line(coordinates);
      case "polygon" -> polygon(coordinates);
      case "multipoint" ->
          FACTORY.createMultiPoint(each(coordinates, Shapes::point).toArray(Point[]::new));
      case "multilinestring" ->
          FACTORY.createMultiLineString(each(coordinates, Shapes::line).toArray(LineString[]::new));
      case "multipolygon" ->
          FACTORY.createMultiPolygon(each(coordinates, Shapes::polygon).toArray(Polygon[]::new));
      default -> throw new IllegalArgumentException("A collection has no coordinates");
    };
  }

  private static Point point(Object position) {
    return FACTORY.createPoint(vertex(position));
  }

  private static LineString line(Object positions) {
    return FACTORY.createLineString(each(positions, Shapes::vertex).toArray(Coordinate[]::new));
  }

  private static Polygon polygon(Object lists) {
    List<LinearRing> rings = each(lists, Shapes::ring);
    if (rings.isEmpty()) {
      return FACTORY.createPolygon();
    }
    return FACTORY.createPolygon(
        rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new));
  }

  /** Closes a ring that was left open, as those typed by hand often are. */
  private static LinearRing ring(Object positions) {
    CoordinateList vertices = new CoordinateList();
    vertices.addAll(each(positions, Shapes::vertex));
    vertices.closeRing();
    return FACTORY.createLinearRing(vertices.toCoordinateArray());
  }

  private static Coordinate vertex(Object position) {
    if (position instanceof double[] xyz && Double.isFinite(xyz[0]) && Double.isFinite(xyz[1])) {
      return Double.isNaN(xyz[3])
          ? new Coordinate(xyz[0], xyz[1], xyz[2])
          : Geometries.measured(xyz[0], xyz[1], xyz[2], xyz[3]);
    }
    throw new IllegalArgumentException("Not a position");
  }

  private static <T> List<T> each(Object parts, Function<Object, T> builder) {
    if (!(parts instanceof List<?> list)) {
      throw new IllegalArgumentException("Not a list");
    }
    List<T> built = new ArrayList<>(list.size());
    list.forEach(part -> built.add(builder.apply(part)));
    return built;
  }
}
