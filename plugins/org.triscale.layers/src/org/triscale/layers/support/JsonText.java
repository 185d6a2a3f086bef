package org.triscale.layers.support;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@link Json} to and from text. */
public final class JsonText {
  private static final Phrases WORDS = Phrases.of(JsonText.class);
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

  /** Whole numbers below this are exact in a double, and are written without ".0". */
  private static final double WHOLE_LIMIT = 1e15;

  private JsonText() {}

  static boolean isWhole(double number) {
    return number == Math.rint(number) && Math.abs(number) < WHOLE_LIMIT;
  }

  static String write(Json json) {
    StringWriter text = new StringWriter();
    try (JsonGenerator generator = generator(text)) {
      write(json, generator);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static JsonGenerator generator(Writer out) throws IOException {
    Separators separators = new Separators().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
    return FACTORY
        .createGenerator(out)
        .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
        .disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT)
        .setPrettyPrinter(
            new DefaultPrettyPrinter(separators)
                .withObjectIndenter(new DefaultIndenter("  ", "\n")));
  }

  private static void write(Json json, JsonGenerator out) throws IOException {
    if (json.isObject()) {
      out.writeStartObject();
      writeMembers(json, out);
      out.writeEndObject();
    } else if (json.isArray()) {
      out.writeStartArray();
      for (Json item : json.items()) {
        write(item, out);
      }
      out.writeEndArray();
    } else if (json.value() instanceof Double number) {
      writeNumber(number, out);
    } else {
      out.writeObject(json.value());
    }
  }

  private static void writeNumber(double number, JsonGenerator out) throws IOException {
    if (!Double.isFinite(number)) {
      out.writeNull();
    } else if (isWhole(number)) {
      out.writeNumber((long) number);
    } else {
      out.writeNumber(number);
    }
  }

  private static void writeMembers(Json object, JsonGenerator out) throws IOException {
    for (Map.Entry<String, Json> member : object.members().entrySet()) {
      out.writeFieldName(member.getKey());
      write(member.getValue(), out);
    }
  }

  static Json read(Path file, @Nullable Collection<String> keep) {
    try (InputStream in = Files.newInputStream(file);
        JsonParser parser = FACTORY.createParser(in)) {
      return document(parser, file, keep);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  static Json parse(String text) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      return document(parser, "JSON", null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Json document(JsonParser parser, Object name, @Nullable Collection<String> keep)
      throws IOException {
    try {
      parser.nextToken();
      Json json = value(parser, keep);
      if (parser.nextToken() != null) {
        throw new JsonParseException(parser, "Text after the value");
      }
      return json;
    } catch (JsonProcessingException | CharConversionException e) {
      int line = Math.max(1, parser.currentLocation().getLineNr());
      throw new InputException(WORDS.get("json.syntax", name, line), line);
    }
  }

  private static Json value(JsonParser parser, @Nullable Collection<String> keep)
      throws IOException {
    JsonToken token = parser.currentToken();
    if (token == null) {
      throw new JsonParseException(parser, "No value");
    } else if (token == JsonToken.START_OBJECT) {
      Map<String, Json> members = new LinkedHashMap<>();
      for (String key; (key = parser.nextFieldName()) != null; ) {
        parser.nextToken();
        if (keep == null || keep.contains(key)) {
          members.put(key, value(parser, null));
        } else {
          parser.skipChildren();
        }
      }
      return Json.of(members);
    } else if (token == JsonToken.START_ARRAY) {
      List<Json> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(parser, null));
      }
      return Json.of(items);
    } else if (token.isNumeric()) {
      return Json.of(parser.getDoubleValue());
    } else if (token.isBoolean()) {
      return Json.of(parser.getBooleanValue());
    }
    return token == JsonToken.VALUE_STRING ? Json.of(parser.getText()) : Json.NULL;
  }
}
