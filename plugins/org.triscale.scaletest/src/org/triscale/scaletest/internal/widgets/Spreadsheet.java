package org.triscale.scaletest.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.triscale.analysis.table.ResultTable;
import org.triscale.formats.common.SpreadsheetText;

/** Tables as text that a spreadsheet pastes cell by cell, and the clipboard that takes it there. */
public final class Spreadsheet {
  private Spreadsheet() {}

  /** A user's text as one cell: never a formula, and whole though it holds tabs or quotes. */
  public static String cell(String text) {
    String guarded = SpreadsheetText.guard(text);
    return guarded.chars().anyMatch(c -> c == '\t' || c == '\n' || c == '\r' || c == '"')
        ? '"' + guarded.replace("\"", "\"\"") + '"'
        : guarded;
  }

  /** A table with its title, headings and notes, in the user's language. */
  public static String text(ResultTable table) {
    List<String> lines = new ArrayList<>();
    lines.add(cell(table.title().toString()));
    lines.add(
        String.join("\t", table.columns().stream().map(c -> cell(c.title().toString())).toList()));
    for (ResultTable.Row row : table.rows()) {
      List<String> cells = new ArrayList<>();
      for (int i = 0; i < row.cells().size(); i++) {
        String text = row.cells().get(i).toString();
        cells.add(table.columns().get(i).numeric() ? text : cell(text));
      }
      lines.add(String.join("\t", cells));
    }
    table.notes().forEach(note -> lines.add(cell(note.toString())));
    return String.join("\n", lines) + "\n";
  }

  /** Puts text on the clipboard. */
  public static void copy(Display display, String text) {
    if (text.isEmpty()) {
      return;
    }
    Clipboard clipboard = new Clipboard(display);
    try {
      clipboard.setContents(
          new Object[] {text.replace("\n", System.lineSeparator())},
          new Transfer[] {TextTransfer.getInstance()});
    } finally {
      clipboard.dispose();
    }
  }
}
