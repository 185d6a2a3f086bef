package org.triscale.formats.kml;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.triscale.formats.common.Geometries;
import org.triscale.formats.common.Losses;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.Schema;
import org.triscale.formats.spi.Sink;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrases;

/**
 * A KML document of placemarks with typed fields. KML knows only longitude and latitude on WGS 84,
 * so a grid's coordinates are converted on their own ellipsoid. No altitude mode is declared: the
 * heights stay in the file, and a viewer drapes the features on the ground.
 */
final class KmlSink implements Sink {
  private static final Phrases WORDS = Phrases.of(KmlSink.class);
  private static final Set<Integer> WGS84_CODES = Set.of(4326, 4979);
  private static final long EXACT_IN_A_DOUBLE = 999_999_999_999_999L;

  private final Path temporary;
  private final Path file;
  private final Losses losses;
  private final Writer out;
  private Schema layer = new Schema("", Schema.Shape.MIXED, Crs.WGS84, false, List.of());
  private List<String> names = List.of();
  private int name = -1;
  private int description = -1;

  /** The size of the largest whole number in each field. */
  private long[] largest = {};

  KmlSink(Path temporary, Path file) throws IOException {
    this.temporary = temporary;
    this.file = file;
    losses = new Losses(file);
    out =
        new BufferedWriter(
            new OutputStreamWriter(Files.newOutputStream(temporary), StandardCharsets.UTF_8));
  }

  @Override
  public void begin(Schema schema) throws IOException {
    Crs crs = schema.crs();
    if (crs.kind() == Crs.Kind.CARTESIAN
        || Math.abs(crs.ellipsoid().semiMajorAxis() - Crs.WGS84.ellipsoid().semiMajorAxis()) > 1) {
      throw new InputException(WORDS.get("write.datum", file, crs.label()));
    } else if (crs.kind() != Crs.Kind.GEOGRAPHIC
        || !(crs.equals(Crs.WGS84) || WGS84_CODES.contains(crs.epsgCode().orElse(0)))) {
      losses.add(WORDS.get("write.crs", file, crs.geographic().label()));
    }
    layer = schema;
    names = losses.distinctNames(schema, List.of());
    largest = new long[names.size()];
    name = textField(KmlDocument.NAME);
    name =
        name >= 0
            ? name
            : schema.fields().stream().map(Field::type).toList().indexOf(Field.Type.NAME);
    description = textField(KmlDocument.DESCRIPTION);
    out.write(head());
  }

