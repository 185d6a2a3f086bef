package org.triscale.formats.geojson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.triscale.formats.common.InputFile;
import org.triscale.formats.spi.JsonValue;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;

/** One pass over a GeoJSON text. An object's members may come in any order. */
final class Document {
  private static final Phrases WORDS = Phrases.of(Document.class);

  /** Members that only describe the old coordinates, and so are no loss. */
  private static final Set<String> DERIVED =
      Set.of("bbox", "xy_coordinate_resolution", "z_coordinate_resolution");

  private static final int MOST_UNREAD = 20;

  private final InputFile source;
  private final JsonParser in;
  private final Predicate<Feature> features;
  private int count;
  private @Nullable String crs;
  private String name = "";
  private String description = "";
  private final Set<String> unread = new LinkedHashSet<>();

  /**
   * What a text says beside its features.
   *
   * @param crs the name of the CRS, if the file gives one
   * @param unread the names of the members that GeoJSON does not define
   */
  record Header(@Nullable String crs, String name, String description, List<String> unread) {}

  private boolean wanted = true;

  /** The members of a collection, feature or geometry, which is known only at its end. */
  private static final class Members {
    String type = "";
    boolean hasFeatures;
    boolean hasGeometry;
    @Nullable Object id;
    final Map<String, @Nullable Object> labels = new LinkedHashMap<>();
    @Nullable Object coordinates;
    @Nullable Geometry geometry;
    final List<Geometry> geometries = new ArrayList<>();
    final Map<String, @Nullable Object> properties = new LinkedHashMap<>();
  }

  private Document(InputFile source, JsonParser in, Predicate<Feature> features) {
    this.source = source;
    this.in = in;
    this.features = features;
  }

  /** Hands over features for as long as the answer is true, and returns what else the file says. */
  static Header read(JsonFile file, Predicate<Feature> features) throws IOException {
    try (JsonParser in = file.open()) {
      Document document = new Document(file.source(), in, features);
      try {
        while (document.wanted && in.nextToken() != null) {
          if (in.currentToken() == JsonToken.START_ARRAY) {
            document.featureList();
          } else {
            document.feature();
          }
        }
      } catch (JsonProcessingException e) {
        throw file.refusal(e, in);
      }
      return new Header(
          document.crs, document.name, document.description, List.copyOf(document.unread));
    } catch (CharacterCodingException e) {
      throw file.misencoded();
    }
  }

  private void featureList() throws IOException {
    expect(JsonToken.START_ARRAY, "features");
    while (wanted && in.nextToken() != JsonToken.END_ARRAY) {
      feature();
    }
  }

  private void feature() throws IOException {
    Members object = members("Feature");
    if (object.hasFeatures) {
      name = Objects.toString(object.labels.get("name"), "");
      description = Objects.toString(object.labels.get("description"), "");
      return;
    }
    unread.addAll(object.labels.keySet());
    boolean feature = object.type.equals("feature") || object.hasGeometry;
    Geometry geometry = feature ? object.geometry : geometry(object);
    wanted = features.test(new Feature(++count, object.id, object.properties, geometry));
  }

  private Members members(String role) throws IOException {
    expect(JsonToken.START_OBJECT, role);
    Members object = new Members();
    for (String name = in.nextFieldName();
        name != null;
        name = wanted ? in.nextFieldName() : null) {
      object.hasGeometry |= name.equals("geometry");
      if (in.nextToken() != JsonToken.VALUE_NULL) {
        member(object, name);
      }
    }
    return object;
  }

  private void member(Members object, String name) throws IOException {
    switch (name) {
      case "type" -> object.type = String.valueOf(value()).strip().toLowerCase(Locale.ROOT);
      case "id" -> object.id = value();
      case "crs" -> crs();
      case "properties" -> properties(object.properties);
      case "coordinates" -> object.coordinates = coordinates();
      case "geometry" -> object.geometry = geometry(members(name));
      case "features" -> {
        object.hasFeatures = true;
        featureList();
      }
      case "geometries" -> {
        expect(JsonToken.START_ARRAY, name);
        while (in.nextToken() != JsonToken.END_ARRAY) {
          object.geometries.add(geometry(members(name)));
        }
      }
      case "name", "description" -> object.labels.put(name, value());
      default -> {
        if (!DERIVED.contains(name) && unread.size() < MOST_UNREAD) {
          unread.add(name);
        }
        in.skipChildren();
      }
    }
  }

