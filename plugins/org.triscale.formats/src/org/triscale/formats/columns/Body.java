package org.triscale.formats.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.triscale.formats.columns.Sheet.Form;
import org.triscale.layers.ColumnRole.Kind;

/** Finds the header among a file's first rows, where the data begin, and what each column holds. */
final class Body {
  private final Sheet sheet;
  private final List<SampleRow> rows = new ArrayList<>();
  private List<SampleRow> data = new ArrayList<>();
  private final List<Profile> profiles = new ArrayList<>();
  private List<String> header = List.of();
  private boolean unnamedColumns;
  private boolean comments;
  private boolean numbered;
  private int width;
  private int firstLine;
  private int titles;

  Body(Sheet sheet) {
    this.sheet = sheet;
    for (Cells row : sheet.rows()) {
      rows.add(new SampleRow(row));
    }
    List<String> given = sheet.header();
    if (given != null) {
      header = given;
      data = rows;
      profile(given.size());
      return;
    }
    comments = true;
    List<SampleRow> plain = dataFrom(0);
    // Where every row begins with #, that is part of the names.
    comments = !plain.isEmpty();
    for (SampleRow row : plain) {
      numbered |= row.isNumber(0) || hasDigitAt(row.text(0), 0);
    }
    int headerRow = understoodHeader();
    data = dataFrom(headerRow + 1);
    profile(usualSize());
    if (headerRow < 0) {
      headerRow = skipTitles();
    } else {
      int next = headerRow + 1;
      firstLine =
          rows.get(next < rows.size() && rows.get(next).isRuler() ? next : headerRow).line() + 1;
      titles = filledBefore(headerRow);
    }
    if (headerRow >= 0) {
      header =
          sheet.form() == Form.BLANKS
              ? aligned(cells(rows.get(headerRow)))
              : withNeighbours(headerRow);
      unnamedColumns = rows.get(headerRow).texts().size() > rows.get(headerRow).size();
    }
    if (!header.isEmpty()) {
      profile(Math.max(header.size(), isText() ? 0 : width));
    }
    // A remark that few rows have, and the header does not announce.
    for (SampleRow row : data) {
      if (width > 0
          && row.size() > width
          && !row.isNumber(width)
          && profiles.get(width - 1).isNumeric()) {
        profile(width + 1);
        break;
      }
    }
  }

  private boolean isText() {
    return sheet.form() != Form.GRID && sheet.form() != Form.FEATURES;
  }

  private List<SampleRow> dataFrom(int first) {
    List<SampleRow> found = new ArrayList<>();
    for (SampleRow row : rows.subList(first, rows.size())) {
      if (isData(row) && !(found.isEmpty() && first > 0 && row.isRuler())) {
        found.add(row);
      }
    }
    return found;
  }

  private boolean isData(SampleRow row) {
    return row.numbers() >= 2 && !isComment(row);
  }

  /**
   * Whether a row is a comment, or a point that is commented out. A spreadsheet has no such rows of
   * numbers; and in text, #3 is a name unless the other rows begin with digits, as 3 would.
   */
  boolean isComment(SampleRow row) {
    String first = row.text(0);
    boolean named =
        isText()
            ? first.startsWith("#") && hasDigitAt(first, 1) && !numbered
            : !first.contains(" ");
    return comments && row.isComment() && !(named && row.numbers() >= 2);
  }

  private static boolean hasDigitAt(String text, int index) {
    return index < text.length() && Character.isDigit(text.charAt(index));
  }

  private int usualSize() {
    List<Integer> sizes = new ArrayList<>(List.of(0));
    for (SampleRow row : data) {
      sizes.add(row.size());
    }
    Collections.sort(sizes);
    // Not the median: a height or a remark may be missing from most rows.
    return sizes.get(sizes.size() - 1 - sizes.size() / 5);
  }

  private void profile(int columns) {
    width = columns;
    profiles.clear();
    for (int column = 0; column < width; column++) {
      profiles.add(new Profile(data, column));
    }
  }

  private int filledBefore(int row) {
    int filled = 0;
    for (SampleRow before : rows.subList(0, row)) {
      filled += before.size() > 0 && !before.isComment() ? 1 : 0;
    }
    return filled;
  }

