package org.triscale.formats.common;

/**
 * Keeps a spreadsheet from running a user's text as a formula, in a text file or on the clipboard.
 * Quotes do not stop it; a leading apostrophe does.
 */
public final class SpreadsheetText {
  private SpreadsheetText() {}

  /** The text, with an apostrophe before it if it could be taken for a formula. */
  public static String guard(String text) {
    return isFormula(text) ? "'" + text : text;
  }

  /** Undoes {@link #guard}, and leaves any other text as it is. */
  public static String unguard(String text) {
    return text.startsWith("'") && isFormula(text) ? text.substring(1) : text;
  }

  /** Looks past apostrophes, so that text that is guarded already survives the round trip. */
  private static boolean isFormula(String text) {
    int start = 0;
    while (start < text.length() && (text.charAt(start) == '\'' || text.charAt(start) <= ' ')) {
      start++;
    }
    if (start + 1 >= text.length() || "=+-@".indexOf(text.charAt(start)) < 0) {
      return false;
    }
    boolean signedNumber = text.charAt(start) == '-' || text.charAt(start) == '+';
    for (int i = start + 1; signedNumber && i < text.length(); i++) {
      signedNumber = "0123456789.".indexOf(text.charAt(i)) >= 0;
    }
    return !signedNumber;
  }
}
