package org.triscale.formats.workbook;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.common.TabularSink;
import org.triscale.formats.spi.Field;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;

/** An Excel workbook with a sheet for each layer. Text goes into text cells, never formulas. */
final class WorkbookSink extends TabularSink {
  private static final Phrases WORDS = Phrases.of(WorkbookSink.class);

  /** Excel's limit on the characters in a cell. */
  private static final int MAX_TEXT = 32_767;

  private static final int ROWS_HELD = 1000;
  private static final int COLUMN_WIDTH = 16;

  private final Path file;
  private final OutputStream out;
  private final Workbook workbook;
  private @Nullable Worksheet sheet;
  private List<Field> columns = List.of();
  private int nextRow;

  WorkbookSink(Path temporary, Path file) throws IOException {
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
      if (cells[i] instanceof String text) {
        if (text.length() > MAX_TEXT) {
          throw new InputException(WORDS.get("cellFull", file, nextRow, MAX_TEXT));
        }
        target.inlineString(nextRow, i, text);
      } else if (cells[i] instanceof Boolean truth) {
        target.value(nextRow, i, truth);
      } else if (cells[i] instanceof Number number) {
        target.value(nextRow, i, number);
        int decimals = columns.get(i).decimals();
        if (decimals > 0) {
          target.style(nextRow, i).format("0." + "0".repeat(decimals)).set();
        }
      }
    }
    if (++nextRow % ROWS_HELD == 0) {
      target.flush();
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
