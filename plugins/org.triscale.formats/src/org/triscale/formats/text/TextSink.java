package org.triscale.formats.text;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.common.SpreadsheetText;
import org.triscale.formats.common.TabularSink;
import org.triscale.formats.spi.Field;
import org.triscale.layers.support.Numbers;

/**
 * Delimited text in UTF-8. A file that is not plain ASCII starts with a byte-order mark, without
 * which Excel garbles it; one that is has none, which suits scripts.
 */
final class TextSink extends TabularSink {
  private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

  private final Path temporary;
  private final Writer out;
  private final char separator;
  private final StringBuilder line = new StringBuilder();
  private List<Field> columns = List.of();
  private boolean ascii = true;

  TextSink(Path temporary, Path file) throws IOException {
    this.temporary = temporary;
    separator = file.toString().toLowerCase(Locale.ROOT).endsWith(".tsv") ? '\t' : ',';
    out =
        new BufferedWriter(
            new OutputStreamWriter(Files.newOutputStream(temporary), StandardCharsets.UTF_8),
            1 << 16);
  }

  @Override
  protected void header(String layer, List<Field> fields) throws IOException {
    columns = fields;
    row(fields.stream().map(Field::name).toArray());
  }

  @Override
  protected void row(@Nullable Object[] cells) throws IOException {
    line.setLength(0);
    for (int i = 0; i < cells.length; i++) {
      if (i > 0) {
        line.append(separator);
      }
      if (cells[i] instanceof String text) {
        appendText(SpreadsheetText.guard(text));
      } else if (cells[i] instanceof Double number) {
        int decimals = columns.get(i).decimals();
        line.append(decimals < 0 ? Numbers.exact(number) : Numbers.fixed(number, decimals));
      } else if (cells[i] != null) {
        line.append(cells[i]);
      }
    }
    out.append(line.append('\n'));
  }

  /** Quotes whatever a reader could split, trim or take for a comment. */
  private void appendText(String text) {
    boolean quote = text.startsWith("#") || text.startsWith("//") || text.startsWith("%");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      quote |= c <= ' ' || c == ',' || c == ';' || c == '"';
      ascii &= c < 0x80;
    }
    if (quote) {
      line.append('"').append(text.replace("\"", "\"\"")).append('"');
    } else {
      line.append(text);
    }
  }

  @Override
  public void finish() throws IOException {
    out.close();
    if (!ascii) {
      prependByteOrderMark();
    }
  }

  /** Moves the content up in place, last block first. */
  private void prependByteOrderMark() throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(temporary.toFile(), "rw")) {
      byte[] block = new byte[1 << 16];
      for (long end = file.length(); end > 0; end -= block.length) {
        int length = (int) Math.min(end, block.length);
        file.seek(end - length);
        file.readFully(block, 0, length);
        file.seek(end - length + BYTE_ORDER_MARK.length);
        file.write(block, 0, length);
      }
      file.seek(0);
      file.write(BYTE_ORDER_MARK);
    }
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
