package org.triscale.formats;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.columns.Layout;
import org.triscale.formats.columns.Sheet;
import org.triscale.layers.Layer;
import org.triscale.layers.ReadOptions;

/** An open file of rows, whose format is known and whose columns are yet to be understood. */
interface RowSource {
  String format();

  /** The first rows. */
  Sheet sheet();

  /** The sheets or tables that the file holds, if it can hold several. */
  List<String> sheets();

  /** The options, completed by the encoding, delimiter, sheet and CRS that were found. */
  ReadOptions detected();

  /** What the columns mean; null if the rows are shapes. */
  @Nullable Layout layout();

  /** Reads all rows, once. */
  Layer read() throws IOException;
}
