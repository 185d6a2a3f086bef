package org.triscale.formats.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.common.InputFile;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Log4jSetup;
import org.triscale.layers.support.Phrases;

/**
 * A workbook of Excel 97 to 2003. Apache POI opens the container and decodes the few records that
 * hold cells; drawings, macros and all else are passed over undecoded.
 */
final class XlsBook implements Book {
  private static final Phrases WORDS = Phrases.of(XlsBook.class);

  /** A full sheet of 65,536 rows and twenty columns has about 25 MB. */
  private static final long MAX_BYTES = 50L << 20;

  /** Cells in all sheets, empty ones before a row's last included. */
  private static final int MAX_CELLS = 2_000_000;

  private static final int BIFF8 = 0x0600;

  static {
    Log4jSetup.ensure();
  }

  private final InputFile source;
  private final List<BoundSheetRecord> listed = new ArrayList<>();
  private final List<Page> pages = new ArrayList<>();
  private final CellValue.Styles styles = new CellValue.Styles();
  private SSTRecord strings = new SSTRecord();
  private Page page = new Page(new Tab("", false), new TreeMap<>(), new BitSet());

  /** The formula whose text is in the next record. */
  private @Nullable FormulaRecord awaiting;

  private int depth;
  private int sheetsSeen;
  private int cells;

  /** One sheet's cells by row, and its hidden rows. */
  private record Page(Tab tab, Map<Integer, List<@Nullable Object>> rows, BitSet hidden) {}

  /** Reads the whole workbook. */
  XlsBook(InputFile source) throws IOException {
    this.source = source;
    if (Files.size(source.file()) > MAX_BYTES) {
      throw source.pastLimit(WORDS.get("limit.bytes", MAX_BYTES >> 20));
    }
    // From a stream, the file is neither locked nor left mapped.
    try (InputStream file = Files.newInputStream(source.file());
        POIFSFileSystem container = new POIFSFileSystem(file);
        InputStream stream = workbookStream(container.getRoot())) {
      RecordInputStream in = new RecordInputStream(stream);
      while ((depth > 0 || sheetsSeen < listed.size() || listed.isEmpty()) && in.hasNextRecord()) {
        in.nextRecord();
        take(in);
        in.readRemainder();
      }
    }
    if (depth > 0 || sheetsSeen < listed.size()) {
      throw source.truncated();
    }
    pages.sort(Comparator.comparingInt(each -> position(each.tab())));
  }

  private int position(Tab tab) {
    return listed.stream().map(BoundSheetRecord::getSheetname).toList().indexOf(tab.name());
  }

