package org.triscale.formats.columns;

import org.triscale.layers.support.TextColumn;

/** One row of cells. A cell beyond the row's end is blank. */
public interface Cells {
  /** The row's line or number in its file, from 1. */
  int line();

  /** The number of cells. */
  int size();

  /** The cell without surrounding blanks and quotes. */
  String text(int column);

  /** The cell's value if it is known to be a plain, finite number; else NaN: parse its text. */
  double number(int column);

  /** Adds the cell's {@link #text} to a column. */
  void copy(int column, TextColumn.Builder to);

  /** Whether the row may be a comment: false is certain. */
  boolean mayBeComment();
}
