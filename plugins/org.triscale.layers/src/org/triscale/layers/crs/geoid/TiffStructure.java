package org.triscale.layers.crs.geoid;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.TiffReader;

/**
 * Checks a TIFF file's chain of directories before the library walks it, since that would follow a
 * damaged, circular chain until memory runs out.
 */
public final class TiffStructure {
  private static final int CLASSIC_TIFF = 42;
  private static final int ENTRY_BYTES = 12;
  private static final int MAX_DIRECTORIES = 64;

  /** The library boxes each value of a tag; a global grid's offsets number some ten thousand. */
  private static final long MAX_VALUES = 1 << 20;

  private TiffStructure() {}

  /** Whether the file is a classic TIFF, and not a BigTIFF. */
  static boolean isClassic(byte[] content) {
    return wrap(content).getShort(2) == CLASSIC_TIFF;
  }

  private static ByteBuffer wrap(byte[] content) {
    return ByteBuffer.wrap(content)
        .order(content[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
  }

  /** Parses a classic TIFF. Damage shows as any unchecked exception, as it does in the library. */
  public static List<FileDirectory> directories(byte[] content) {
    ByteBuffer bytes = wrap(content);
    long values = 0;
    int position = bytes.getInt(4);
    for (int directories = 0; position != 0; directories++) {
      int end = position + 2 + ENTRY_BYTES * bytes.getChar(position);
      for (int entry = position + 2; entry < end; entry += ENTRY_BYTES) {
        values += Integer.toUnsignedLong(bytes.getInt(entry + 4));
      }
      if (directories == MAX_DIRECTORIES || values > MAX_VALUES) {
        throw new IllegalArgumentException("The chain of directories does not end");
      }
      position = bytes.getInt(end);
    }
    return TiffReader.readTiff(content).getFileDirectories();
  }
}
