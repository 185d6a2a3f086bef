package org.triscale.formats.text;

import java.io.IOException;
import java.io.RandomAccessFile;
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
  private final TextBuffer out;
  private final char separator;

  private List<Field> columns = List.of();

  TextSink(Path temporary, Path file) throws IOException {
    super(file);
    this.temporary = temporary;
    separator = file.toString().toLowerCase(Locale.ROOT).endsWith(".tsv") ? '\t' : ',';
    out = new TextBuffer(Files.newOutputStream(temporary));
  }

  @Override
  protected void header(String layer, List<Field> fields) throws IOException {
    columns = fields;
    row(fields.stream().map(Field::name).toArray());
  }

  @Override
  protected void row(@Nullable Object[] cells) throws IOException {
    for (int i = 0; i < cells.length; i++) {
      Object cell = cells[i];
      if (i > 0) {
        out.append(separator);
      }
      if (cell instanceof Double number) {
        int decimals = columns.get(i).decimals();
        if (decimals < 0) {
          out.append(Numbers.exact(number));
        } else {
          out.append(number, decimals);
        }
      } else if (cell instanceof Boolean || cell instanceof Long) {
        out.append(cell.toString());
      } else if (cell != null) {
        appendText(SpreadsheetText.guard(cell.toString()));
      }
    }
    out.append('\n');
  }

  /** Quotes whatever a reader could split, trim or take for a comment. */
  private void appendText(String text) throws IOException {
    char first = text.isEmpty() ? ' ' : text.charAt(0);
    boolean quote = first == '#' || first == '%' || (first == '/' && text.startsWith("//"));
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      quote |= c <= ' ' || c == ',' || c == ';' || c == '"';
    }
    out.append(quote ? '"' + text.replace("\"", "\"\"") + '"' : text);
  }

  @Override
  public void finish() throws IOException {
    out.flush();
    out.close();
    if (!out.isAscii()) {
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
