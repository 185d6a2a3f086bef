package org.triscale.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.columns.ValueRow;
import org.triscale.formats.common.FeatureReader;
import org.triscale.formats.common.InputFile;
import org.triscale.formats.common.TextEncoding;
import org.triscale.formats.spi.FileHead;
import org.triscale.formats.spi.TableConsumer;
import org.triscale.formats.wkt.WktRows;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;

/** Reads delimited text whose header has a column "WKT" as points or shapes. */
final class WktTextReader extends FeatureReader {
  private final char delimiter;

  WktTextReader(char delimiter) {
    super("WKT text");
    this.delimiter = delimiter;
  }

  @Override
  protected void parse(InputFile source, ReadOptions options, int rows, TableConsumer parts)
      throws IOException {
    String given = options.encoding();
    Charset charset =
        given == null ? TextEncoding.ofText(source.file()) : source.charsetNamed(given);
    try (InputStream in = Files.newInputStream(source.file())) {
      Blocks blocks =
          new Blocks(source.file(), Side.SOURCE, in.readNBytes(FileHead.LENGTH), in, charset);
      Block block = Block.forShapes();
      WktRows features = null;
      while (blocks.next(block)) {
        LineScanner row = new LineScanner(source.file(), block, delimiter, '.');
        while (row.next()) {
          List<@Nullable String> cells = cells(source, row);
          if (features == null && !WktRows.isHeader(cells)) {
            continue;
          } else if (features == null) {
            features = new WktRows(source, cells, rows, parts);
            features.table().encoding(charset.name());
          } else if (cells.stream().anyMatch(Objects::nonNull)) {
            features.add(row.line(), cells);
          }
          if (!features.wantsMore()) {
            return;
          }
        }
      }
      // Without a header, the rows refuse to start.
      (features == null ? new WktRows(source, List.of(), rows, parts) : features).finish();
    }
  }

  /** A row's cells, with null for an empty one. */
  private static List<@Nullable String> cells(InputFile source, LineScanner row) {
    List<@Nullable String> cells = new ArrayList<>();
    for (String text : ValueRow.texts(row)) {
      source.checkText(text.length());
      cells.add(text.isEmpty() ? null : text);
    }
    return cells;
  }
}