  private Geometry geometry(Members object) {
    if (!Shapes.isType(object.type)) {
      throw fault("type", object.type.substring(0, Math.min(object.type.length(), 40)));
    }
    try {
      return Shapes.build(object.type, object.coordinates, object.geometries);
    } catch (IllegalArgumentException e) {
      throw fault("coordinates", count + 1);
    }
  }

  /** A position as a {@code double[]}, or a list of what this returns. */
  private Object coordinates() throws IOException {
    expect(JsonToken.START_ARRAY, "coordinates");
    in.nextToken();
    if (in.currentToken() == JsonToken.START_ARRAY || in.currentToken() == JsonToken.END_ARRAY) {
      List<Object> parts = new ArrayList<>();
      for (; in.currentToken() != JsonToken.END_ARRAY; in.nextToken()) {
        parts.add(coordinates());
      }
      return parts;
    }
    double[] position = {Double.NaN, Double.NaN, Double.NaN, Double.NaN};
    for (int i = 0; in.currentToken() != JsonToken.END_ARRAY; i++, in.nextToken()) {
      double ordinate = ordinate();
      if (i < position.length) {
        position[i] = ordinate;
      }
    }
    return position;
  }

  /** Exports from spreadsheets put numbers in quotes, and null for a missing height. */
  private double ordinate() throws IOException {
    if (in.currentToken().isNumeric()) {
      return in.getDoubleValue();
    } else if (in.currentToken() == JsonToken.VALUE_NULL) {
      return Double.NaN;
    }
    String text = in.getText().strip();
    if (!text.matches("[-+]?\\d{1,20}(\\.\\d{0,30})?([eE][-+]?\\d{1,3})?")) {
      throw fault("ordinate", count + 1, text.substring(0, Math.min(text.length(), 40)));
    }
    return Double.parseDouble(text);
  }

  private void properties(Map<String, @Nullable Object> properties) throws IOException {
    if (in.currentToken() == JsonToken.START_ARRAY && in.nextToken() == JsonToken.END_ARRAY) {
      return; // PHP writes an empty object so.
    }
    expect(JsonToken.START_OBJECT, "properties");
    for (String name = in.nextFieldName();
        name != null;
        name = wanted ? in.nextFieldName() : null) {
      in.nextToken();
      properties.put(name, value());
      source.checkColumns(properties.size());
    }
  }

  /** A cell's value; an object or an array is kept as its JSON text. */
  private @Nullable Object value() throws IOException {
    return switch (in.currentToken()) {
      case VALUE_NULL -> null;
      case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
      case VALUE_NUMBER_FLOAT -> in.isNaN() ? null : in.getDoubleValue();
      case VALUE_NUMBER_INT ->
          in.getNumberType() == JsonParser.NumberType.BIG_INTEGER
              ? new JsonValue(in.getText())
              : (Object) in.getLongValue();
      case START_OBJECT, START_ARRAY -> new JsonValue(structure());
      default -> in.getText();
    };
  }

  private String structure() throws IOException {
    StringWriter text = new StringWriter();
    int outside = in.getParsingContext().getNestingDepth() - 1;
    try (JsonGenerator out = JsonFile.FACTORY.createGenerator(text)) {
      out.copyCurrentEvent(in);
      while (in.getParsingContext().getNestingDepth() > outside) {
        in.nextToken();
        out.copyCurrentEvent(in);
        source.checkText(text.getBuffer().length());
      }
    }
    return text.toString();
  }

  /** Reads a CRS by name or by code. A link is never followed: it is refused as a name. */
  private void crs() throws IOException {
    String name;
    if (in.currentToken() == JsonToken.START_OBJECT) {
      Map<String, @Nullable Object> given = members("crs").properties;
      Object code = given.get("code");
      Object other = code == null ? given.getOrDefault("href", given.get("urn")) : "EPSG:" + code;
      name = String.valueOf(given.getOrDefault("name", other));
    } else {
      name = String.valueOf(value());
    }
    if (crs != null && !crs.equals(name)) {
      throw fault("twoSystems");
    }
    crs = name.strip().isEmpty() ? null : name;
  }

  private void expect(JsonToken token, String member) {
    if (in.currentToken() != token) {
      throw fault(token == JsonToken.START_ARRAY ? "notArray" : "notObject", member);
    }
  }

  private InputException fault(String key, Object... arguments) {
    return source.atLine(in.currentLocation().getLineNr(), WORDS.get(key, arguments));
  }
}
