package org.triscale.formats.columns;

import java.util.List;
import org.triscale.formats.columns.Sheet.Form;
import org.triscale.layers.ColumnRole.Kind;

/** Compares a header further down a file, as where two exports were joined, with the first one. */
final class LaterHeader {
  private LaterHeader() {}

  /**
   * The first coordinate that a row of text moves to another column or gives another unit; -1 if
   * there is none, or if the row is no header.
   */
  static int changedColumn(Layout layout, Cells row) {
    // Between blanks, a header of several words does not line up with its columns.
    if (layout.form() == Form.FEATURES
        || (layout.form() == Form.BLANKS && row.size() != layout.width())) {
      return -1;
    }
    List<Heading> later = ValueRow.texts(row).stream().map(HeaderWords::read).toList();
    if (later.stream().filter(Heading::isHorizontal).count() < 2) {
      return -1;
    }
    for (SetLayout set : layout.sets()) {
      for (int column : set.axes()) {
        if (column >= 0 && changes(layout.heading(column), later, column)) {
          return column;
        }
      }
    }
    return -1;
  }

  private static boolean changes(Heading first, List<Heading> later, int column) {
    if (!first.kind().isCoordinate()) {
      return false;
    }
    Heading now = column < later.size() ? later.get(column) : Heading.UNKNOWN;
    if (kind(now) != kind(first)) {
      return later.stream().anyMatch(other -> kind(other) == kind(first));
    }
    double metres = first.unit().isLength() ? first.unit().size() : 1;
    return now.unit().isLength() && now.unit().size() != metres;
  }

  private static Kind kind(Heading heading) {
    return heading.isVertical() ? Kind.HEIGHT : heading.kind();
  }
}
