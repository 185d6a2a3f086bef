package org.triscale.formats.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.triscale.formats.columns.Cells;
import org.triscale.formats.columns.SampleRow;
import org.triscale.formats.columns.ValueRow;

/**
 * Joins again what splitting at blanks has torn apart: an angle such as 31° 11′ 18.3″, and a name
 * such as "BM 12" in a row that is longer than the others.
 */
final class BlankRepair {
  /** Repairs nothing. */
  static final BlankRepair NONE = new BlankRepair(false, 0, Integer.MAX_VALUE);

  private static final String DEGREES = "°º˚度";
  private static final String MINUTES = "'′’´分";

  private final boolean angles;

  /** The cells before the first number with decimals, and in all, in a row that needs no repair. */
  private final int leading;

  private final int width;

  private BlankRepair(boolean angles, int leading, int width) {
    this.angles = angles;
    this.leading = leading;
    this.width = width;
  }

  /** The repair that a file's first rows call for. */
  static BlankRepair of(List<Cells> rows) {
    boolean angles = false;
    List<SampleRow> points = new ArrayList<>();
    for (Cells row : rows) {
      List<String> cells = ValueRow.texts(row);
      angles |= joinAngles(cells);
      SampleRow sample = new SampleRow(new ValueRow(row.line(), cells));
      int first = firstFraction(sample);
      if (first > 0 && sample.isNumber(first + 1) && !sample.isComment()) {
        points.add(sample);
      }
    }
    int leading = Integer.MAX_VALUE;
    int width = Integer.MAX_VALUE;
    Set<String> firstWords = new HashSet<>();
    Set<String> secondWords = new HashSet<>();
    for (SampleRow row : points) {
      int first = firstFraction(row);
      if (first < leading || (first == leading && row.size() < width)) {
        leading = first;
        width = row.size();
      }
      firstWords.add(row.text(0));
      secondWords.add(row.text(0) + " " + row.text(1));
    }
    // "BM 1", "BM 2": the first word alone names nothing.
    if (leading == 2 && 2 * firstWords.size() <= secondWords.size()) {
      return new BlankRepair(angles, 1, width - 1);
    }
    return new BlankRepair(angles, leading, leading == 1 ? width : Integer.MAX_VALUE);
  }

  private static int firstFraction(SampleRow row) {
    for (int column = 0; column < row.size(); column++) {
      if (row.isFraction(column)) {
        return column;
      }
    }
    return -1;
  }

  Cells apply(Cells row) {
    if (!angles && row.size() <= width) {
      return row;
    }
    List<String> cells = ValueRow.texts(row);
    if (angles) {
      joinAngles(cells);
    }
    SampleRow sample = new SampleRow(new ValueRow(row.line(), cells));
    int first = firstFraction(sample);
    if (cells.size() > width
        && first > leading
        && sample.isNumber(first + 1)
        && !sample.isComment()) {
      int words = Math.min(first - leading, cells.size() - width);
      for (int i = 1; i <= words && isPartOfName(sample, i); i++) {
        cells.set(0, cells.get(0) + " " + cells.remove(1));
      }
    }
    return new ValueRow(row.line(), cells);
  }

  /** Five digits or a decimal point make it a coordinate, whole or damaged. */
  private static boolean isPartOfName(SampleRow row, int column) {
    String text = row.text(column);
    return row.isNumber(column) ? text.length() < 5 : text.endsWith(".") || !text.contains(".");
  }

  private static boolean joinAngles(List<String> cells) {
    int size = cells.size();
    for (int i = 0; i + 1 < cells.size(); i++) {
      while (i + 1 < cells.size() && continues(cells.get(i), cells.get(i + 1))) {
        cells.set(i, cells.get(i) + cells.remove(i + 1));
      }
    }
    return cells.size() < size;
  }

  private static boolean continues(String left, String right) {
    if (left.length() < 2
        || left.contains(".")
        || right.isEmpty()
        || !Character.isDigit(right.charAt(0))
        || hasAny(right, DEGREES)) {
      return false;
    }
    char last = left.charAt(left.length() - 1);
    return hasAny(left, DEGREES)
        && (DEGREES + MINUTES).indexOf(last) >= 0
        && hasAny(right, MINUTES + "\"″”秒");
  }

  private static boolean hasAny(String text, String characters) {
    for (int i = 0; i < characters.length(); i++) {
      if (text.indexOf(characters.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }
}
