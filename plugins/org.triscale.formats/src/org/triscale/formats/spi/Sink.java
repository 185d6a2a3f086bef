package org.triscale.formats.spi;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.triscale.layers.support.Notice;

/**
 * One format's encoder, filling a temporary file. Values reach it checked, each as null, a String,
 * a Long, a finite Double, a Boolean, a {@link Blob} or a {@link JsonValue}, as its field's type
 * says. A sink gets only the types that its format has the {@link Capability} for.
 */
public interface Sink extends Closeable {
  void begin(Schema schema) throws IOException;

  /** A point; {@code z} is NaN where it has none. */
  void point(double x, double y, double z, @Nullable Object[] values) throws IOException;

  /** Any feature but a point without M in a point layer; the geometry is null where it has none. */
  void feature(@Nullable Geometry geometry, @Nullable Object[] values) throws IOException;

  /** Completes the file. Closing without this only frees resources. */
  void finish() throws IOException;

  /**
   * Puts the finished and closed file in place, which {@code mainFile} does. A format of several
   * files does the same here for its others.
   */
  default void putInPlace(Runnable mainFile) throws IOException {
    mainFile.run();
  }

  /** Deletes the sink's own temporary files that are left. It is called last, whatever happened. */
  default void discard() {}

  /** Warnings about what the format could not hold as it was given; asked for after the finish. */
  default List<Notice> notices() {
    return List.of();
  }
}
