package org.triscale.formats.geojson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.common.InputFile;
import org.triscale.formats.common.TextEncoding;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;

/**
 * A JSON text to be parsed within the limits. What editors and scripts leave behind is forgiven
 * where it has only one meaning: a byte-order mark, a legacy encoding, comments, trailing commas,
 * and Python's NaN.
 */
final class JsonFile {
  static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(InputFile.MAX_DEPTH)
                  .maxStringLength(InputFile.MAX_TEXT)
                  .build())
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
          .build();

  private static final Phrases WORDS = Phrases.of(JsonFile.class);

  private final InputFile source;
  private final Charset charset;

  JsonFile(InputFile source, @Nullable String encoding) throws IOException {
    this.source = source;
    charset = encoding == null ? TextEncoding.ofText(source.file()) : source.charsetNamed(encoding);
  }

  InputFile source() {
    return source;
  }

  String encoding() {
    return charset.name();
  }

  JsonParser open() throws IOException {
    BufferedReader text = Files.newBufferedReader(source.file(), charset);
    try {
      text.mark(1);
      if (text.read() != '\uFEFF') {
        text.reset();
      }
    } catch (IOException e) {
      text.close();
      throw e;
    }
    return FACTORY.createParser(text);
  }

  InputException misencoded() {
    return new InputException(WORDS.get("encoding", source.file(), encoding()));
  }

  /** Words the parser's complaint for a person. */
  InputException refusal(JsonProcessingException failure, JsonParser in) {
    String complaint = String.valueOf(failure.getOriginalMessage());
    if (failure instanceof StreamConstraintsException) {
      source.checkDepth(complaint.contains("nesting") ? Integer.MAX_VALUE : 0);
      source.checkText(complaint.startsWith("String") ? Integer.MAX_VALUE : 0);
    } else if (complaint.contains("end-of-input")) {
      return source.truncated();
    }
    JsonLocation at = failure.getLocation() == null ? in.currentLocation() : failure.getLocation();
    return source.atLine(at.getLineNr(), WORDS.get("syntax", at.getColumnNr()));
  }
}
