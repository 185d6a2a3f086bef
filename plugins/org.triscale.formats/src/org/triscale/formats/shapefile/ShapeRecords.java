package org.triscale.formats.shapefile;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.triscale.formats.common.InputFile;
import org.triscale.formats.spi.GeometryColumn;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;

/**
 * The geometries of a {@code .shp} file in order. Each record is measured before it is decoded, so
 * that a damaged count cannot take all memory.
 */
final class ShapeRecords {
  private static final Phrases WORDS = Phrases.of(ShapeRecords.class);
  private static final int SIGNATURE = 9994;
  private static final int HEADER_BYTES = 100;
  private static final int RECORD_HEADER_BYTES = 8;
  private static final int POINT = 1;
  private static final int LINE = 3;
  private static final int MULTIPOINT = 8;
  private static final int MULTIPATCH = 31;

  private final InputFile source;
  private final FileChannel shapes;
  private final @Nullable FileChannel index;

  private final int type;
  private final long end;
  private final long indexed;
  private long offset = HEADER_BYTES;
  private int count;

  /**
   * Starts to read.
   *
   * @param index the {@code .shx} file, which skips the gaps that editing leaves; null if it is
   *     lost
   */
  ShapeRecords(InputFile source, FileChannel shapes, @Nullable FileChannel index)
      throws IOException {
    this.source = source;
    this.shapes = shapes;
    this.index = index;
    end = statedLength(shapes);
    indexed = index == null ? 0 : (statedLength(index) - HEADER_BYTES) / RECORD_HEADER_BYTES;
    type = read(shapes, 32, 4).order(ByteOrder.LITTLE_ENDIAN).getInt();
    if (type == MULTIPATCH || type == 0) {
      throw new InputException(WORDS.get("type", source.file()));
    }
  }

  private long statedLength(FileChannel file) throws IOException {
    ByteBuffer header = read(file, 0, HEADER_BYTES);
    long length = 2L * header.getInt(24);
    if (header.getInt(0) != SIGNATURE || length < HEADER_BYTES) {
      throw source.damaged(WORDS.get("header"));
    } else if (length > file.size()) {
      throw source.truncated();
    }
    return length;
  }

  private ByteBuffer read(FileChannel file, long position, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    while (bytes.hasRemaining()) {
      if (file.read(bytes, position + bytes.position()) < 0) {
        throw source.truncated();
      }
    }
    return bytes.flip();
  }

  /** The type to declare for these shapes. A Shapefile does not tell one part from several. */
  GeometryColumn column() {
    String name =
        switch (type % 10) {
          case POINT -> "POINT";
          case MULTIPOINT -> "MULTIPOINT";
          case LINE -> "LINESTRING";
          default -> "POLYGON";
        };
    return new GeometryColumn("", name, type / 10 == 1, type / 10 == 2);
  }

  boolean hasNext() {
    return index == null ? offset < end : count < indexed;
  }

  /** The next geometry, or null for a record that has none. */
  @Nullable Geometry next() throws IOException {
    if (index != null) {
      offset = 2L * read(index, HEADER_BYTES + (long) count * RECORD_HEADER_BYTES, 4).getInt();
    }
    count++;
    long start = offset;
    if (start < HEADER_BYTES || start + 12 > Math.min(end, Integer.MAX_VALUE)) {
      throw damaged();
    }
    ByteBuffer head = read(shapes, start, (int) Math.min(end - start, 52));
    long length = 2L * head.getInt(4);
    offset = start + RECORD_HEADER_BYTES + length;
    int recordType = head.order(ByteOrder.LITTLE_ENDIAN).getInt(8);
    if (length < 4 || length > Integer.MAX_VALUE || offset > end) {
      throw damaged();
    } else if (recordType == 0) {
      return null;
    } else if (recordType != type || length < neededBytes(head)) {
      throw damaged();
    }
    try {
      return ShapeDecoder.decode(read(shapes, start + RECORD_HEADER_BYTES, (int) length));
    } catch (IllegalArgumentException e) {
      throw damaged();
    }
  }

  /** The least that a record with these counts can take. Types from 11 to 18 have heights. */
  private long neededBytes(ByteBuffer head) {
    boolean heights = type / 10 == 1;
    if (type % 10 == POINT) {
      return heights ? 28 : 20;
    }
    boolean parted = type % 10 != MULTIPOINT;
    if (head.limit() < (parted ? 52 : 48)) {
      return Long.MAX_VALUE;
    }
    long parts = parted ? Integer.toUnsignedLong(head.getInt(44)) : 0;
    long points = Integer.toUnsignedLong(head.getInt(parted ? 48 : 44));
    return (parted ? 44 : 40) + 4 * parts + 16 * points + (heights ? 16 + 8 * points : 0);
  }

  private InputException damaged() {
    return source.atFeature(count, WORDS.get("record"));
  }
}