  private InputStream workbookStream(DirectoryNode root) throws IOException {
    if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
      throw new InputException(WORDS.get("password", source.file()));
    } else if (!root.hasEntryCaseInsensitive("Workbook")) {
      throw WorkbookReader.unread(source, root.hasEntryCaseInsensitive("Book") ? "old" : "office");
    }
    return root.createDocumentInputStream(root.getEntryCaseInsensitive("Workbook"));
  }

  private void take(RecordInputStream in) {
    switch (in.getSid()) {
      case BOFRecord.sid -> begin(new BOFRecord(in));
      case EOFRecord.sid -> depth--;
      case FilePassRecord.sid -> throw new InputException(WORDS.get("password", source.file()));
      case BoundSheetRecord.sid -> {
        listed.add(new BoundSheetRecord(in));
        source.checkColumns(listed.size());
      }
      case SSTRecord.sid -> strings = new SSTRecord(in);
      case DateWindow1904Record.sid ->
          styles.from1904 = new DateWindow1904Record(in).getWindowing() == 1;
      case ExtendedFormatRecord.sid ->
          styles.formats.add((int) new ExtendedFormatRecord(in).getFormatIndex());
      case FormatRecord.sid -> {
        FormatRecord format = new FormatRecord(in);
        styles.codes.put(format.getIndexCode(), format.getFormatString());
      }
      default -> {
        // Deeper records belong to a chart on the sheet.
        if (depth == 1) {
          takeCells(in);
        }
      }
    }
  }

  private void begin(BOFRecord start) {
    source.checkDepth(++depth);
    if (start.getType() == BOFRecord.TYPE_WORKBOOK && start.getVersion() != BIFF8) {
      throw WorkbookReader.unread(source, "old");
    } else if (depth == 1 && start.getType() != BOFRecord.TYPE_WORKBOOK) {
      BoundSheetRecord sheet = BoundSheetRecord.orderByBofPosition(listed)[sheetsSeen++];
      Tab tab = new Tab(sheet.getSheetname(), !sheet.isHidden() && !sheet.isVeryHidden());
      page = new Page(tab, new TreeMap<>(), new BitSet());
      if (start.getType() == BOFRecord.TYPE_WORKSHEET) {
        pages.add(page);
      }
    }
  }

  private void takeCells(RecordInputStream in) {
    switch (in.getSid()) {
      case RowRecord.sid -> {
        RowRecord row = new RowRecord(in);
        page.hidden().set(row.getRowNumber(), row.getZeroHeight());
      }
      case NumberRecord.sid -> {
        NumberRecord cell = new NumberRecord(in);
        putNumber(cell, cell.getValue());
      }
      case RKRecord.sid -> {
        RKRecord cell = new RKRecord(in);
        putNumber(cell, cell.getRKNumber());
      }
      case MulRKRecord.sid -> {
        MulRKRecord run = new MulRKRecord(in);
        for (int i = 0; i < run.getNumColumns(); i++) {
          put(
              run.getRow(),
              run.getFirstColumn() + i,
              CellValue.number(run.getRKNumberAt(i), run.getXFAt(i), styles));
        }
      }
      case LabelSSTRecord.sid -> {
        LabelSSTRecord cell = new LabelSSTRecord(in);
        put(cell, CellValue.text(strings.getString(cell.getSSTIndex()).getString()));
      }
      case LabelRecord.sid -> {
        LabelRecord cell = new LabelRecord(in);
        put(cell, CellValue.text(cell.getValue()));
      }
      case BoolErrRecord.sid -> {
        BoolErrRecord cell = new BoolErrRecord(in);
        put(cell, cell.isBoolean() ? (Object) cell.getBooleanValue() : error(cell.getErrorValue()));
      }
      case FormulaRecord.sid -> putResult(new FormulaRecord(in));
      case StringRecord.sid -> {
        if (awaiting != null) {
          put(awaiting, CellValue.text(new StringRecord(in).getString()));
          awaiting = null;
        }
      }
      default -> {}
    }
  }

  private void putResult(FormulaRecord cell) {
    switch (cell.getCachedResultTypeEnum()) {
      case NUMERIC -> putNumber(cell, cell.getValue());
      case BOOLEAN -> put(cell, cell.getCachedBooleanValue());
      case ERROR -> put(cell, error(cell.getCachedErrorValue()));
      default -> awaiting = cell;
    }
  }

  private static String error(int code) {
    return FormulaError.forInt(code).getString();
  }

  private void putNumber(CellValueRecordInterface cell, double value) {
    put(cell, CellValue.number(value, cell.getXFIndex(), styles));
  }

  private void put(CellValueRecordInterface cell, @Nullable Object value) {
    put(cell.getRow(), cell.getColumn(), value);
  }

  private void put(int row, int column, @Nullable Object value) {
    if (value == null) {
      return;
    }
    source.checkColumns(column + 1);
    List<@Nullable Object> values = page.rows().computeIfAbsent(row, any -> new ArrayList<>());
    // A row of its own takes the memory of a few cells.
    cells += values.isEmpty() ? 2 : 0;
    for (; values.size() <= column; cells++) {
      values.add(null);
    }
    if (cells > MAX_CELLS) {
      throw source.pastLimit(WORDS.get("limit.cells", MAX_CELLS));
    }
    values.set(column, value);
  }

  @Override
  public List<Tab> tabs() {
    return pages.stream().map(Page::tab).toList();
  }

  @Override
  public void read(int tab, Predicate<Line> wantsMore) {
    Page chosen = pages.get(tab);
    for (Map.Entry<Integer, List<@Nullable Object>> row : chosen.rows().entrySet()) {
      if (!wantsMore.test(
          new Line(row.getKey() + 1, row.getValue(), chosen.hidden().get(row.getKey())))) {
        return;
      }
    }
  }

  @Override
  public void close() {}
}
