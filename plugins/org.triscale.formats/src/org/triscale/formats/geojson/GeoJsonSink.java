package org.triscale.formats.geojson;

import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.triscale.formats.common.Geometries;
import org.triscale.formats.common.Losses;
import org.triscale.formats.spi.Blob;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.JsonValue;
import org.triscale.formats.spi.Schema;
import org.triscale.formats.spi.Sink;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrases;

/**
 * A GeoJSON feature collection. RFC 7946 knows only WGS 84, so any other CRS is named in the {@code
 * crs} member of the 2008 specification, which GDAL and QGIS honour.
 */
final class GeoJsonSink implements Sink {
  private static final int WGS84 = 4326;

  private final JsonGenerator out;
  private final Path file;
  private final Losses losses;
  private List<String> names = List.of();
  private @Nullable Schema layer;

  GeoJsonSink(Path temporary, Path file) throws IOException {
    this.file = file;
    losses = new Losses(file);
    out = new JsonFactory().createGenerator(Files.newOutputStream(temporary), JsonEncoding.UTF8);
  }

  @Override
  public void begin(Schema schema) throws IOException {
    layer = schema;
    names = propertyNames(schema);
    startObject("FeatureCollection");
    out.writeStringField("name", schema.name());
    if (!schema.description().isEmpty()) {
      out.writeStringField("description", schema.description());
    }
    int code = schema.epsgCode();
    if (code != WGS84) {
      out.writeFieldName("crs");
      startObject("name");
      out.writeObjectFieldStart("properties");
      out.writeStringField(
          "name", code > 0 ? "urn:ogc:def:crs:EPSG::" + code : schema.declaredCrs().toWkt());
      out.writeEndObject();
      out.writeEndObject();
    }
    out.writeArrayFieldStart("features");
  }

  /** JSON tells names apart by letter case, so only names that truly repeat need to change. */
  private List<String> propertyNames(Schema schema) {
    List<String> own = schema.fields().stream().map(Field::name).toList();
    List<String> properties = new ArrayList<>(own);
    if (schema.key() >= 0) {
      properties.remove(schema.key());
    }
    boolean distinct = Set.copyOf(properties).size() == properties.size();
    return distinct ? own : losses.distinctNames(schema, List.of());
  }

  private Schema layer() {
    return Objects.requireNonNull(layer);
  }

  @Override
  public void point(double x, double y, double z, @Nullable Object[] values) throws IOException {
    startFeature(values);
    startObject("Point");
    out.writeFieldName("coordinates");
    position(x, y, z);
    out.writeEndObject();
    endFeature();
  }

  @Override
  public void feature(@Nullable Geometry geometry, @Nullable Object[] values) throws IOException {
    startFeature(values);
    if (geometry == null) {
      out.writeNull();
    } else {
      boolean withZ = layer().hasZ() && Geometries.hasZ(geometry);
      if (layer().hasM() && Geometries.hasM(geometry)) {
        if (withZ) {
          losses.add(Phrases.of(GeoJsonSink.class).get("write.measures", file));
        } else {
          losses.measuresLeftOut(layer());
        }
      }
      geometry(geometry, withZ);
    }
    endFeature();
  }

  private void startObject(String type) throws IOException {
    out.writeStartObject();
    out.writeStringField("type", type);
  }

  private void startFeature(@Nullable Object[] values) throws IOException {
    startObject("Feature");
    int key = layer().key();
    if (key >= 0 && values[key] != null) {
      member("id", values[key]);
    }
    out.writeObjectFieldStart("properties");
    for (int i = 0; i < values.length; i++) {
      if (i != key) {
        member(names.get(i), values[i]);
      }
    }
    out.writeEndObject();
    out.writeFieldName("geometry");
  }

  private void member(String name, @Nullable Object value) throws IOException {
    out.writeFieldName(name);
    if (value instanceof JsonValue json) {
      out.writeRawValue(json.text());
    } else {
      out.writeObject(value instanceof Blob ? value.toString() : value);
    }
  }

  private void endFeature() throws IOException {
    out.writeEndObject();
    out.writeRaw('\n');
  }

  private void geometry(Geometry geometry, boolean withZ) throws IOException {
    String type = Geometries.typeName(geometry);
    startObject(type);
    if (type.equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
      out.writeArrayFieldStart("geometries");
      for (Geometry part : Geometries.parts(geometry)) {
        geometry(part, withZ);
      }
      out.writeEndArray();
    } else {
      out.writeFieldName("coordinates");
      coordinates(geometry, withZ);
    }
    out.writeEndObject();
  }

  private void coordinates(Geometry geometry, boolean withZ) throws IOException {
    if (geometry instanceof Point) {
      position(geometry.getCoordinate(), withZ);
      return;
    }
    out.writeStartArray();
    if (geometry instanceof LineString) {
      for (Coordinate vertex : geometry.getCoordinates()) {
        position(vertex, withZ);
      }
    } else if (geometry instanceof Polygon polygon) {
      coordinates(wound(polygon.getExteriorRing(), true), withZ);
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        coordinates(wound(polygon.getInteriorRingN(i), false), withZ);
      }
    } else {
      for (Geometry part : Geometries.parts(geometry)) {
        coordinates(part, withZ);
      }
    }
    out.writeEndArray();
  }

  /** RFC 7946 wants shells anticlockwise and holes clockwise. */
  private static LineString wound(LineString ring, boolean anticlockwise) {
    return Orientation.isCCW(ring.getCoordinateSequence()) == anticlockwise ? ring : ring.reverse();
  }

  private void position(Coordinate vertex, boolean withZ) throws IOException {
    if (withZ && !Double.isNaN(vertex.getM())) {
      out.writeArray(
          new double[] {vertex.getX(), vertex.getY(), vertex.getZ(), vertex.getM()}, 0, 4);
    } else {
      position(vertex.getX(), vertex.getY(), withZ ? vertex.getZ() : Double.NaN);
    }
  }

  private void position(double x, double y, double z) throws IOException {
    out.writeArray(new double[] {x, y, z}, 0, Double.isNaN(z) ? 2 : 3);
  }

  @Override
  public void finish() throws IOException {
    out.writeEndArray();
    out.writeEndObject();
    out.writeRaw('\n');
  }

  @Override
  public List<Notice> notices() {
    return losses.notices();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
