package org.triscale.formats.text;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.triscale.formats.columns.Cells;
import org.triscale.formats.columns.NumberStyle;
import org.triscale.formats.common.Limits;
import org.triscale.formats.common.SpreadsheetText;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.TextColumn;
import org.triscale.layers.support.Texts;

/**
 * Splits a block into rows and cells, and reads plain decimal numbers in the same pass. It is the
 * current row, and makes no object unless a cell's text is asked for.
 *
 * <p>Quotes follow RFC 4180, except that a quote that is not properly closed is an ordinary
 * character: surveyors write seconds and ditto marks with it.
 */
final class LineScanner implements Cells {
  /** A line with this many digits is taken for a point, not for part of a quoted remark. */
  static final int DIGITS_OF_A_POINT = 12;

  private static final Phrases WORDS = Phrases.of(LineScanner.class);

  private final Path file;
  private final Block block;
  private final byte[] bytes;
  private final int limit;
  private final byte delimiter;
  private final byte decimal;
  private int position;
  private int nextLine;
  private int line;
  private int size;
  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private double[] values = new double[16];

  /** Scans with a delimiter, of which a blank stands for any run of blanks and tabs. */
  LineScanner(Path file, Block block, char delimiter, char decimal) {
    this.file = file;
    this.block = block;
    this.bytes = block.bytes;
    this.limit = block.length;
    this.delimiter = (byte) delimiter;
    // Where the comma is both, decimal commas are in quotes and are read from the cell's text.
    this.decimal = (byte) (decimal == delimiter ? '\0' : decimal);
    this.nextLine = block.firstLine;
  }

  static InputException tooLong(Path file, int line, Block block) {
    return new InputException(
        WORDS.get("line.long", file, line, block.longestRow(), Limits.COLUMNS), line);
  }

  static InputException binary(Path file, int line) {
    return new InputException(WORDS.get("binary", file, line), line);
  }

  /** Moves to the next row; false at the block's end. */
  boolean next() {
    if (position >= limit) {
      return false;
    }
    line = nextLine++;
    size = 0;
    int at = position;
    while (true) {
      at = skipBlanks(at);
      if (bytes[at] == '\n' && (delimiter == ' ' || size == 0)) {
        break;
      }
      at = cell(at);
      size++;
      if (bytes[at] == '\n') {
        break;
      }
      at++;
      if (size == starts.length) {
        grow();
      }
    }
    if (at - position > block.longestRow()) {
      throw tooLong(file, line, block);
    }
    position = at + 1;
    return true;
  }

  private void grow() {
    if (size >= Limits.COLUMNS) {
      throw tooLong(file, line, block);
    }
    int capacity = Math.min(2 * size, Limits.COLUMNS);
    starts = Arrays.copyOf(starts, capacity);
    ends = Arrays.copyOf(ends, capacity);
    values = Arrays.copyOf(values, capacity);
  }

  private int skipBlanks(int from) {
    int at = from;
    while (bytes[at] <= ' ' && isBlank(bytes[at])) {
      at++;
    }
    return at;
  }

  private boolean isBlank(byte b) {
    return b == ' ' || (b > 0 && b < ' ' && b != '\n' && b != delimiter);
  }

  private boolean endsCell(byte b) {
    return b == delimiter || b == '\n' || (delimiter == ' ' && isBlank(b));
  }

  /** Reads the cell at an offset, and returns the offset of the byte that ends it. */
  private int cell(int start) {
    byte[] text = bytes;
    boolean negative = text[start] == '-';
    int first = negative ? start + 1 : start;
    int at = first;
    long digits = 0;
    int digit;
    while ((digit = text[at] - '0') >= 0 && digit <= 9) {
      digits = 10 * digits + digit;
      at++;
    }
    int count = at - first;
    int decimals = 0;
    if (text[at] == decimal && decimal != 0) {
      int point = ++at;
      while ((digit = text[at] - '0') >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
        at++;
      }
      decimals = at - point;
      count += decimals;
    }
    int end = at;
    if (text[at] != delimiter && delimiter != ' ') {
      at = skipBlanks(at);
    }
    if (!NumberStyle.isExact(digits, count) || !endsCell(text[at])) {
      return textCell(start);
    }
    double value = NumberStyle.scaled(digits, decimals);
    set(start, end, negative ? -value : value);
    return at;
  }

  private void set(int start, int end, double value) {
    starts[size] = start;
    ends[size] = end;
    values[size] = value;
  }

  private int textCell(int start) {
    int close = bytes[start] == '"' ? closingQuote(start) : -1;
    if (close >= 0) {
      // A negative start marks a cell whose doubled quotes are yet to be undone.
      set(-(start + 1), close, Double.NaN);
      return delimiter == ' ' ? close + 1 : skipBlanks(close + 1);
    }
    if (bytes[start] == '"' && block.holdsShapes) {
      throw new InputException(WORDS.get("quote.open", file, line), line);
    }
    int at = start;
    while (!endsCell(bytes[at])) {
      if (bytes[at++] == 0) {
        throw binary(file, line);
      }
    }
    int end = at;
    while (end > start && isBlank(bytes[end - 1])) {
      end--;
    }
    set(start, end, Double.NaN);
    return at;
  }

  /** The offset of the quote that closes a cell; -1 if the opening one is a mere character. */
  private int closingQuote(int open) {
    int lines = 0;
    int digits = 0;
    int delimiters = 0;
    for (int at = open + 1; at < limit - 1 && at - open < block.longestRow(); at++) {
      byte b = bytes[at];
      if (b == '"' && bytes[at + 1] == '"') {
        at++;
      } else if (b == '"') {
        boolean closes = endsCell(bytes[delimiter == ' ' ? at + 1 : skipBlanks(at + 1)]);
        nextLine += closes ? lines : 0;
        return closes ? at : -1;
      } else if (b == '\n') {
        lines++;
        digits = 0;
        delimiters = 0;
      } else if (lines > 0 && !block.holdsShapes) {
        digits += b >= '0' && b <= '9' ? 1 : 0;
        delimiters += endsCell(b) ? 1 : 0;
        if (digits >= DIGITS_OF_A_POINT && delimiters >= 2) {
          break;
        }
      }
    }
    return -1;
  }

  @Override
  public int line() {
    return line;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public String text(int column) {
    if (column >= size) {
      return "";
    }
    int start = Math.abs(starts[column]);
    String text = new String(bytes, start, ends[column] - start, StandardCharsets.UTF_8);
    String cell = Texts.trim(starts[column] < 0 ? text.replace("\"\"", "\"") : text);
    return cell.startsWith("'") ? SpreadsheetText.unguard(cell) : cell;
  }

  @Override
  public double number(int column) {
    return column < size ? values[column] : Double.NaN;
  }

  @Override
  public void copy(int column, TextColumn.Builder to) {
    int start = column < size ? starts[column] : -1;
    // Quotes and a guarding apostrophe need undoing, and what is not ASCII at either end may be a
    // blank.
    if (start < 0
        || bytes[start] == '\''
        || (start < ends[column] && (bytes[start] < 0 || bytes[ends[column] - 1] < 0))) {
      to.add(text(column));
    } else {
      to.add(bytes, start, ends[column]);
    }
  }

  @Override
  public boolean mayBeComment() {
    byte first = size == 0 ? (byte) '\n' : bytes[Math.abs(starts[0])];
    return (first == '#' || first == '/' || first == '%') && (starts[0] >= 0 || size < 3);
  }
}
