package org.triscale.formats.rewrite;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triscale.layers.support.Numbers;

/** Finds and replaces the numbers in a cell, and leaves its symbols and remarks alone. */
record NumberText(char decimalMark) {
  private static final Pattern NUMBER = Pattern.compile("\\d++(?:[.,]\\d*+)?|^[.,]\\d++");
  private static final Pattern REMARK = Pattern.compile("(?<=\\d)[^\\d(（]*+([(（])");
  private static final Pattern SIGNED = Pattern.compile("[-+−－]?\\s*[.,．]?\\p{Nd}(?:.*\\p{Nd})?");

  /** The runs of digits in a cell, each with its fraction, up to a remark in brackets. */
  static List<MatchResult> numbers(String cell) {
    return NUMBER.matcher(cell).region(0, endOfValue(cell)).results().toList();
  }

  private static int endOfValue(String cell) {
    if (cell.indexOf('(') < 0 && cell.indexOf('（') < 0) {
      return cell.length();
    }
    Matcher remark = REMARK.matcher(cell);
    return remark.find() ? remark.start(1) : cell.length();
  }

  static boolean hasDigit(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (Character.isDigit(cell.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  static double value(MatchResult number) {
    return Double.parseDouble(number.group().replace(',', '.'));
  }

  /** The decimal places of the last number in a cell. */
  int decimals(String cell) {
    int mark = cell.lastIndexOf(decimalMark, endOfValue(cell));
    int end = mark + 1;
    while (mark >= 0 && end < cell.length() && Character.isDigit(cell.charAt(end))) {
      end++;
    }
    return end - mark - 1;
  }

  String format(double value, int decimals) {
    return Numbers.fixed(value, decimals).replace('.', decimalMark);
  }

  /** A number with the leading zeros of an old one, as in 05 minutes. */
  String formatLike(String old, double value, int decimals, int leastDigits) {
    String text = format(value, decimals);
    int oldDigits = old.replaceFirst("[.,].*", "").length();
    int digits = decimals == 0 ? text.length() : text.length() - decimals - 1;
    int wanted = old.startsWith("0") ? oldDigits : Math.min(oldDigits, leastDigits);
    return "0".repeat(Math.max(0, wanted - digits)) + text;
  }

  /** The cell with another value in place of its signed number, whatever groups its digits. */
  String replace(String cell, double value, int decimals) {
    Matcher old = SIGNED.matcher(cell).region(0, endOfValue(cell));
    if (!old.find()) {
      return format(value, decimals);
    }
    String plus = old.group().startsWith("+") && value >= 0 ? "+" : "";
    return cell.substring(0, old.start())
        + plus
        + format(value, decimals)
        + cell.substring(old.end());
  }
}