  private int textField(String wanted) {
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).equalsIgnoreCase(wanted) && type(i).equals("string")) {
        return i;
      }
    }
    return -1;
  }

  /** Whether a field is written as data, and not only as the placemark's name or description. */
  private boolean isData(int field) {
    return field != description
        && !(field == name && names.get(field).equalsIgnoreCase(KmlDocument.NAME));
  }

  /** KML's whole numbers have 32 bits. */
  private String type(int field) {
    return switch (layer.fields().get(field).type()) {
      case INTEGER -> {
        if (largest[field] > EXACT_IN_A_DOUBLE) {
          yield "string";
        }
        yield largest[field] > Integer.MAX_VALUE ? "double" : "int";
      }
      case REAL -> "double";
      case BOOLEAN -> "bool";
      default -> "string";
    };
  }

  /** All before the first placemark. Its length does not depend on the types, which may change. */
  private String head() {
    StringBuilder head = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    head.append("<kml xmlns=\"http://www.opengis.net/kml/2.2\">\n<Document>\n");
    head.append("<name>" + escaped(layer.name()) + "</name>\n");
    head.append("<Schema name=\"fields\" id=\"fields\">\n");
    for (int i = 0; i < names.size(); i++) {
      if (isData(i)) {
        String padding = " ".repeat("string".length() - type(i).length());
        head.append(
            "<SimpleField name=\""
                + escaped(names.get(i))
                + "\" type=\""
                + type(i)
                + '"'
                + padding
                + "/>\n");
      }
    }
    return head.append("</Schema>\n<Folder><name>" + escaped(layer.name()) + "</name>\n")
        .toString();
  }

  private String escaped(String text) {
    StringBuilder xml = new StringBuilder();
    for (char c : text.toCharArray()) {
      if ("<>&\"\r\n\t".indexOf(c) >= 0) {
        xml.append("&#").append((int) c).append(';');
      } else if (c < ' ' || c >= 0xfffe) {
        losses.add(WORDS.get("write.control", file));
        xml.append(' ');
      } else {
        xml.append(c);
      }
    }
    return xml.toString();
  }

  @Override
  public void point(double x, double y, double z, @Nullable Object[] values) throws IOException {
    start(values);
    out.write("<Point><coordinates>" + tuple(x, y, z) + "</coordinates></Point></Placemark>\n");
  }

  @Override
  public void feature(@Nullable Geometry geometry, @Nullable Object[] values) throws IOException {
    start(values);
    if (geometry != null) {
      geometry(geometry);
    }
    out.write("</Placemark>\n");
  }

  private void start(@Nullable Object[] values) throws IOException {
    out.write("<Placemark>");
    element(KmlDocument.NAME, "", name < 0 ? null : values[name]);
    element(KmlDocument.DESCRIPTION, "", description < 0 ? null : values[description]);
    out.write("<ExtendedData><SchemaData schemaUrl=\"#fields\">");
    for (int i = 0; i < values.length; i++) {
      if (values[i] instanceof Long whole) {
        largest[i] = Math.max(largest[i], whole < 0 ? -(whole + 1) : whole);
      }
      if (isData(i)) {
        element("SimpleData", " name=\"" + escaped(names.get(i)) + '"', values[i]);
      }
    }
    out.write("</SchemaData></ExtendedData>");
  }

  private void element(String tag, String attributes, @Nullable Object value) throws IOException {
    if (value instanceof Boolean truth) {
      // GDAL warns of the words "true" and "false".
      element(tag, attributes, truth ? 1 : 0);
    } else if (value != null) {
      out.write('<' + tag + attributes + '>' + escaped(value.toString()) + "</" + tag + '>');
    }
  }

  private void geometry(Geometry geometry) throws IOException {
    if (geometry instanceof Polygon polygon) {
      out.write("<Polygon>");
      ring("outerBoundaryIs", polygon.getExteriorRing(), true);
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        ring("innerBoundaryIs", polygon.getInteriorRingN(i), false);
      }
      out.write("</Polygon>");
    } else if (geometry instanceof GeometryCollection) {
      out.write("<MultiGeometry>");
      for (Geometry part : Geometries.parts(geometry)) {
        geometry(part);
      }
      out.write("</MultiGeometry>");
    } else {
      vertices(geometry instanceof Point ? "Point" : "LineString", geometry);
    }
  }

  private void ring(String boundary, LineString ring, boolean anticlockwise) throws IOException {
    out.write('<' + boundary + '>');
    vertices(
        "LinearRing",
        Orientation.isCCW(ring.getCoordinateSequence()) == anticlockwise ? ring : ring.reverse());
    out.write("</" + boundary + '>');
  }

  private void vertices(String tag, Geometry geometry) throws IOException {
    out.write('<' + tag + "><coordinates>");
    String blank = "";
    for (Coordinate vertex : geometry.getCoordinates()) {
      out.write(
          blank + tuple(vertex.getX(), vertex.getY(), layer.hasZ() ? vertex.getZ() : Double.NaN));
      blank = " ";
    }
    out.write("</coordinates></" + tag + '>');
  }

  private String tuple(double x, double y, double z) {
    double[] place = layer.crs().toGeodetic(x, y, Double.isNaN(z) ? 0 : z);
    if (Double.isNaN(place[0] + place[1])) {
      throw new InputException(WORDS.get("write.misplaced", file, layer.crs().label()));
    }
    String angles = Numbers.fixed(place[0], 11) + ',' + Numbers.fixed(place[1], 11);
    return Double.isNaN(z) ? angles : angles + ',' + Numbers.fixed(place[2], 6);
  }

  @Override
  public void finish() throws IOException {
    out.write("</Folder>\n</Document>\n</kml>\n");
    out.close();
    // The head is written again, with the types that the largest whole numbers need.
    Files.writeString(temporary, head(), StandardOpenOption.WRITE);
    for (int i = 0; i < largest.length; i++) {
      if (largest[i] > EXACT_IN_A_DOUBLE) {
        losses.add(WORDS.get("write.digits", file, names.get(i)));
      }
    }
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
