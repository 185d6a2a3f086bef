package org.triscale.formats.kml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import javax.xml.stream.XMLStreamException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.triscale.formats.columns.NumberStyle;
import org.triscale.formats.common.InputFile;
import org.triscale.formats.common.XmlCursor;
import org.triscale.layers.support.Phrases;

/** Reads the geometries of KML, and notes what their altitudes are above. */
final class KmlGeometries {
  private static final Phrases WORDS = Phrases.of(KmlGeometries.class);
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final Set<String> ELEMENTS =
      Set.of(
          "Point", "LineString", "LinearRing", "Polygon", "MultiGeometry", "Track", "MultiTrack");

  /** A vertex takes about 50 bytes, so one placemark stays within 50 MB. */
  private static final int MAX_VERTICES = 1_000_000;

  private final InputFile source;
  private final XmlCursor xml;
  private final int linesBefore;
  private int vertices;
  private boolean aboveSeaLevel;
  private boolean aboveGround;

  /** Reads from a cursor that began so many lines into its file. */
  KmlGeometries(InputFile source, XmlCursor xml, int linesBefore) {
    this.linesBefore = linesBefore;
    this.source = source;
    this.xml = xml;
  }

  /** Whether some altitude was declared to be above sea level. */
  boolean hasAltitudesAboveSeaLevel() {
    return aboveSeaLevel;
  }

  /** Whether some altitude was left out because it is above the ground, and so is no height. */
  boolean hasAltitudesAboveGround() {
    return aboveGround;
  }

  boolean isAtGeometry() {
    return ELEMENTS.contains(xml.name());
  }

  /** Reads a placemark's geometry, at whose element the cursor stands. */
  Geometry read() throws XMLStreamException {
    vertices = 0;
    int line = xml.line();
    try {
      return geometry();
    } catch (IllegalArgumentException tooFewVertices) {
      throw source.atLine((long) linesBefore + line, WORDS.get("geometry"));
    }
  }

  private Geometry geometry() throws XMLStreamException {
    String kind = xml.name();
    if (kind.startsWith("Multi")) {
      return collection();
    }
    List<Coordinate[]> rings = new ArrayList<>();
    List<Coordinate> track = new ArrayList<>();
    String mode = "";
    boolean outer = false;
    for (int depth = xml.depth(); xml.nextInside(depth); ) {
      switch (xml.name()) {
        case "outerBoundaryIs", "innerBoundaryIs" -> outer = xml.is("outerBoundaryIs");
        case "coordinates" ->
            rings.add(outer ? 0 : rings.size(), tuples(xml.line(), xml.text(XmlCursor.MAX_RUN)));
        case "coord" ->
            Collections.addAll(
                track, tuples(xml.line(), xml.text().strip().replaceAll("\\s+", ",")));
        case "altitudeMode" -> mode = xml.text().strip();
        default -> {}
      }
    }
    if (rings.isEmpty()) {
      rings.add(track.toArray(new Coordinate[0]));
    }
    settleAltitudes(rings, mode);
    Coordinate[] first = rings.get(0);
    if (kind.equals("Polygon")) {
      LinearRing[] holes =
          rings.stream().skip(1).map(KmlGeometries::ring).toArray(LinearRing[]::new);
      return FACTORY.createPolygon(ring(first), holes);
    } else if (kind.equals("Point") || (kind.equals("Track") && first.length == 1)) {
      return first.length == 1
          ? FACTORY.createPoint(first[0])
          : FACTORY.createMultiPointFromCoords(first);
    }
    return FACTORY.createLineString(first);
  }

  /** Google Earth writes the altitude 0 for whatever lies on the ground. */
  private void settleAltitudes(List<Coordinate[]> rings, String mode) {
    boolean given =
        rings.stream().flatMap(Arrays::stream).anyMatch(vertex -> Math.abs(vertex.getZ()) > 0);
    boolean relative = mode.startsWith("relative");
    aboveGround |= given && relative;
    aboveSeaLevel |= given && mode.equals("absolute");
    if (relative || (!given && !mode.equals("absolute"))) {
      rings.stream().flatMap(Arrays::stream).forEach(vertex -> vertex.setZ(Double.NaN));
    }
  }

  private static LinearRing ring(Coordinate[] vertices) {
    CoordinateList closed = new CoordinateList(vertices);
    closed.closeRing();
    return FACTORY.createLinearRing(closed.toCoordinateArray());
  }

  private Geometry collection() throws XMLStreamException {
    List<Geometry> parts = new ArrayList<>();
    for (int depth = xml.depth(); xml.nextChildOf(depth); ) {
      if (isAtGeometry()) {
        count();
        parts.add(geometry());
      }
    }
    if (parts.stream().allMatch(Point.class::isInstance)) {
      return FACTORY.createMultiPoint(parts.toArray(new Point[0]));
    } else if (parts.stream().allMatch(LineString.class::isInstance)) {
      return FACTORY.createMultiLineString(parts.toArray(new LineString[0]));
    } else if (parts.stream().allMatch(Polygon.class::isInstance)) {
      return FACTORY.createMultiPolygon(parts.toArray(new Polygon[0]));
    }
    return FACTORY.createGeometryCollection(parts.toArray(new Geometry[0]));
  }

  private void count() {
    if (++vertices > MAX_VERTICES) {
      throw source.pastLimit(WORDS.get("limit.vertices", MAX_VERTICES));
    }
  }

  /**
   * Blanks part the tuples; many programs also put one after a comma, which the standard forbids.
   */
  private Coordinate[] tuples(int line, String text) {
    List<Coordinate> tuples = new ArrayList<>();
    StringTokenizer words = new StringTokenizer(text);
    StringBuilder tuple = new StringBuilder();
    while (words.hasMoreTokens()) {
      String word = words.nextToken();
      if (!tuple.isEmpty() && tuple.charAt(tuple.length() - 1) != ',' && !word.startsWith(",")) {
        tuples.add(vertex(line, tuple));
        tuple.setLength(0);
      }
      source.checkText(tuple.append(word).length());
    }
    if (!tuple.isEmpty()) {
      tuples.add(vertex(line, tuple));
    }
    return tuples.toArray(new Coordinate[0]);
  }

  private Coordinate vertex(int line, StringBuilder tuple) {
    count();
    double[] numbers =
        Arrays.stream(tuple.toString().split(",")).mapToDouble(NumberStyle::plain).toArray();
    if (numbers.length < 2
        || numbers.length > 3
        || Double.isNaN(numbers[numbers.length - 1])
        || !(Math.abs(numbers[0]) <= 360 && Math.abs(numbers[1]) <= 90)) {
      throw source.atLine(
          (long) linesBefore + line,
          WORDS.get("tuple", tuple.substring(0, Math.min(60, tuple.length()))));
    }
    return new Coordinate(numbers[0], numbers[1], numbers.length == 3 ? numbers[2] : Double.NaN);
  }
}
