package org.triscale.layers.crs.geoid;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.triscale.layers.crs.definition.Messages;

/**
 * Reads NOAA's GTX format: a big-endian header (south, west, latitude step, longitude step, rows,
 * columns), then one float for each node, row by row from the south. The file is mapped, so a large
 * one takes no heap.
 */
final class GtxReader {
  private static final int HEADER_BYTES = 40;
  private static final float NO_DATA = -88.8888f;

  private GtxReader() {}

  static GeoidGrid read(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      long size = channel.size();
      if (size > Integer.MAX_VALUE) {
        throw Messages.refusal("geoid.large", file);
      }
      if (size < HEADER_BYTES) {
        throw Messages.refusal("geoid.damaged", file);
      }
      ByteBuffer bytes = channel.map(FileChannel.MapMode.READ_ONLY, 0, size);
      double south = bytes.getDouble();
      double west = bytes.getDouble();
      double latitudeStep = bytes.getDouble();
      double longitudeStep = bytes.getDouble();
      int rows = bytes.getInt();
      int columns = bytes.getInt();
      FloatBuffer values = bytes.asFloatBuffer();
      if (rows < 1 || (long) rows * columns != values.remaining()) {
        throw Messages.refusal("geoid.damaged", file);
      }
      return new GeoidGrid(
          west,
          south,
          longitudeStep,
          latitudeStep,
          columns,
          rows,
          (column, row) -> {
            float value = values.get(row * columns + column);
            return value == NO_DATA ? Double.NaN : value;
          });
    }
  }
}
