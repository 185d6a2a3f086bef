package org.triscale.workbench.forms;

import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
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

  /** The text on the clipboard; empty if it holds none. */
  public static String paste(Display display) {
    Clipboard clipboard = new Clipboard(display);
    try {
      return clipboard.getContents(TextTransfer.getInstance()) instanceof String text ? text : "";
    } finally {
      clipboard.dispose();
    }
  }
}
