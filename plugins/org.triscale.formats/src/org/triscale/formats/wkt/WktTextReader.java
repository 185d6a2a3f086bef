package org.triscale.formats.wkt;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.common.FeatureReader;
import org.triscale.formats.common.InputFile;
import org.triscale.formats.common.SpreadsheetText;
import org.triscale.formats.common.TextEncoding;
import org.triscale.formats.spi.Table;
import org.triscale.layers.ReadOptions;

/**
 * Reads delimited text whose header has a column "WKT". Programs write such files, so they are held
 * to RFC 4180; and one outline is longer than any line that a list of points may have.
 */
public final class WktTextReader extends FeatureReader {
  private final char delimiter;

  /** One pass over the rows of a file. */
  private final class Rows {
    private final InputFile source;
    private final BufferedReader in;
    private int line = 1;
    private boolean ended;

    Rows(InputFile source, BufferedReader in) {
      this.source = source;
      this.in = in;
    }

    /** The next row's cells, with null for an empty one. */
    List<@Nullable String> next() throws IOException {
      List<@Nullable String> cells = new ArrayList<>();
      StringBuilder cell = new StringBuilder();
      boolean quoted = false;
      int previous = delimiter;
      int c;
      for (c = in.read(); c >= 0 && (quoted || c != '\n'); previous = c, c = in.read()) {
        line += c == '\n' ? 1 : 0;
        if (c == '"') {
          cell.append(!quoted && previous == '"' ? "\"" : "");
          quoted = !quoted;
        } else if (c == delimiter && !quoted) {
          cells.add(take(cell));
          source.checkColumns(cells.size());
        } else if (c != '\uFEFF') {
          source.checkText(cell.append((char) c).length());
        }
      }
      if (quoted) {
        throw source.truncated();
      }
      line++;
      ended = c < 0;
      cells.add(take(cell));
      return cells;
    }
  }

  public WktTextReader(char delimiter) {
    super("WKT text");
    this.delimiter = delimiter;
  }

  private static @Nullable String take(StringBuilder cell) {
    String text = SpreadsheetText.unguard(cell.toString().strip());
    cell.setLength(0);
    return text.isEmpty() ? null : text;
  }

  @Override
  protected void parse(InputFile source, ReadOptions options, int rows, Consumer<Table> parts)
      throws IOException {
    String given = options.encoding();
    Charset charset =
        given == null ? TextEncoding.ofText(source.file()) : source.charsetNamed(given);
    try (BufferedReader in = Files.newBufferedReader(source.file(), charset)) {
      Rows text = new Rows(source, in);
      WktRows features = new WktRows(source, text.next(), rows, parts);
      features.table().encoding(charset.name());
      while (!text.ended) {
        int line = text.line;
        List<@Nullable String> cells = text.next();
        if (cells.stream().anyMatch(Objects::nonNull)) {
          features.add(line, cells);
        }
      }
      features.finish();
    }
  }
}
