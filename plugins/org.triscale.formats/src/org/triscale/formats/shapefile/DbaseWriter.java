package org.triscale.formats.shapefile;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.common.Losses;
import org.triscale.formats.spi.Field;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;

/**
 * Fills a Shapefile's table of attributes, in UTF-8. The header must give each column's width, so
 * the values wait in a file of their own until the last has been seen.
 */
final class DbaseWriter implements Closeable {
  private static final Phrases WORDS = Phrases.of(DbaseWriter.class);
  private static final int MAX_COLUMNS = 255;

  /** The values that are cut and named one by one; the rest are counted. */
  private static final int NAMED_CUTS = 20;

  private final Path file;
  private final Losses losses;
  private final List<DbaseColumn> columns = new ArrayList<>();
  private final AtomicFile waiting;
  private final DataOutputStream values;
  private int count;
  private int cuts;

  /** Starts a table for {@code file}, which messages name. */
  DbaseWriter(Path file, List<Field> fields, Losses losses) throws IOException {
    this.file = file;
    this.losses = losses;
    if (fields.size() > MAX_COLUMNS) {
      throw new InputException(WORDS.get("write.columns", file, fields.size(), MAX_COLUMNS));
    }
    Set<String> taken = new HashSet<>();
    // A table must have a column.
    for (Field field : fields.isEmpty() ? List.of(Field.integer("FID")) : fields) {
      DbaseColumn column = new DbaseColumn(field, taken);
      columns.add(column);
      if (!column.name().equals(field.name())) {
        losses.add(WORDS.get("write.name", file, field.name(), column.name()));
      }
    }
    waiting = AtomicFile.replacing(file);
    values =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(waiting.temporary())));
  }

  void add(@Nullable Object[] row) throws IOException {
    count++;
    for (int i = 0; i < columns.size(); i++) {
      DbaseColumn column = columns.get(i);
      Object value = row.length == 0 ? Long.valueOf(count - 1L) : row[i];
      String whole = value == null ? "" : column.text(value);
      String text = DbaseColumn.cut(whole, DbaseColumn.MAX_WIDTH);
      if (text.length() < whole.length() && ++cuts <= NAMED_CUTS) {
        losses.add(
            WORDS.get("write.value", file, column.field().name(), count, DbaseColumn.MAX_WIDTH));
      }
      if (!text.isEmpty()) {
        column.fit(text);
      }
      values.writeUTF(text);
    }
  }

  /** Writes the table into a temporary file. */
  void finish(Path dbf) throws IOException {
    values.close();
    if (cuts > NAMED_CUTS) {
      losses.add(WORDS.get("write.values", file, cuts - NAMED_CUTS));
    }
    int recordBytes = 1 + columns.stream().mapToInt(DbaseColumn::width).sum();
    if ((long) recordBytes * count > Integer.MAX_VALUE) {
      throw new InputException(WORDS.get("write.large", file));
    }
    try (DataInputStream in =
            new DataInputStream(
                new BufferedInputStream(Files.newInputStream(waiting.temporary())));
        OutputStream out = new BufferedOutputStream(Files.newOutputStream(dbf))) {
      out.write(header(recordBytes));
      for (DbaseColumn column : columns) {
        out.write(column.descriptor());
        if (column.becameText()) {
          losses.writtenAsText(column.field());
        }
      }
      out.write(0x0d);
      for (int row = 0; row < count; row++) {
        out.write(' ');
        for (DbaseColumn column : columns) {
          out.write(column.cell(in.readUTF()));
        }
      }
      out.write(0x1a);
    }
  }

  private byte[] header(int recordBytes) {
    LocalDate today = LocalDate.now(ZoneOffset.UTC);
    ByteBuffer header = ByteBuffer.allocate(32).order(ByteOrder.LITTLE_ENDIAN);
    header.put((byte) 3).put((byte) (today.getYear() - 1900));
    header.put((byte) today.getMonthValue()).put((byte) today.getDayOfMonth());
    header.putInt(count).putChar((char) (33 + 32 * columns.size())).putChar((char) recordBytes);
    return header.array();
  }

  @Override
  public void close() throws IOException {
    try (waiting) {
      values.close();
    }
  }
}
