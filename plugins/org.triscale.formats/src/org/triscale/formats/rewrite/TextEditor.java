package org.triscale.formats.rewrite;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.columns.Cells;
import org.triscale.formats.common.SpreadsheetText;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrases;

/**
 * Copies a text file character by character, apart from the cells that it changes. It does not
 * split lines itself: it finds the reader's cells by their letters and digits, which quotes,
 * delimiters and blanks cannot hide.
 */
final class TextEditor implements CellEditor {
  private static final Phrases WORDS = Phrases.of(TextEditor.class);
  private static final int SAMPLE_CHARS = 8192;

  /** These end a number whatever the delimiter; the colons part the sides of a CASS pair. */
  private static final String SEPARATORS = ",:：";

  /** A signed number or angle, perhaps with a unit, which no spreadsheet runs. */
  private static final Pattern QUANTITY =
      Pattern.compile("[-+][\\d.,:°'\"′″ ]+([eE][-+]?\\d+)?[\\p{L}%]*");

  private final Path file;
  private final char delimiter;
  private final BufferedReader in;
  private final Writer out;
  private final char lineEnd;
  private final StringBuilder record = new StringBuilder();
  private int nextLine = 1;
  private int guarded;

  /** Where a cell stands in the record, without its quotes. */
  private record Span(int start, int end, boolean quoted) {}

  TextEditor(Path file, ReadOptions found, Path copy) throws IOException {
    this.file = file;
    delimiter = Objects.requireNonNull(found.delimiter()).charAt(0);
    Charset charset = Charset.forName(Objects.requireNonNull(found.encoding()));
    in = Files.newBufferedReader(file, charset);
    out = Files.newBufferedWriter(copy, charset);
    lineEnd = lineEnd(in);
    restoreByteOrderMark(charset);
  }

  /** Old Macintosh files end lines with a carriage return alone. */
  private static char lineEnd(BufferedReader in) throws IOException {
    char[] sample = new char[SAMPLE_CHARS];
    in.mark(SAMPLE_CHARS);
    String text = new String(sample, 0, Math.max(0, in.read(sample))).replace("\r\n", "\n");
    in.reset();
    long feeds = text.chars().filter(c -> c == '\n').count();
    return text.chars().filter(c -> c == '\r').count() > 2 * feeds ? '\r' : '\n';
  }

  /** Java's decoders of UTF-32 swallow the mark, where all others pass it on. */
  private void restoreByteOrderMark(Charset charset) throws IOException {
    if (charset.name().startsWith("UTF-32")) {
      byte[] mark = "\ufeff".getBytes(charset);
      try (InputStream bytes = Files.newInputStream(file)) {
        out.write(Arrays.equals(mark, bytes.readNBytes(mark.length)) ? "\ufeff" : "");
      }
    }
  }

  @Override
  public void change(Cells row, SortedMap<Integer, UnaryOperator<String>> changes)
      throws IOException {
    List<Integer> formulas = new ArrayList<>();
    for (int column = 0; column < row.size(); column++) {
      if (!changes.containsKey(column) && wouldRun(row.text(column), !changes.isEmpty())) {
        formulas.add(column);
      }
    }
    if (changes.isEmpty() && formulas.isEmpty()) {
      return;
    }
    @Nullable Span[] spans = locate(row);
    for (int column = spans.length - 1; column >= 0; column--) {
      Span span = spans[column];
      UnaryOperator<String> change = changes.get(column);
      if (span != null && change != null) {
        replace(span, change.apply(record.substring(span.start(), span.end())));
      } else if (span != null && formulas.contains(column) && !isGuarded(span)) {
        record.insert(span.start(), '\'');
        guarded++;
      }
    }
    out.append(record);
  }

  /** A title such as "=== Site A ===" is left alone, unless it calls a function or a program. */
  private static boolean wouldRun(String cell, boolean amongValues) {
    return !SpreadsheetText.guard(cell).equals(cell)
        && !cell.startsWith("'")
        && !QUANTITY.matcher(cell).matches()
        && (amongValues || cell.matches("(?s).*(\\p{L}\\(|\\|.*!).*"));
  }

