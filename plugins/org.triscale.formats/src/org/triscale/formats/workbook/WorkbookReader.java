package org.triscale.formats.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.common.InputFile;
import org.triscale.formats.spi.FormatReader;
import org.triscale.formats.spi.Table;
import org.triscale.formats.wkt.WktRows;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrases;

/**
 * Reads one sheet of an Excel workbook: the one that is named, or else the first visible one that
 * holds a list of coordinates, so that a cover sheet is passed over.
 */
public final class WorkbookReader implements FormatReader {
  private static final Phrases WORDS = Phrases.of(WorkbookReader.class);
  private static final String FORMAT = "xlsx";

  /** Rows that are looked at to tell whether a sheet holds coordinates. */
  private static final int ROWS_SAMPLED = 200;

  /** Rows of numbers that make a list; a cover sheet may have a date or two. */
  private static final int ROWS_OF_A_LIST = 3;

  @Override
  public Table read(Path file, ReadOptions options) throws IOException {
    InputFile source = new InputFile(file, FORMAT);
    source.checkSize();
    return source.parse(
        () -> {
          PackageCheck.run(source);
          try (ReadableWorkbook book =
              new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
            return withGeometries(source, read(source, book.getSheets().toList(), options.sheet()));
          }
        });
  }

  private static Table read(InputFile source, List<Sheet> sheets, @Nullable String wanted)
      throws IOException {
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    Table.Builder table = Table.grid(FORMAT);
    List<String> candidates =
        wanted == null ? candidates(sheets) : List.of(source.sheetNamed(wanted, names));
    if (candidates.size() > 1) {
      table.notice(source.sheetAssumed(candidates));
    }
    String chosen = candidates.get(0);
    table.sheets(names, chosen);
    int hidden = 0;
    try (Stream<Row> rows = sheets.get(names.indexOf(chosen)).openStream()) {
      int line = 0;
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Row row = each.next();
        line = Math.max(line + 1, row.getRowNum());
        List<@Nullable Object> cells = values(row);
        source.checkColumns(cells.size());
        if (!cells.isEmpty()) {
          table.row(line, cells);
          hidden += row.isHidden() ? 1 : 0;
        }
      }
    }
    if (hidden > 0) {
      table.notice(new Notice("hidden-rows", WORDS.get("hidden", source.name(), hidden)));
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
  private static List<String> candidates(List<Sheet> sheets) throws IOException {
    List<String> lists = new ArrayList<>();
    Sheet nearest = sheets.get(0);
    int most = 0;
    for (Sheet sheet : sheets) {
      if (sheets.size() > 1 && sheet.getVisibility() == SheetVisibility.VISIBLE) {
        int rows = numericRows(sheet);
        if (rows >= ROWS_OF_A_LIST) {
          lists.add(sheet.getName());
        } else if (rows > most) {
          most = rows;
          nearest = sheet;
        }
      }
    }
    return lists.isEmpty() ? List.of(nearest.getName()) : lists;
  }

  private static int numericRows(Sheet sheet) throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      return (int)
          rows.limit(ROWS_SAMPLED)
              .map(row -> values(row).stream().filter(Objects::nonNull))
              .filter(values -> values.filter(WorkbookReader::isMostlyDigits).count() >= 2)
              .count();
    }
  }

  /** Coordinates may be stored as text, and angles as degrees, minutes and seconds. */
  private static boolean isMostlyDigits(Object value) {
    String text = value.toString().strip();
    return 2 * text.chars().filter(Character::isDigit).count() > text.length();
  }

  /** A row's values, up to the last that is not empty. */
  private static List<@Nullable Object> values(Row row) {
    List<@Nullable Object> values = new ArrayList<>();
    for (Cell cell : row) {
      Object value = cell == null ? null : CellValue.of(cell);
      if (value != null) {
        while (values.size() < cell.getColumnIndex()) {
          values.add(null);
        }
        values.add(value);
      }
    }
    return values;
  }
}
