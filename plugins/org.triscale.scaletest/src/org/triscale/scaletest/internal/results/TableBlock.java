package org.triscale.scaletest.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.triscale.analysis.table.ResultTable;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.forms.Spreadsheet;

/**
 * A result table under its title. Where it is too wide it takes a smaller font, and then leaves out
 * its spare columns, giving any that has one value in the notes. A copy always has them all.
 */
final class TableBlock implements PageBlock {
  private static final Phrases WORDS = Phrases.of(TableBlock.class);
  private static final int GAP = 7;
  private static final int ROW_PADDING = 1;

  private final ResultTable table;
  private final int[] spare;
  private final String title;

  /** The headings, then the rows. */
  private final List<List<String>> cells = new ArrayList<>();

  private int[] widths = {};
  private String notes = "";
  private boolean small;
  private int width;
  private int titleHeight;
  private int rowHeight;

  /** A table that can do without the {@code spare} columns, the first of them soonest. */
  TableBlock(ResultTable table, int... spare) {
    this.table = table;
    this.spare = spare.clone();
    title = table.title().toString();

    cells.add(table.columns().stream().map(column -> column.title().toString()).toList());
    table.rows().forEach(row -> cells.add(row.cells().stream().map(Phrase::toString).toList()));
  }

  @Override
  public Point layout(GC gc, Look look, int room) {
    width = room;
    measure(gc, look, false);
    if (needed() > room) {
      measure(gc, look, true);
    }
    notes = Phrase.join(" ", table.notes()).toString();
    for (int i = 0; i < spare.length && needed() > room; i++) {
      int column = spare[i];
      widths[column] = 0;
      if (cells.stream().skip(1).map(row -> row.get(column)).distinct().count() == 1) {
        notes =
            WORDS.text("constant", cells.get(0).get(column), cells.get(1).get(column))
                + " "
                + notes;
      }
    }
    titleHeight = look.headingHeight(gc, title, room);
    int notesHeight = notes.isEmpty() ? 0 : look.height(look.small, notes, room) + 3;
    return new Point(
        Math.max(room, needed()), titleHeight + cells.size() * rowHeight + notesHeight);
  }

  private void measure(GC gc, Look look, boolean smaller) {
    small = smaller;
    widths = new int[table.columns().size()];
    rowHeight = 0;
    for (List<String> row : cells) {
      for (int column = 0; column < widths.length; column++) {
        Point size = look.size(gc, small ? look.small : look.body, row.get(column));
        widths[column] = Math.max(widths[column], size.x + GAP);
        rowHeight = Math.max(rowHeight, size.y + 2 * ROW_PADDING);
      }
    }
  }

  private int needed() {
    return IntStream.of(widths).sum();
  }

  @Override
  public void paint(GC gc, Look look, int x, int y) {
    look.paintHeading(gc, title, new Rectangle(x, y, width, titleHeight));
    int across = Math.max(width, needed());
    int top = y + titleHeight;
    for (int row = 0; row < cells.size(); row++, top += rowHeight) {
      if (row > 0 && table.rows().get(row - 1).marked()) {
        gc.setBackground(Look.ACCENT_TINT);
        gc.fillRectangle(x, top, across, rowHeight);
      }
      gc.setForeground(row == 0 ? Look.FAINT : Look.INK);
      paintRow(gc, look, cells.get(row), x, top);
      if (row == 0 || row == cells.size() - 1) {
        gc.setBackground(Look.RULE);
        gc.fillRectangle(x, top + rowHeight - 1, across, 1);
      }
    }
    gc.setForeground(Look.FAINT);
    look.wrapped(look.small, notes, width).draw(gc, x, top + 3);
  }

  private void paintRow(GC gc, Look look, List<String> row, int x, int y) {
    Font font = small ? look.small : look.body;
    long shown = IntStream.of(widths).filter(each -> each > 0).count();
    int slack = (int) (Math.max(0, width - needed()) / Math.max(1, shown - 1));
    int left = x + GAP / 2;
    gc.setFont(font);
    for (int column = 0; column < widths.length; column++) {
      if (widths[column] > 0) {
        String text = row.get(column);
        Point size = look.size(gc, font, text);
        int indent = table.columns().get(column).numeric() ? widths[column] - GAP - size.x : 0;
        // Chinese text is taller than figures.
        gc.drawString(text, left + indent, y + (rowHeight - size.y + 1) / 2, true);
        left += widths[column] + slack;
      }
    }
  }

  @Override
  public String text() {
    return spreadsheet(table);
  }

  @Override
  public boolean isCopyable() {
    return true;
  }

  /** A table with its title, headings and notes, for a spreadsheet. */
  static String spreadsheet(ResultTable table) {
    List<String> lines = new ArrayList<>();
    lines.add(Spreadsheet.cell(table.title().toString()));
    lines.add(
        String.join(
            "\t",
            table.columns().stream().map(c -> Spreadsheet.cell(c.title().toString())).toList()));
    for (ResultTable.Row row : table.rows()) {
      List<String> cells = new ArrayList<>();
      for (int i = 0; i < row.cells().size(); i++) {
        String text = row.cells().get(i).toString();
        cells.add(table.columns().get(i).numeric() ? text : Spreadsheet.cell(text));
      }
      lines.add(String.join("\t", cells));
    }
    table.notes().forEach(note -> lines.add(Spreadsheet.cell(note.toString())));
    return String.join("\n", lines) + "\n";
  }
}
