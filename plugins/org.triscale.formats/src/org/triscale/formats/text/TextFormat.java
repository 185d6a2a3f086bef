package org.triscale.formats.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.spi.Capability;
import org.triscale.formats.spi.FileHead;
import org.triscale.formats.spi.Format;
import org.triscale.formats.spi.FormatReader;
import org.triscale.formats.spi.Sink;

/** Delimited text, which is what a file is taken for when no other format recognises it. */
public final class TextFormat implements Format {
  @Override
  public String name() {
    return "Text";
  }

  @Override
  public List<String> inputEndings() {
    return List.of(".csv", ".txt", ".tsv", ".dat", ".xyz", ".asc", ".points");
  }

  @Override
  public boolean recognises(FileHead head) {
    return true;
  }

  @Override
  public @Nullable FormatReader reader(FileHead head) {
    String text = head.text().replace("\"", "").toUpperCase(Locale.ROOT);
    if (!text.contains("WKT")) {
      return null;
    }
    // A title may stand above the header, but a "WKT" with no shape after it is only a word.
    Matcher header =
        Pattern.compile(
                "(?ms)(?:^|([,;\\t])) *WKT *(?:$|([,;\\t]))(?=.*(?:POINT|LINESTRING|POLYGON))")
            .matcher(text);
    if (!header.find()) {
      return null;
    }
    String delimiter = header.group(1) == null ? header.group(2) : header.group(1);
    return new WktTextReader(delimiter == null ? ',' : delimiter.charAt(0));
  }

  @Override
  public List<String> outputEndings() {
    return List.of(".csv", ".txt", ".tsv");
  }

  @Override
  public Set<Capability> capabilities() {
    return EnumSet.of(Capability.MEASURES, Capability.MIXED_VALUES);
  }

  @Override
  public Sink sink(Path temporary, Path file) throws IOException {
    return new TextSink(temporary, file);
  }
}
