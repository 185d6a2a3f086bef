package org.triscale.layers.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/** Brings the text of cells and names into a plain form. */
public final class Texts {
  private Texts() {}

  /** A value as a spreadsheet shows it: the point 12 is "12", not "12.0". */
  public static String textOf(@Nullable Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      return new BigDecimal(number).round(new MathContext(15)).stripTrailingZeros().toPlainString();
    }
    return value == null ? "" : trim(value.toString());
  }

  /** The text without blanks around it, those of Chinese and the no-break ones included. */
  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isBlank(text.charAt(from))) {
      from++;
    }
    while (to > from && isBlank(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b));
  }

  /** The text with full-width and other variant characters as their plain forms (NFKC). */
  public static String narrow(String text) {
    // The normaliser takes 20 ms to start, which ASCII is spared.
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x7f) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
      }
    }
    return text;
  }
}
