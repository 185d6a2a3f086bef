package org.triscale.formats.columns;

import java.util.List;
import org.triscale.layers.support.Texts;

/** One of a file's first rows, with its cells told apart as numbers or text. */
public final class SampleRow {
  private final int line;
  private final List<String> texts;
  private final double[] values;
  private int numbers;

  public SampleRow(Cells row) {
    line = row.line();
    texts = ValueRow.texts(row);
    values = new double[texts.size()];
    for (int column = 0; column < values.length; column++) {
      values[column] = Double.isNaN(row.number(column)) ? value(text(column)) : row.number(column);
      numbers += isNumber(column) ? 1 : 0;
    }
  }

  private static double value(String text) {
    double plain = NumberStyle.plain(text);
    if (!Double.isNaN(plain) || !Likeness.hasDigit(text)) {
      return plain;
    }
    double number = NumberStyle.ANY.parse(withoutMetres(withoutRemark(text)));
    if (!Double.isNaN(number)) {
      return number;
    }
    // N12 and 1-2 would pass for angles, but are names.
    AngleText angle =
        text.length() < (text.contains(".") && Character.isDigit(text.charAt(0)) ? 4 : 6)
            ? null
            : AngleText.parse(text);
    return angle == null ? Double.NaN : angle.value();
  }

  /** A number without the comment that may follow it at a row's end. */
  static String withoutRemark(String text) {
    int remark = text.indexOf(" #");
    return remark < 0 ? text : Texts.trim(text.substring(0, remark));
  }

  /** A number without the unit in "12.5 m". */
  static String withoutMetres(String text) {
    boolean metres = text.endsWith("m") && (text.contains(".") || text.contains(","));
    return metres ? Texts.trim(text.substring(0, text.length() - 1)) : text;
  }

  int line() {
    return line;
  }

  public List<String> texts() {
    return texts;
  }

  /** The number of cells, up to the last that is not blank. */
  public int size() {
    int size = texts.size();
    while (size > 0 && texts.get(size - 1).isEmpty()) {
      size--;
    }
    return size;
  }

  public String text(int column) {
    return column < texts.size() ? texts.get(column) : "";
  }

  double value(int column) {
    return column < values.length ? values[column] : Double.NaN;
  }

  /** Whether the cell is a number or an angle. */
  public boolean isNumber(int column) {
    return !Double.isNaN(value(column));
  }

  /** Whether the cell is a number with decimals, which a name or a code seldom is. */
  public boolean isFraction(int column) {
    String text = text(column);
    return isNumber(column)
        && (text.contains(".")
            || text.contains(",")
            || text.contains("°")
            || values[column] != Math.rint(values[column]));
  }

  /** How many cells are numbers or angles. */
  public int numbers() {
    return numbers;
  }

  public boolean isComment() {
    return isComment(text(0));
  }

  static boolean isComment(String firstCell) {
    return firstCell.startsWith("#") || firstCell.startsWith("//") || firstCell.startsWith("%");
  }

  /** Whether the row only numbers the columns: 1, 2, 3, 4 or 0, 1, 2, 3. */
  boolean isRuler() {
    for (int column = text(0).isEmpty() ? 2 : 1; column < size(); column++) {
      if (value(column) != value(column - 1) + 1 || isFraction(column)) {
        return false;
      }
    }
    return numbers >= 3 && value(1) <= 2;
  }
}
