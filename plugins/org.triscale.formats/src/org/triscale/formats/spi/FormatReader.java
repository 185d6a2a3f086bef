package org.triscale.formats.spi;

import java.io.IOException;
import java.nio.file.Path;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.support.Progress;

/**
 * Reads one file format into a {@link Table}. A reader knows its format's syntax; what the columns
 * mean is decided for all formats alike, later. It refuses a damaged file with an {@link
 * org.triscale.layers.support.InputException}.
 */
public interface FormatReader {
  /** The whole file. Of the options, only the sheet, encoding and epoch concern a reader. */
  Table read(Path file, ReadOptions options) throws IOException;

  /** The whole file, read by a reader that stops soon after {@code progress} is cancelled. */
  default Table read(Path file, ReadOptions options, Progress progress) throws IOException {
    return read(file, options);
  }

  /**
   * The file as tables of about {@code rows} rows with the same header, in order, until no more are
   * wanted. A format that cannot be read in parts gives one table.
   */
  default void stream(Path file, ReadOptions options, int rows, TableConsumer parts)
      throws IOException {
    parts.accept(read(file, options));
  }
}
