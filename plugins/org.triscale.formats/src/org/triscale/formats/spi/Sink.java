package org.triscale.formats.spi;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One format's encoder, filling a temporary file. Values reach it checked, each as null, a String,
 * a Long, a finite Double or a Boolean, as its field's type says.
 */
public interface Sink extends Closeable {
  void begin(Schema schema) throws IOException;

  /** A point; {@code z} is NaN where it has none. */
  void point(double x, double y, double z, @Nullable Object[] values) throws IOException;

  /** Any feature but a point of a point layer; the geometry is null where it has none. */
  void feature(@Nullable Geometry geometry, @Nullable Object[] values) throws IOException;

  /** Completes the file. Closing without this only frees resources. */
  void finish() throws IOException;
}
