package org.triscale.formats.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.common.InputFile;
import org.triscale.formats.spi.FormatReader;
import org.triscale.formats.spi.Table;
import org.triscale.formats.spi.TableConsumer;
import org.triscale.formats.wkt.WktRows;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;

/**
 * Reads one sheet of an Excel workbook: the one that is named, or else the first visible one that
 * holds a list of coordinates, so that a cover sheet is passed over.
 */
public final class WorkbookReader implements FormatReader {
  private static final Phrases WORDS = Phrases.of(WorkbookReader.class);

  /** Rows that are looked at to tell whether a sheet holds coordinates. */
  private static final int ROWS_SAMPLED = 200;

  /** Rows of numbers that make a list; a cover sheet may have a date or two. */
  private static final int ROWS_OF_A_LIST = 3;

  @Override
  public Table read(Path file, ReadOptions options) throws IOException {
    return read(file, options, Progress.NONE);
  }

  @Override
  public void stream(Path file, ReadOptions options, int rows, TableConsumer parts)
      throws IOException {
    parts.accept(read(file, options, parts::checkCancelled));
  }

  @Override
  public Table read(Path file, ReadOptions options, Progress progress) throws IOException {
    return read(file, options, progress::checkCancelled);
  }

  private static Table read(Path file, ReadOptions options, Runnable checkCancelled)
      throws IOException {
    String head;
    try (InputStream in = Files.newInputStream(file)) {
      head = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
    }
    boolean binary = head.equals(WorkbookFormat.XLS_SIGNATURE);
    InputFile source = new InputFile(file, binary ? "xls" : "xlsx");
    source.checkSize();
    if (!binary && !head.startsWith("PK")) {
      throw unread(source, head.startsWith("\t") ? "old" : "markup");
    }
    return source.parse(
        () -> {
          try (Book book = binary ? new XlsBook(source) : XlsxBook.open(source)) {
            return withGeometries(source, read(source, book, options.sheet(), checkCancelled));
          }
        });
  }

  /** The refusal of a sound file of a kind that is not read, such as "ods". */
  static InputException unread(InputFile source, String kind) {
    return new InputException(WORDS.get("unread", source.file(), WORDS.get("kind." + kind)));
  }

  private static Table read(
      InputFile source, Book book, @Nullable String wanted, Runnable checkCancelled)
      throws IOException {
    List<String> names = book.tabs().stream().map(Book.Tab::name).toList();
    Table.Builder table = Table.grid(source.format());
    List<String> candidates =
        wanted == null ? candidates(book) : List.of(source.sheetNamed(wanted, names));
    if (candidates.size() > 1) {
      table.notice(source.sheetAssumed(candidates));
    }
    String chosen = candidates.get(0);
    table.sheets(names, chosen);
    BitSet hidden = new BitSet();
    book.read(
        names.indexOf(chosen),
        row -> {
          checkCancelled.run();
          hidden.set(table.size(), row.hidden());
          table.row(row.line(), row.cells());
          return true;
        });
    if (!hidden.isEmpty()) {
      table.notice(
          new Notice("hidden-rows", WORDS.get("hidden", source.name(), hidden.cardinality())));
    }
    return table.build();
  }

  /** The sheet as features if its first row heads a column "WKT"; else as it is. */
  private static Table withGeometries(InputFile source, Table sheet) {
    if (sheet.rows().isEmpty() || !WktRows.isHeader(sheet.rows().get(0).cells())) {
      return sheet;
    }
    List<Table> whole = new ArrayList<>();
    WktRows features =
        new WktRows(source, sheet.rows().get(0).cells(), Integer.MAX_VALUE, whole::add);
    features.table().sheets(sheet.sheets(), Objects.requireNonNull(sheet.sheet()));
    sheet.notices().forEach(features.table()::notice);
    sheet.rows().stream().skip(1).forEach(row -> features.add(row.line(), row.cells()));
    features.finish();
    return whole.get(0);
  }

  /** The sheets that hold lists; failing that, the one that comes nearest. */
  private static List<String> candidates(Book book) throws IOException {
    List<Book.Tab> tabs = book.tabs();
    List<String> lists = new ArrayList<>();
    Book.Tab nearest = tabs.get(0);
    long most = 0;
    for (int tab = 0; tab < tabs.size(); tab++) {
      if (tabs.size() > 1 && tabs.get(tab).visible()) {
        long rows = numericRows(book, tab);
        if (rows >= ROWS_OF_A_LIST) {
          lists.add(tabs.get(tab).name());
        } else if (rows > most) {
          most = rows;
          nearest = tabs.get(tab);
        }
      }
    }
    return lists.isEmpty() ? List.of(nearest.name()) : lists;
  }

  private static long numericRows(Book book, int tab) throws IOException {
    List<Book.Line> rows = new ArrayList<>();
    book.read(tab, row -> rows.add(row) && rows.size() < ROWS_SAMPLED);
    return rows.stream()
        .map(row -> row.cells().stream().filter(Objects::nonNull))
        .filter(values -> values.filter(WorkbookReader::isMostlyDigits).count() >= 2)
        .count();
  }

  /** Coordinates may be stored as text, and angles as degrees, minutes and seconds. */
  private static boolean isMostlyDigits(Object value) {
    String text = value.toString().strip();
    return 2 * text.chars().filter(Character::isDigit).count() > text.length();
  }
}
