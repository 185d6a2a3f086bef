package org.triscale.formats.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The sheets of an open workbook, in either of Excel's formats. */
interface Book extends Closeable {
  /** One sheet's name, and whether the user sees its tab. */
  record Tab(String name, boolean visible) {}

  /**
   * One row that is not empty.
   *
   * @param line its number, from 1
   * @param cells as {@link CellValue} gives them, up to the last that is not empty
   */
  record Line(int line, List<@Nullable Object> cells, boolean hidden) {}

  /** The sheets of cells, in order; sheets that are charts are left out. */
  List<Tab> tabs();

  /** Hands over a sheet's rows in order, for as long as {@code wantsMore} answers true. */
  void read(int tab, Predicate<Line> wantsMore) throws IOException;
}
