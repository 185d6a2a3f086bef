package org.triscale.formats.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.triscale.formats.columns.Columns.Reason;
import org.triscale.formats.columns.Columns.Remark;
import org.triscale.formats.columns.Sheet.Form;
import org.triscale.layers.ColumnRole.Kind;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.TextColumn;

/**
 * Collects rows into {@link Columns}. A row of plain numbers costs no object. Any other row is
 * parsed with care, and if that fails it is refused as damaged or passed over as mere text.
 */
public final class RowParser {
  private static final Phrases WORDS = Phrases.of(RowParser.class);
  private static final String MISSING = " - -- --- – — / ? na n/a #n/a n.a. k.a. null none nil 无 ";

  /** No footer or caption is this long: the file is damaged, or holds something else. */
  private static final int MOST_TEXT_ROWS = 2000;

  private final Layout layout;
  private final int firstLine;
  private final int width;
  private final int usualWidth;
  private final int leastCells;
  private final int heightBeforeCode;
  private final int name;
  private final CellParser[] parsers;
  private final int[] numeric;
  private final double[] least;
  private final double[][] values;
  private final boolean[] gaps;
  private final int[] textual;
  private final TextColumn.Builder[] texts;
  private final int[] lines;
  private final List<Remark> remarks = new ArrayList<>();
  private int size;

  /** A parser for at most {@code capacity} rows. */
  public RowParser(Layout layout, int capacity) {
    this.layout = layout;
    firstLine = layout.body().firstLine();
    width = layout.width();
    usualWidth = layout.usualWidth();
    name = layout.column(Kind.ID);
    boolean keepsAttributes = layout.form() != Form.GRID && layout.form() != Form.FEATURES;
    List<CellParser> cells = new ArrayList<>();
    int[] kept = new int[width];
    int count = 0;
    for (int column = 0; column < width; column++) {
      Kind kind = layout.role(column).kind();
      int set = layout.role(column).second() ? 1 : 0;
      if ((kind.isCoordinate() || kind.isPrecision()) && set < layout.sets().size()) {
        cells.add(new CellParser(layout, layout.sets().get(set), column));
      }
      if (kind == Kind.ID
          || kind == Kind.DOMES
          || (keepsAttributes && layout.isAttribute(column))) {
        kept[count++] = column;
      }
    }
    parsers = cells.toArray(new CellParser[0]);
    numeric = new int[parsers.length];
    least = new double[parsers.length];
    for (int k = 0; k < parsers.length; k++) {
      numeric[k] = parsers[k].column();
      least[k] = parsers[k].least();
    }
    values = new double[parsers.length][capacity];
    gaps = new boolean[parsers.length];
    textual = Arrays.copyOf(kept, count);
    texts = new TextColumn.Builder[count];
    for (int k = 0; k < count; k++) {
      texts[k] = new TextColumn.Builder(capacity);
    }
    lines = new int[capacity];
    leastCells = leastCells();
    heightBeforeCode = heightBeforeCode();
  }

  /** The column of a height that a numeric code would slip into, were it left out; else -1. */
  private int heightBeforeCode() {
    int column = layout.sets().get(layout.sets().size() - 1).axes().get(2);
    List<Profile> profiles = layout.body().profiles();
    boolean open = layout.form() == Form.BLANKS && column >= 0 && column + 1 < usualWidth;
    return open && profiles.get(column).isFractional() && profiles.get(column + 1).isNumeric()
        ? column
        : -1;
  }

  private boolean isShort(Cells row) {
    int cells = row.size();
    return cells < leastCells
        || (heightBeforeCode >= 0
            && cells > heightBeforeCode
            && cells < width
            && !new SampleRow(row).isFraction(heightBeforeCode));
  }

  /** Between blanks a missing cell shifts the rest, so only a final height may be left out. */
  private int leastCells() {
    int cells = 0;
    for (CellParser parser : parsers) {
      cells = parser.isOptional() || layout.form() == Form.GRID ? cells : parser.column() + 1;
    }
    if (layout.form() == Form.BLANKS) {
      for (int column = cells; column < width; column++) {
        boolean finalHeight = column == cells && Roles.axis(layout.role(column).kind()) == 2;
        cells =
            !finalHeight && layout.body().profiles().get(column).isFractional()
                ? column + 1
                : cells;
      }
    }
    return cells;
  }

  /** Whether a cell says that it has no value. */
  static boolean isMissing(String text) {
    return text.isEmpty()
        || (text.length() < 5 && MISSING.contains(" " + text.toLowerCase(Locale.ROOT) + " "));
  }

  /** The file, the line, and the point's name if it has one. */
  static Phrase place(Layout layout, Cells row) {
    int column = layout.column(Kind.ID);
    String name = column < 0 ? "" : row.text(column);
    String key = layout.form() == Form.GRID || layout.form() == Form.FEATURES ? "row" : "line";
    return name.isEmpty() || name.length() > 40
        ? WORDS.get(key, layout.file(), row.line())
        : WORDS.get(key + ".named", layout.file(), row.line(), name);
  }

