package org.triscale.scaletest.internal.results;

import java.util.List;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;

/** One piece of the results page. Blocks stand one under another and paint themselves. */
interface PageBlock {
  /** Fits the block to a width, and returns the size that it needs; that may be wider. */
  Point layout(GC gc, Look look, int width);

  /** Paints the block, as last laid out, with its upper left corner at x and y. */
  void paint(GC gc, Look look, int x, int y);

  /** The content as text that pastes into a spreadsheet. */
  String text();

  /** Whether the block has a heading with a link that copies it. */
  default boolean isCopyable() {
    return false;
  }

  /** The buttons that stand under the block. */
  default List<Remedy> remedies() {
    return List.of();
  }
}
