package org.triscale.formats.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Tells a damaged row of coordinates, which must be refused, from a title or footer, which may be
 * passed over. The first resembles the file's other rows.
 */
final class Likeness {
  private static final String SUMMARIES =
      " total sum mean average avg count summe gesamt mittel mittelwert anzahl 合计 总计 平均 平均值 ";

  private final List<Profile> profiles;
  private final List<Integer> columns;

  /** Compares with the given columns, of those that have profiles. */
  Likeness(List<Profile> profiles, List<Integer> columns) {
    this.profiles = profiles;
    this.columns = columns;
  }

  static boolean hasDigit(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isDigit(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a row's name makes it a total or a mean of the rows above. */
  static boolean isSummary(String name) {
    String word = name.replace(":", "").replace("：", "").strip().toLowerCase(Locale.ROOT);
    return !word.isEmpty() && !word.contains(" ") && SUMMARIES.contains(" " + word + " ");
  }

  /** The text with each run of digits as one 9: P01 and P117 have one shape. */
  static String shape(String text) {
    StringBuilder shape = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isDigit(text.charAt(i))) {
        shape.append(text.charAt(i));
      } else if (i == 0 || !Character.isDigit(text.charAt(i - 1))) {
        shape.append('9');
      }
    }
    return shape.toString();
  }

  /** Whether the row has one likely value in its proper column, or two anywhere in its text. */
  boolean resembles(SampleRow row) {
    for (int column : columns) {
      Profile profile = profiles.get(column);
      if (row.isFraction(column) == profile.isFractional() && isLike(row.value(column), profile)) {
        return true;
      }
    }
    int likely = 0;
    for (String number : numbers(String.join(" ", row.texts()))) {
      boolean fraction = number.contains(".") || number.contains(",");
      for (int column : columns) {
        Profile profile = profiles.get(column);
        double value = NumberStyle.ANY.parse(number);
        if (fraction == profile.isFractional()
            && (isLike(value, profile) || isLike(-value, profile))) {
          likely++;
          break;
        }
      }
    }
    return likely >= 2;
  }

  static boolean isLike(double value, Profile profile) {
    double room = profile.most() - profile.least() + 0.05 * profile.magnitude();
    return value >= profile.least() - room && value <= profile.most() + room;
  }

  /** The unsigned numbers in a text, whatever stands between them. */
  private static List<String> numbers(String text) {
    List<String> numbers = new ArrayList<>();
    char decimal = text.contains(".") ? '.' : ',';
    int start = -1;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : ' ';
      if (c >= '0' && c <= '9') {
        start = start < 0 ? i : start;
      } else if (start >= 0 && c != decimal) {
        numbers.add(text.substring(start, i));
        start = -1;
      }
    }
    return numbers;
  }
}