  /** The row that names two horizontal axes and is nearest above the data; -1 if none does. */
  private int understoodHeader() {
    int found = -1;
    int dataRows = 0;
    for (int i = 0; i < rows.size() && dataRows < (found < 0 ? 3 : 1); i++) {
      SampleRow row = rows.get(i);
      if (isData(row)) {
        dataRows++;
      } else if (row.size() >= 2
          && row.numbers() == 0
          && isHeader(row, i)
          && (found < 0 || !row.isComment())) {
        found = i;
        dataRows = 0;
      }
    }
    return found;
  }

  /** Prose that merely mentions two axes has far more words than the data have cells. */
  private boolean isHeader(SampleRow row, int index) {
    int horizontal = 0;
    int understood = 0;
    for (String cell : row.texts()) {
      Heading heading = HeaderWords.read(cell);
      horizontal += heading.isHorizontal() || cell.equals("R") || cell.equals("H") ? 1 : 0;
      understood += heading.kind() == Kind.OTHER ? 0 : 1;
    }
    boolean prose = sheet.form() == Form.BLANKS && 3 * understood < row.size();
    return horizontal >= 2 && !prose && index + 1 < rows.size();
  }

  /** Sets the first line of data in a file with no header that is understood. */
  private int skipTitles() {
    List<Integer> numeric = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      if (profiles.get(column).isFractional()
          || profiles.get(column).magnitude() > Profile.GREATEST_HEIGHT) {
        numeric.add(column);
      }
    }
    int first = 0;
    while (first < rows.size() - 1 && isTitle(first, numeric)) {
      first++;
    }
    data = dataFrom(first);
    profile(usualSize());
    firstLine = rows.isEmpty() ? 1 : rows.get(first).line();
    int above = first - 1;
    while (above >= 0 && rows.get(above).size() == 0) {
      above--;
    }
    boolean named =
        above >= 0
            && rows.get(above).numbers() == 0
            && cells(rows.get(above)).size() == width
            && width > 1;
    titles = filledBefore(named ? above : first);
    return named ? above : -1;
  }

  private boolean isTitle(int index, List<Integer> numeric) {
    SampleRow row = rows.get(index);
    if (row.size() == 0 || isComment(row) || (row.isRuler() && hasLargeValues())) {
      return true;
    }
    List<SampleRow> below = dataFrom(index + 1);
    if (below.isEmpty()) {
      return false;
    }
    List<Profile> others = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      others.add(new Profile(below, column));
    }
    // A row of small whole numbers, such as a date, can be a point only in a local frame.
    boolean complete = row.numbers() >= 2;
    for (int column : numeric) {
      complete &=
          row.isFraction(column)
              || (row.isNumber(column)
                  && others.get(column).magnitude() < 100 * (Math.abs(row.value(column)) + 100));
    }
    String shape = Likeness.shape(row.text(0));
    boolean namedAlike =
        row.size() > 1
            && shape.contains("9")
            && shape.equals(Likeness.shape(below.get(0).text(0)))
            && (row.size() >= width - 1 || !row.isNumber(0));
    return !complete && !namedAlike && !new Likeness(others, numeric).resembles(row);
  }

  /** Whether a row such as 0, 1, 2 is out of the question as a point. */
  private boolean hasLargeValues() {
    for (Profile profile : profiles) {
      if (profile.magnitude() > Profile.GREATEST_HEIGHT) {
        return true;
      }
    }
    return false;
  }

  /** The row's cells, without a comment's mark. */
  private List<String> cells(SampleRow row) {
    List<String> cells = new ArrayList<>(row.texts().subList(0, row.size()));
    if (row.isComment()) {
      String first = cells.get(0);
      while (!first.isEmpty() && "#/% ".indexOf(first.charAt(0)) >= 0) {
        first = first.substring(1);
      }
      cells.set(0, first);
      if (first.isEmpty() && sheet.form() == Form.BLANKS && cells.size() != width) {
        cells.remove(0);
      }
    }
    return cells;
  }

  /** The header, completed by a row of groups above it and a row of units below it. */
  private List<String> withNeighbours(int index) {
    List<String> cells = cells(rows.get(index));
    SampleRow above = rows.get(Math.max(0, index - 1));
    if (index > 0 && above.size() > 1 && above.numbers() == 0 && !above.isComment()) {
      String group = "";
      for (int column = 0;
          column < Math.max(cells.size(), Math.min(above.size(), width));
          column++) {
        group = above.text(column).isEmpty() ? group : above.text(column);
        if (column == cells.size()) {
          cells.add("");
        }
        Heading heading = HeaderWords.read(group);
        if (cells.get(column).isEmpty()) {
          cells.set(column, above.text(column));
        } else if (qualifies(heading, column)) {
          cells.set(column, cells.get(column) + " " + group);
        }
      }
    }
    SampleRow below = rows.get(Math.min(index + 1, rows.size() - 1));
    for (int column = 0; column < cells.size() && below.numbers() == 0; column++) {
      String unit =
          below.text(column).replace("(", "").replace(")", "").replace("[", "").replace("]", "");
      if (!unit.isEmpty() && HeaderWords.read("x (" + unit + ")").unit() != HeaderUnit.NONE) {
        cells.set(column, cells.get(column) + " (" + unit + ")");
        firstLine = below.line() + 1;
      }
    }
    return cells;
  }

  /** Whether a group's heading, such as "Target", "Residuals" or "Sigma", changes a column's. */
  private boolean qualifies(Heading group, int column) {
    if (group.kind() == Kind.OTHER && group.rank() == 0) {
      return group.side() > 0;
    }
    boolean small = column < width && profiles.get(column).isWithin(-10, 10);
    return group.kind() == Kind.SIGMA || (group.kind() == Kind.OTHER && small);
  }

  /** Joins the words of a header that was split at blanks; empty if they do not fit the data. */
  private List<String> aligned(List<String> words) {
    for (int pass = 0; pass < 3; pass++) {
      for (int i = words.size() - 1; i > 0 && (pass == 0 || words.size() > width); i--) {
        if (belongTogether(words.get(i - 1), words.get(i), pass, i == words.size() - 1)) {
          words.set(i - 1, words.get(i - 1) + " " + words.remove(i));
        }
      }
    }
    if (words.size() == width - 1
        && !profiles.get(0).isFractional()
        && HeaderWords.read(words.get(0)).kind().isCoordinate()) {
      words.add(0, "");
    }
    // The last heading may stand over a remark of several words, some of them numbers.
    int last = words.size() - 1;
    boolean remark =
        last >= 3
            && last < width
            && !profiles.get(last).isNumeric()
            && !profiles.get(last).isBlank();
    for (int column = 0;
        column < (remark ? words.size() : Math.max(width, words.size()));
        column++) {
      boolean numeric = column < width && profiles.get(column).isNumeric();
      boolean misplaced =
          column < words.size()
              ? !numeric && HeaderWords.read(words.get(column)).isHorizontal()
              : numeric && profiles.get(column).isFractional();
      if (misplaced) {
        return List.of();
      }
    }
    return words;
  }

  /** First units are joined, then "Point ID" and "Ell. Height", then "WGS84 Latitude". */
  private static boolean belongTogether(String left, String right, int pass, boolean last) {
    Heading first = HeaderWords.read(left);
    Heading second = HeaderWords.read(right);
    if (pass == 0) {
      return right.startsWith("(") || right.startsWith("[");
    } else if (pass == 1) {
      return (first.kind() == Kind.ID && second.kind() == Kind.ID)
          || (first.kind() == Kind.SIGMA && second.kind().isCoordinate())
          || (first.kind() == Kind.OTHER && second.kind() == Kind.HEIGHT);
    }
    return first.kind() == Kind.OTHER
        && (second.kind().isCoordinate() || (last && second.kind() == Kind.OTHER));
  }

  /** Whether the header ends in empty cells, as a spreadsheet saves it above unnamed columns. */
  boolean hasUnnamedColumns() {
    return unnamedColumns;
  }

  /** The columns' names; none if the file has no header. */
  List<String> header() {
    return header;
  }

  List<SampleRow> data() {
    return data;
  }

  List<Profile> profiles() {
    return profiles;
  }

  /** Widens the body to a number of columns that the user has listed. */
  void widen(int columns) {
    if (columns > width) {
      profile(columns);
    }
  }

  int firstLine() {
    return firstLine;
  }

  /** The number of rows above the header or the data that are neither blank nor comments. */
  int titles() {
    return titles;
  }
}
