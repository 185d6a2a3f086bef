package org.triscale.formats.shapefile;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.common.Encodings;
import org.triscale.formats.common.InputFile;
import org.triscale.formats.spi.Field;
import org.triscale.layers.support.Phrases;

/**
 * The records of a dBASE table in order. The libraries' readers bring deleted records back, drop
 * dates, or read a damaged number as a missing one.
 */
final class DbaseTable implements Closeable {
  private static final int DESCRIPTOR_BYTES = 32;
  private static final int NAME_BYTES = 11;
  private static final int INT_DIGITS = 9;
  private static final int LONG_DIGITS = 20;
  private static final byte END_OF_HEADER = 0x0D;
  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,18}");
  private static final Pattern REAL =
      Pattern.compile("[-+]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][-+]?\\d{1,3})?");

  private final DataInputStream in;
  private final byte[] header;
  private final List<Column> columns = new ArrayList<>();
  private final int headerBytes;
  private final long records;
  private final byte[] record;

  /** A column whose descriptor starts at {@code nameAt} in the header. */
  private record Column(int nameAt, char type, int offset, int length, int decimals) {}

  /** Opens the table, and refuses it if it is shorter than its header says. */
  DbaseTable(InputFile source, Path file) throws IOException {
    try (InputStream start = Files.newInputStream(file)) {
      header = start.readNBytes(1 << 16);
    }
    if (header.length < DESCRIPTOR_BYTES) {
      throw source.truncated();
    }
    ByteBuffer numbers = ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN);
    records = Integer.toUnsignedLong(numbers.getInt(4));
    headerBytes = numbers.getChar(8);
    record = new byte[numbers.getChar(10)];
    if (headerBytes + records * record.length > Files.size(file)) {
      throw source.truncated();
    }
    int offset = 1;
    for (int at = DESCRIPTOR_BYTES;
        at + DESCRIPTOR_BYTES <= headerBytes && header[at] != END_OF_HEADER;
        at += DESCRIPTOR_BYTES) {
      int length = header[at + 16] & 0xFF;
      columns.add(
          new Column(
              at,
              Character.toUpperCase((char) (header[at + 11] & 0xFF)),
              offset,
              length,
              header[at + 17] & 0xFF));
      offset += length;
    }
    source.checkColumns(columns.size());
    if (offset != record.length || headerBytes < DESCRIPTOR_BYTES) {
      throw source.damaged(Phrases.of(DbaseTable.class).get("header"));
    }
    in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file), 1 << 16));
    in.skipNBytes(headerBytes);
  }

  long records() {
    return records;
  }

  /** The offset of the first record. */
  int headerBytes() {
    return headerBytes;
  }

  /** The "language driver" byte, which may name a code page. */
  int languageDriver() {
    return header[29] & 0xFF;
  }

  /** The character set that the columns' names suggest; UTF-8 if they are ASCII. */
  Charset charsetOfNames() {
    String names = String.join(" ", names(StandardCharsets.ISO_8859_1));
    return Encodings.guess(names.getBytes(StandardCharsets.ISO_8859_1), names.length());
  }

  List<String> names(Charset charset) {
    return columns.stream().map(c -> text(header, c.nameAt(), NAME_BYTES, charset)).toList();
  }

  /** The columns as they are declared. */
  List<Field> fields(Charset charset) {
    return columns.stream()
        .map(c -> field(text(header, c.nameAt(), NAME_BYTES, charset), c))
        .toList();
  }

  /** The names of the columns whose values are not read, such as memos. */
  List<String> unread(Charset charset) {
    return columns.stream()
        .filter(c -> "NFLDC".indexOf(c.type()) < 0)
        .map(c -> text(header, c.nameAt(), NAME_BYTES, charset))
        .toList();
  }

  private static Field field(String name, Column column) {
    Field.Type type =
        switch (column.type()) {
          case 'N', 'F' ->
              column.decimals() == 0 && column.length() <= LONG_DIGITS
                  ? Field.Type.INTEGER
                  : Field.Type.REAL;
          case 'L' -> Field.Type.BOOLEAN;
          case 'D' -> Field.Type.DATE;
          default -> Field.Type.TEXT;
        };
    String sql = "";
    if (type == Field.Type.INTEGER && column.length() <= INT_DIGITS) {
      sql = "MEDIUMINT";
    } else if (type == Field.Type.TEXT) {
      sql = "TEXT(" + column.length() + ")";
    }
    return new Field(
        name, type, Field.EXACT, new Field.Storage(sql, column.length(), column.decimals()));
  }

  /** Moves to the next record, and tells whether it is still in use. */
  boolean next() throws IOException {
    in.readFully(record);
    return record[0] != '*';
  }

  @Nullable Object[] values(Charset charset) {
    @Nullable Object[] values = new Object[columns.size()];
    for (int i = 0; i < values.length; i++) {
      Column column = columns.get(i);
      String text = text(record, column.offset(), column.length(), charset);
      values[i] = text.isEmpty() ? null : value(column.type(), text);
    }
    return values;
  }

  private static @Nullable Object value(char type, String text) {
    return switch (type) {
      case 'N', 'F' -> text.startsWith("*") ? null : number(text);
      case 'L' -> text.equals("?") ? null : (Object) ("TtYy".indexOf(text.charAt(0)) >= 0);
      case 'D' -> text.equals("00000000") ? null : text.replaceFirst("^(\\d{4})(\\d\\d)", "$1-$2-");
      case 'C' -> text;
      default -> null;
    };
  }

  /** What is no number stays text, so that it is refused by name if it is needed as one. */
  private static Object number(String text) {
    if (WHOLE.matcher(text).matches()) {
      return Long.parseLong(text);
    }
    return REAL.matcher(text).matches() ? Double.valueOf(text.replace(',', '.')) : text;
  }

  private static String text(byte[] bytes, int offset, int length, Charset charset) {
    int used = 0;
    while (used < length && bytes[offset + used] != 0) {
      used++;
    }
    return new String(bytes, offset, used, charset).strip();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