  /**
   * Takes a row, unless it is a title, a comment or other text.
   *
   * @throws InputException if it is a damaged point
   */
  public boolean accept(Cells row) {
    if (row.line() < firstLine && !layout.isComment(row)) {
      return false;
    }
    if (row.mayBeComment() || isShort(row) || row.size() > usualWidth) {
      return acceptWithCare(row);
    }
    for (int k = 0; k < numeric.length; k++) {
      double value = row.number(numeric[k]);
      if (!(value >= least[k] && value <= CellParser.GREATEST)) {
        return acceptWithCare(row);
      }
      values[k][size] = value;
    }
    keep(row);
    return true;
  }

  private void keep(Cells row) {
    for (int k = 0; k < textual.length; k++) {
      row.copy(textual[k], texts[k]);
    }
    lines[size++] = row.line();
  }

  private boolean acceptWithCare(Cells row) {
    if (row.size() == 0) {
      return false;
    } else if (layout.isComment(row)) {
      SampleRow comment = new SampleRow(row);
      // The WKT of a CRS, as QGIS puts it in a first line, has numbers between commas too.
      if (comment.numbers() >= 2
          && !row.text(0).startsWith("#CRS:")
          && likeness().resembles(comment)) {
        remarks.add(new Remark(row.line(), Reason.COMMENT));
      }
      return false;
    }
    try {
      if (parse(row)) {
        boolean remark = layout.role(width - 1).kind() == Kind.OTHER && layout.form() != Form.GRID;
        if ((!remark || layout.admitsLateColumns()) && layout.widthFor(row) > width) {
          remarks.add(new Remark(row.line(), Reason.FURTHER_CELLS));
        }
        keep(remark && row.size() > width ? gathered(row) : row);
        return true;
      }
    } catch (InputException fault) {
      if (isPoint(new SampleRow(row))) {
        throw fault;
      }
    }
    if (hasFormulas(row)) {
      remarks.add(new Remark(row.line(), Reason.FORMULA));
    } else if (hasWords(row)) {
      int changed = LaterHeader.changedColumn(layout, row);
      if (changed >= 0) {
        throw new InputException(
            WORDS.get("header.changed", layout.file(), row.line(), layout.describe(changed)),
            row.line());
      }
      remarks.add(new Remark(row.line(), Reason.TEXT));
      int run = remarks.size() - MOST_TEXT_ROWS;
      if (run >= 0
          && layout.form() != Form.FEATURES
          && (size == 0 || remarks.get(run).line() > lines[size - 1])) {
        int from = remarks.get(run).line();
        throw new InputException(
            WORDS.get("rows.text", layout.side().flag(""), layout.file(), from), from);
      }
    }
    return false;
  }

  /** Whether a sheet's row has an uncalculated formula for a coordinate, and is no total. */
  private boolean hasFormulas(Cells row) {
    return layout.form() == Form.GRID
        && !Likeness.isSummary(row.text(Math.max(name, 0)))
        && Arrays.stream(numeric)
            .filter(column -> layout.role(column).kind().isCoordinate())
            .anyMatch(column -> row.text(column).startsWith("="));
  }

  /** The row with a final remark whole again, where it held the delimiter. */
  private Cells gathered(Cells row) {
    List<String> cells = ValueRow.texts(row);
    List<String> remark = cells.subList(width - 1, Math.max(width, new SampleRow(row).size()));
    cells.set(width - 1, String.join(layout.form() == Form.BLANKS ? " " : ", ", remark));
    return new ValueRow(row.line(), cells);
  }

