package org.triscale.formats.workbook;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.common.TabularSink;
import org.triscale.formats.spi.Blob;
import org.triscale.formats.spi.Field;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;

/** An Excel workbook with a sheet for each layer. Text goes into text cells, never formulas. */
final class WorkbookSink extends TabularSink {
  private static final Phrases WORDS = Phrases.of(WorkbookSink.class);

  /** Excel's limit on the characters in a cell. */
  private static final int MAX_TEXT = 32_767;

  /** Excel keeps 15 digits of a number, so a longer one, such as a parcel's, is written as text. */
  private static final long MAX_WHOLE = 999_999_999_999_999L;

  /** Excel counts the days of January and February 1900 wrongly, and has no earlier ones. */
  private static final LocalDate FIRST_DAY = LocalDate.of(1900, 3, 1);

  private static final int ROWS_HELD = 1000;
  private static final int COLUMN_WIDTH = 19;

  private final Path file;
  private final OutputStream out;
  private final Workbook workbook;
  private @Nullable Worksheet sheet;
  private List<Field> columns = List.of();
  private int nextRow;

  WorkbookSink(Path temporary, Path file) throws IOException {
    super(file);
    this.file = file;
    out = new BufferedOutputStream(Files.newOutputStream(temporary));
    workbook = new Workbook(out, "TriScale", null);
  }

  @Override
  protected void header(String layer, List<Field> fields) throws IOException {
    if (sheet != null) {
      sheet.finish();
    }
    Worksheet next = workbook.newWorksheet(layer.isBlank() ? "layer" : layer.replace('\'', '_'));
    next.freezePane(0, 1);
    for (int i = 0; i < fields.size(); i++) {
      next.width(i, COLUMN_WIDTH);
      next.inlineString(0, i, fields.get(i).name());
      next.style(0, i).bold().set();
    }
    sheet = next;
    columns = fields;
    nextRow = 1;
  }

  @Override
  protected void row(@Nullable Object[] cells) throws IOException {
    Worksheet target = Objects.requireNonNull(sheet);
    if (nextRow >= Worksheet.MAX_ROWS) {
      throw new InputException(WORDS.get("sheetFull", file, Worksheet.MAX_ROWS - 1));
    }
    for (int i = 0; i < cells.length; i++) {
      Object cell = cells[i];
      if (cell != null) {
        write(target, i, cell);
      }
    }
    if (++nextRow % ROWS_HELD == 0) {
      target.flush();
    }
  }

  private void write(Worksheet target, int column, Object cell) {
    Field field = columns.get(column);
    if (cell instanceof Boolean truth) {
      target.value(nextRow, column, truth);
    } else if (cell instanceof Long whole && (whole > MAX_WHOLE || whole < -MAX_WHOLE)) {
      losses().add(WORDS.get("write.longNumber", file, field.name()));
      target.inlineString(nextRow, column, whole.toString());
    } else if (cell instanceof Number number) {
      target.value(nextRow, column, number);
      if (field.decimals() > 0) {
        target.style(nextRow, column).format("0." + "0".repeat(field.decimals())).set();
      }
    } else if (cell instanceof Blob blob && 2 * blob.bytes().length > MAX_TEXT) {
      losses().add(WORDS.get("write.largeBlob", file, field.name()));
    } else if (!writeDate(target, column, cell)) {
      String text = cell.toString();
      if (text.length() > MAX_TEXT) {
        throw new InputException(WORDS.get("cellFull", file, nextRow, MAX_TEXT));
      } else if (cell instanceof Blob) {
        losses().writtenAsText(field.withType(Field.Type.BINARY));
      }
      target.inlineString(nextRow, column, text);
    }
  }

  /** Writes a cell of a date field as a date; false if it is none that Excel can hold. */
  private boolean writeDate(Worksheet target, int column, Object cell) {
    Field field = columns.get(column);
    if (field.type() != Field.Type.DATE && field.type() != Field.Type.DATE_TIME) {
      return false;
    }
    String text = cell.toString();
    boolean timed = text.contains("T");
    LocalDateTime time = localTime(timed ? text : text + "T00:00");
    if (time == null || time.toLocalDate().isBefore(FIRST_DAY)) {
      losses().writtenAsText(field);
      return false;
    }
    target.value(nextRow, column, time);
    target.style(nextRow, column).format(timed ? "yyyy-mm-dd hh:mm:ss" : "yyyy-mm-dd").set();
    return true;
  }

  /** Null for a time with a zone, for which a cell has no place. */
  private static @Nullable LocalDateTime localTime(String text) {
    try {
      return LocalDateTime.parse(text);
    } catch (DateTimeParseException e) {
      return null;
    }
  }

  @Override
  public void finish() throws IOException {
    workbook.finish();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
