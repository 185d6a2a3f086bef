package org.triscale.workbench.forms;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.eclipse.swt.widgets.TableItem;
import org.triscale.workbench.api.LayerPoint;
import org.triscale.workbench.api.Selection;

/**
 * What a {@link LinkedTable} shows. Cells are worked out when asked for, also off the UI thread, so
 * an implementation must be immutable.
 */
public interface TableRows {
  /**
   * The head of a column.
   *
   * @param tip explains the column; empty for none
   * @param widest a text that must fit, though the first rows may not have it
   */
  record Heading(String title, boolean numeric, String tip, String widest) {}

  List<Heading> headings();

  int size();

  String text(int row, int column);

  /** The value by which a numeric column is sorted; NaN for a cell without one. */
  double number(int row, int column);

  /** The rows of the points that are selected on the map. */
  BitSet rowsOf(Selection selection);

  /** The points on the map that these rows stand for. */
  Selection selectionOf(int[] rows);

  /** A row's point on the map, if it has one. */
  Optional<LayerPoint> place(int row);

  /** Gives a row its colours. Called on the UI thread. */
  void decorate(TableItem item, int row);

  /** The headings and these rows, for a spreadsheet. */
  default String spreadsheet(int[] rows) {
    List<Heading> headings = headings();
    StringJoiner lines = new StringJoiner("\n", "", "\n");
    lines.add(String.join("\t", headings.stream().map(h -> Spreadsheet.cell(h.title())).toList()));
    for (int row : rows) {
      StringJoiner line = new StringJoiner("\t");
      for (int column = 0; column < headings.size(); column++) {
        boolean number = headings.get(column).numeric() && !Double.isNaN(number(row, column));
        line.add(number ? text(row, column) : Spreadsheet.cell(text(row, column)));
      }
      lines.add(line.toString());
    }
    return lines.toString();
  }
}