  private boolean isGuarded(Span span) {
    return span.start() > 0 && record.charAt(span.start() - 1) == '\'';
  }

  /** Columns that are aligned by blanks keep their right edge. */
  private void replace(Span span, String value) {
    boolean needsQuotes = !span.quoted() && delimiter != ' ' && value.indexOf(delimiter) >= 0;
    String text = needsQuotes ? '"' + value + '"' : value;
    int start = span.start();
    while (start > 0 && record.charAt(start - 1) == ' ') {
      start--;
    }
    int blanks = span.start() - start;
    if (blanks > 1) {
      blanks = Math.max(1, span.end() - start - text.length());
    }
    record.replace(start, span.end(), " ".repeat(blanks) + text);
  }

  @Override
  public void remove(Cells row, List<Integer> columns) throws IOException {
    locate(row);
  }

  /** Copies the lines before a row, reads the row's own, and finds its cells. */
  private @Nullable Span[] locate(Cells row) throws IOException {
    while (nextLine < row.line()) {
      record.setLength(0);
      readLine(row);
      out.append(record);
    }
    record.setLength(0);
    readLine(row);
    @Nullable Span[] spans = new Span[row.size()];
    int at = 0;
    for (int column = 0; column < spans.length; column++) {
      String cell = row.text(column);
      int start = -1;
      for (int i = 0; i < cell.length(); i++) {
        if (Character.isLetterOrDigit(cell.charAt(i))) {
          at = find(cell.charAt(i), at, row) + 1;
          if (start < 0) {
            start = startOf(cell.substring(0, i), at - 1);
          }
        }
      }
      spans[column] = start < 0 ? null : spanFrom(start, at);
    }
    return spans;
  }

  /** The next letter or digit must be the wanted one. A quoted cell may go on in the next line. */
  private int find(char wanted, int from, Cells row) throws IOException {
    int at = from;
    while (at == record.length() || !Character.isLetterOrDigit(record.charAt(at))) {
      if (at == record.length()) {
        readLine(row);
      } else {
        at++;
      }
    }
    if (record.charAt(at) != wanted) {
      throw lost(row);
    }
    return at;
  }

  private int startOf(String punctuation, int firstLetter) {
    int start = firstLetter;
    for (int i = punctuation.length() - 1; i >= 0; i--) {
      int found = record.lastIndexOf(punctuation.substring(i, i + 1), start - 1);
      start = found < 0 ? start : found;
    }
    return start;
  }

  /** Takes in the signs after the last letter or digit, such as that of seconds. */
  private Span spanFrom(int start, int afterLastLetter) {
    boolean quoted = start > 0 && record.charAt(start - 1) == '"';
    int end = afterLastLetter;
    while (end < record.length()
        && record.charAt(end) != delimiter
        && !isBlank(record.charAt(end))
        && SEPARATORS.indexOf(record.charAt(end)) < 0) {
      boolean quote = quoted && record.charAt(end) == '"';
      if (quote && (end + 1 == record.length() || record.charAt(end + 1) != '"')) {
        break;
      }
      end += quote ? 2 : 1;
    }
    return new Span(start, end, quoted);
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || Character.isSpaceChar(c);
  }

  private void readLine(Cells row) throws IOException {
    int c = in.read();
    if (c < 0) {
      throw lost(row);
    }
    while (c >= 0) {
      record.append((char) c);
      c = c == lineEnd ? -1 : in.read();
    }
    nextLine++;
  }

  private InputException lost(Cells row) {
    return new InputException(WORDS.get("lostRow", file, row.line()), row.line());
  }

  @Override
  public List<Notice> finish() throws IOException {
    in.transferTo(out);
    out.flush();
    return guarded == 0 ? List.of() : List.of(Notice.remark(WORDS.get("guarded", guarded)));
  }

  @Override
  public void close() throws IOException {
    try (in) {
      out.close();
    }
  }
}
