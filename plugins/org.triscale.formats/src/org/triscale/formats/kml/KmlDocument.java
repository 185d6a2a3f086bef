package org.triscale.formats.kml;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.triscale.formats.common.InputFile;
import org.triscale.formats.common.XmlCursor;
import org.triscale.layers.support.Phrases;

/** One pass over the placemarks of a KML document, which notes what else the document holds. */
final class KmlDocument {
  static final String NAME = "name";
  static final String DESCRIPTION = "description";
  static final String FOLDER = "folder";

  /** Contents that are no features, and so do not come along. */
  private static final Set<String> UNREAD =
      Set.of(
          "Style",
          "StyleMap",
          "GroundOverlay",
          "PhotoOverlay",
          "ScreenOverlay",
          "NetworkLink",
          "Model",
          "Tour");

  private final InputFile source;
  private final XmlCursor xml;
  private final KmlGeometries geometries;
  private final Map<String, String> types = new LinkedHashMap<>();
  private final Set<String> unread = new LinkedHashSet<>();
  private String name = "";

  /**
   * One placemark.
   *
   * @param folder the names of the folders around it, with slashes between them
   */
  record Placemark(String folder, Map<String, String> values, @Nullable Geometry geometry) {}

  /** Reads from a cursor that began so many lines into its file. */
  KmlDocument(InputFile source, XmlCursor xml, int linesBefore) {
    this.source = source;
    this.xml = xml;
    geometries = new KmlGeometries(source, xml, linesBefore);
  }

  /** The type that a schema declares for each of its fields. */
  Map<String, String> types() {
    return types;
  }

  /** The kinds of contents that were passed over. */
  List<String> unread() {
    return List.copyOf(unread);
  }

  /** The document's own name; empty if it has none. */
  String name() {
    return name;
  }

  KmlGeometries geometries() {
    return geometries;
  }

  /** Hands over the placemarks in order, for as long as {@code wantsMore} answers true. */
  void read(Predicate<Placemark> wantsMore) throws XMLStreamException {
    readContainer("", wantsMore);
  }

  private boolean readContainer(String outer, Predicate<Placemark> wantsMore)
      throws XMLStreamException {
    boolean folder = xml.depth() > 0 && xml.is("Folder");
    String path = outer;
    boolean wanted = true;
    for (int depth = xml.depth(); wanted && xml.nextChildOf(depth); ) {
      switch (xml.name()) {
        case "kml", "Document", "Folder" -> wanted = readContainer(path, wantsMore);
        case "Placemark" -> wanted = wantsMore.test(placemark(path));
        case "Schema" -> readSchema();
        case NAME -> {
          String text = xml.text().strip();
          if (folder) {
            path = outer.isEmpty() ? text : outer + "/" + text;
            source.checkText(path.length());
          } else if (name.isEmpty()) {
            name = text;
          }
        }
        default -> passOver();
      }
    }
    return wanted;
  }

  private void passOver() {
    if (UNREAD.contains(xml.name())) {
      unread.add(xml.name());
    }
  }

  private void readSchema() throws XMLStreamException {
    for (int depth = xml.depth(); xml.nextChildOf(depth); ) {
      if (xml.is("SimpleField")) {
        types.merge(xml.attribute(NAME), xml.attribute("type"), KmlDocument::commonType);
        source.checkColumns(types.size());
      }
    }
  }

  private Placemark placemark(String folder) throws XMLStreamException {
    Map<String, String> values = new LinkedHashMap<>();
    Geometry geometry = null;
    for (int depth = xml.depth(); xml.nextChildOf(depth); ) {
      switch (xml.name()) {
        case NAME, DESCRIPTION, "address" -> put(values, xml.name(), xml.text());
        case "ExtendedData", "TimeStamp", "TimeSpan" -> readData(values);
        default -> {
          if (geometries.isAtGeometry()) {
            geometry = geometries.read();
          } else {
            passOver();
          }
        }
      }
    }
    return new Placemark(folder, values, geometry);
  }

  private void readData(Map<String, String> values) throws XMLStreamException {
    String field = "";
    for (int depth = xml.depth(); xml.nextInside(depth); ) {
      switch (xml.name()) {
        case "Data" -> field = xml.attribute(NAME);
        case "value" -> put(values, field, xml.text());
        case "SimpleData" -> put(values, xml.attribute(NAME), xml.text());
        case "when" -> put(values, "timestamp", xml.text());
        case "begin", "end" -> put(values, xml.name(), xml.text());
        default -> {}
      }
    }
  }

  /** A field that has the name of the placemark's own name or description is kept beside it. */
  private void put(Map<String, String> values, String field, String text) {
    String value = text.strip();
    if (!value.isEmpty() && !values.computeIfAbsent(field, any -> value).equals(value)) {
      values.put(field + "_2", value);
    }
    source.checkColumns(values.size());
    if (values.values().stream().mapToInt(String::length).sum() > XmlCursor.MAX_RUN) {
      throw source.pastLimit(Phrases.of(KmlDocument.class).get("limit.run", XmlCursor.MAX_RUN));
    }
  }

  /** The type of a field that two schemas declare. */
  static String commonType(String one, String other) {
    return one.equals(other) ? one : "string";
  }
}
