package org.triscale.formats.rewrite;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.SortedMap;
import java.util.function.UnaryOperator;
import org.triscale.formats.columns.Cells;
import org.triscale.layers.support.Notice;

/** Copies a file, and changes some of its cells on the way. Rows come in the file's order. */
interface CellEditor extends Closeable {
  /**
   * Changes cells of a row.
   *
   * @param changes for each column, gives the new text of its cell from the old one
   */
  void change(Cells row, SortedMap<Integer, UnaryOperator<String>> changes) throws IOException;

  /** Leaves out a point, whose coordinates stand in the given columns. */
  void remove(Cells row, List<Integer> columns) throws IOException;

  /** Copies the rest, and returns what the user should know about the copy. */
  List<Notice> finish() throws IOException;
}
