package org.triscale.formats.columns;

import java.util.List;
import org.triscale.layers.support.Texts;

/**
 * How a file writes its numbers. Most numbers explain themselves; only one such as 1,234 or 1.234
 * needs the rest of the file.
 *
 * @param decimal the usual decimal mark, a point or a comma
 * @param grouped whether the other mark has been seen to separate thousands
 * @param mixed whether the other mark has been seen as a decimal mark
 */
public record NumberStyle(char decimal, boolean grouped, boolean mixed) {
  /** Takes either mark as a decimal one: for telling numbers from text. */
  static final NumberStyle ANY = new NumberStyle('.', false, true);

  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
    1e18
  };

  /** The style that the cells show. */
  static NumberStyle of(List<String> cells) {
    int[] certain = new int[2];
    int[] possible = new int[2];
    boolean[] groups = new boolean[2];
    for (String cell : cells) {
      int last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
      if (last < 0 || Double.isNaN(ANY.parse(cell))) {
        continue;
      }
      int mark = cell.charAt(last) == '.' ? 0 : 1;
      if (cell.indexOf(cell.charAt(last)) < last) {
        groups[mark] = true;
        certain[1 - mark]++;
      } else if (isAmbiguous(cell, last)) {
        possible[mark]++;
      } else {
        certain[mark]++;
        groups[1 - mark] |= cell.indexOf(mark == 0 ? ',' : '.') >= 0;
      }
    }
    int[] votes = certain[0] + certain[1] > 0 ? certain : possible;
    int mark = votes[1] > votes[0] ? 1 : 0;
    return new NumberStyle(mark == 0 ? '.' : ',', groups[1 - mark], certain[1 - mark] > 0);
  }

  /** The correctly rounded value; NaN if the text is no finite number, or could be two. */
  public double parse(String cell) {
    double quick = decimal == '.' ? plain(cell) : Double.NaN;
    if (!Double.isNaN(quick) || cell.isEmpty() || cell.length() > 100) {
      return quick;
    }
    String text = unify(cell);
    int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    if (last >= 0 && text.indexOf(text.charAt(last)) < last) {
      last = -1;
    } else if (last >= 0 && text.charAt(last) != decimal && isAmbiguous(text, last)) {
      if (grouped == mixed) {
        return Double.NaN;
      }
      last = grouped ? -1 : last;
    }
    String whole = ungroup(last < 0 ? text : text.substring(0, last));
    return plain(last < 0 ? whole : whole + "." + text.substring(last + 1));
  }

  /** Whether the only mark could as well separate thousands. */
  private static boolean isAmbiguous(String text, int mark) {
    int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    int digits = mark - start;
    return text.length() - mark == 4 && digits >= 1 && digits <= 3 && text.charAt(start) != '0';
  }

  /** The digits without separators, if one kind of those stands at every third place. */
  private static String ungroup(String whole) {
    int first = whole.startsWith("-") || whole.startsWith("+") ? 1 : 0;
    int length = whole.length();
    char separator = length - first > 4 ? whole.charAt(length - 4) : '0';
    if (".,' ".indexOf(separator) < 0 || whole.charAt(first) == '0') {
      return whole;
    }
    for (int i = first; i < length; i++) {
      if ((whole.charAt(i) == separator) != ((length - i) % 4 == 0)
          || whole.charAt(first) == separator) {
        return "";
      }
    }
    return whole.replace(String.valueOf(separator), "");
  }

  /** Full-width digits, typographic signs, Fortran's exponent, and Excel's ="1" and '1. */
  private static String unify(String cell) {
    String text = Texts.narrow(cell.replace('²', '?').replace('³', '?'));
    text = text.replace('−', '-').replace('–', '-').replace('’', '\'');
    if (text.length() > 3 && text.startsWith("=\"") && text.endsWith("\"")) {
      text = text.substring(2, text.length() - 1);
    } else if (text.startsWith("'")) {
      text = text.substring(1);
    }
    return text.replace("D+", "e+").replace("D-", "e-");
  }

  /** The value of sign, digits, point and exponent; NaN for all else that Java would accept. */
  public static double plain(String text) {
    char[] chars = text.concat("  ").toCharArray();
    int at = chars[0] == '-' || chars[0] == '+' ? 1 : 0;
    long digits = 0;
    int count = 0;
    int point = -1;
    for (; (chars[at] >= '0' && chars[at] <= '9') || (chars[at] == '.' && point < 0); at++) {
      if (chars[at] == '.') {
        point = count;
      } else {
        digits = 10 * digits + (chars[at] - '0');
        count++;
      }
    }
    if (at == text.length() && isExact(digits, count)) {
      double value = scaled(digits, point < 0 ? 0 : count - point);
      return chars[0] == '-' ? -value : value;
    } else if (chars[at] == 'e' || chars[at] == 'E') {
      int exponent = at + (chars[at + 1] == '-' || chars[at + 1] == '+' ? 2 : 1);
      at = exponent;
      while (chars[at] >= '0' && chars[at] <= '9') {
        at++;
      }
      count = at > exponent ? count : 0;
    }
    double value = count > 0 && at == text.length() ? Double.parseDouble(text) : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Whether so many digits, read as one whole number, are fit for {@link #scaled}. */
  public static boolean isExact(long digits, int count) {
    return count > 0 && count < POWERS_OF_TEN.length && digits < 1L << 53;
  }

  /** Both numbers are exact as doubles, so their quotient is correctly rounded. */
  public static double scaled(long digits, int decimals) {
    return digits / POWERS_OF_TEN[decimals];
  }
}