  /** False for a blank row, and for a rule of dashes. */
  private static boolean hasWords(Cells row) {
    for (String text : ValueRow.texts(row)) {
      for (int i = 0; i < text.length(); i++) {
        if (Character.isLetterOrDigit(text.charAt(i))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Fills the row's values; false if it has no coordinates at all. */
  private boolean parse(Cells row) {
    int cells = row.size();
    // A remark may hold the delimiter; a number split by it would go unnoticed.
    boolean spills =
        cells > usualWidth
            && isNumber(row, usualWidth)
            && (isNumber(row, usualWidth - 1)
                || (row.text(usualWidth - 1).isEmpty()
                    && layout.role(usualWidth - 1).kind().isOfSet()))
            && !hasWholeCoordinates(row);
    if (isShort(row) || (spills && layout.form() != Form.GRID)) {
      String key = spills ? "row.long" : "row.short";
      throw new InputException(
          WORDS.get(
              key,
              layout.side().flag(""),
              place(layout, row),
              cells,
              usualWidth,
              layout.describe(Math.min(cells, width - 1))),
          row.line());
    }
    if (cells > usualWidth && mayBeLateHeight(row)) {
      throw new InputException(
          WORDS.get("row.lateHeight", layout.side().flag(""), place(layout, row), usualWidth + 1),
          row.line());
    }
    boolean[] present = new boolean[2];
    for (CellParser parser : parsers) {
      boolean horizontal = Roles.partner(layout.role(parser.column()).kind()) != Kind.OTHER;
      boolean filled =
          !Double.isNaN(row.number(parser.column())) || !isMissing(row.text(parser.column()));
      present[parser.set().second() ? 1 : 0] |= filled && (horizontal || !parser.isOptional());
    }
    for (int k = 0; k < parsers.length; k++) {
      values[k][size] =
          present[parsers[k].set().second() ? 1 : 0] ? parsers[k].parse(row) : Double.NaN;
    }
    for (int k = 0; k < parsers.length && (present[0] || present[1]); k++) {
      gaps[k] |= Double.isNaN(values[k][size]);
    }
    return present[0] || present[1];
  }

  /**
   * Whether no coordinate of a long row can have been split or shifted: each has its decimals and
   * lies among the others of its column. Under a header, a long row of numbers is always a fault.
   */
  private boolean hasWholeCoordinates(Cells row) {
    SampleRow sample = new SampleRow(row);
    boolean whole = layout.body().header().isEmpty() && layout.form() != Form.BLANKS;
    for (int column : numeric) {
      boolean horizontal = Roles.partner(layout.role(column).kind()) != Kind.OTHER;
      whole &=
          sample.isFraction(column)
              && (!horizontal
                  || Likeness.isLike(sample.value(column), layout.body().profiles().get(column)));
    }
    return whole;
  }

  /** Whether a decimal number follows the coordinates in a list that has no header or heights. */
  private boolean mayBeLateHeight(Cells row) {
    List<Integer> axes = layout.sets().get(layout.sets().size() - 1).axes();
    return layout.body().header().isEmpty()
        && axes.get(2) < 0
        && axes.contains(usualWidth - 1)
        && new SampleRow(row).isFraction(usualWidth);
  }

  private static boolean isNumber(Cells row, int column) {
    return !Double.isNaN(NumberStyle.ANY.parse(row.text(column)));
  }

  private Likeness likeness() {
    List<Integer> columns = new ArrayList<>();
    for (int column : numeric) {
      if (layout.role(column).kind().isCoordinate()) {
        columns.add(column);
      }
    }
    return new Likeness(layout.body().profiles(), columns);
  }

  /** Whether a row that cannot be parsed was meant as a point. */
  private boolean isPoint(SampleRow row) {
    String text = row.text(Math.max(name, 0));
    if (Likeness.isSummary(text)) {
      return false;
    } else if (layout.form() == Form.FEATURES || likeness().resembles(row)) {
      return true;
    }
    int numbers = 0;
    int filled = 0;
    boolean failed = false;
    for (int column : numeric) {
      String cell = row.text(column).toLowerCase(Locale.ROOT);
      numbers += row.isNumber(column) ? 1 : 0;
      filled += cell.isEmpty() || cell.equalsIgnoreCase(layout.header(column)) ? 0 : 1;
      failed |= cell.equals("nan") || cell.endsWith("inf") || cell.startsWith("#");
    }
    boolean namedAlike = false;
    for (SampleRow other : layout.body().data()) {
      namedAlike |= name >= 0 && Likeness.shape(text).equals(Likeness.shape(other.text(name)));
    }
    // "12 points" is a footer even where the names are numbers.
    boolean bareNumber = row.isNumber(Math.max(name, 0)) && numbers == 0 && filled < numeric.length;
    return failed
        || (namedAlike && !bareNumber && Likeness.hasDigit(text))
        || (numbers >= 2 && layout.form() != Form.BLANKS);
  }

  /** Notes that the last row's last number may have been cut short. */
  public void markCutShort() {
    remarks.add(new Remark(lines[size - 1], Reason.CUT_SHORT));
  }

  /** The rows taken, less any totals and means at their end. */
  public Columns finish() {
    Map<Integer, TextColumn> built = new HashMap<>();
    for (int k = 0; k < textual.length; k++) {
      if (textual[k] == name && layout.form() != Form.FEATURES) {
        TextColumn names = texts[k].build(size);
        while (size > 0 && Likeness.isSummary(names.get(size - 1))) {
          remarks.add(new Remark(lines[--size], Reason.SUMMARY));
        }
      }
    }
    for (int k = 0; k < textual.length; k++) {
      built.put(textual[k], texts[k].build(size));
    }
    Map<Integer, double[]> numbers = new HashMap<>();
    int[] marks = new int[width];
    for (int k = 0; k < numeric.length; k++) {
      numbers.put(numeric[k], size == lines.length ? values[k] : Arrays.copyOf(values[k], size));
      marks[numeric[k]] = parsers[k].marks(values[k], size) | (gaps[k] ? Columns.GAPS : 0);
    }
    return new Columns(
        size == lines.length ? lines : Arrays.copyOf(lines, size), numbers, built, marks, remarks);
  }
}
