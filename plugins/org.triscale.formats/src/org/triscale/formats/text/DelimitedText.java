package org.triscale.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.columns.Cells;
import org.triscale.formats.columns.Columns;
import org.triscale.formats.columns.Layout;
import org.triscale.formats.columns.RowParser;
import org.triscale.formats.columns.SampleRow;
import org.triscale.formats.columns.Sheet;
import org.triscale.formats.columns.Sheet.Form;
import org.triscale.formats.columns.ValueRow;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/**
 * One pass over a delimited text file. Its first rows give the {@link #sheet}; the layout decided
 * from that then parses the file, whole or block by block.
 */
public final class DelimitedText {
  private static final Phrases WORDS = Phrases.of(DelimitedText.class);

  /** Small enough to stay in a core's cache, and five times the longest line. */
  static final int BLOCK_BYTES = 1 << 19;

  /** The rows that the layout is decided from; more would only slow the start. */
  private static final int SAMPLE_POINTS = 60;

  private final Path file;
  private final Blocks blocks;
  private final Block first = new Block(BLOCK_BYTES);
  private final boolean severalBlocks;
  private final Dialect dialect;
  private final BlankRepair repair;

  /** The columns of a file of CASS pairs; null for any other. */
  private final @Nullable List<ColumnRole> pairRoles;

  private final List<Cells> sample = new ArrayList<>();
  private boolean firstParsed;

  /** Reads the beginning of a stream, of which {@code head} has been taken already. */
  public DelimitedText(Path file, byte[] head, InputStream in, ReadOptions options, Side side)
      throws IOException {
    this.file = file;
    blocks = new Blocks(file, side, head, in, charset(options.encoding()));
    blocks.next(first);
    severalBlocks = blocks.hasMore();
    String delimiter = options.delimiter();
    dialect = delimiter == null ? Dialect.detect(file, first) : Dialect.named(delimiter);
    dialect.prepare(first);
    pairRoles = ",，".indexOf(dialect.delimiter()) >= 0 ? CassPairs.roles(first) : null;
    prepare(first);
    List<Cells> rows = dialect.firstRows(file, first, SAMPLE_POINTS);
    repair = dialect.delimiter() == ' ' ? BlankRepair.of(rows) : BlankRepair.NONE;
    for (Cells row : rows) {
      sample.add(repair.apply(row));
    }
  }

  private static @Nullable Charset charset(@Nullable String name) {
    try {
      return name == null ? null : Charset.forName(name.strip());
    } catch (IllegalArgumentException e) {
      throw new InputException(WORDS.get("encoding.unknown", String.valueOf(name)));
    }
  }

  private void prepare(Block block) {
    dialect.prepare(block);
    if (pairRoles != null) {
      CassPairs.prepare(block, pairRoles);
    }
  }

  /** The first rows. */
  public Sheet sheet() {
    Form form = dialect.delimiter() == ' ' ? Form.BLANKS : isCass() ? Form.CASS : Form.DELIMITED;
    return new Sheet(file, form, sample, null, pairRoles, null);
  }

  /** Five cells between commas, no header, and a code in second place: blank, or in a .dat file. */
  private boolean isCass() {
    boolean dat = file.toString().toLowerCase(Locale.ROOT).endsWith(".dat");
    int balance = 0;
    for (Cells cells : sample) {
      if (cells.size() < 5 || cells.size() > 6) {
        balance -= cells.size() > 1 ? 1 : 0;
        continue;
      }
      SampleRow row = new SampleRow(cells);
      if (row.numbers() == 0 && row.size() > 3) {
        return false;
      }
      boolean coded = row.text(1).isEmpty() || (dat && !row.isFraction(1));
      balance += row.size() <= 5 && coded && row.isNumber(2) && row.isNumber(3) ? 1 : -1;
    }
    return balance > 0 && ",，".indexOf(dialect.delimiter()) >= 0;
  }

  /** The encoding of what has been read so far. */
  public String encoding() {
    return blocks.charset().name();
  }

  /** The warning that the encoding is in doubt; null if it is not. */
  public @Nullable Notice encodingDoubt() {
    return blocks.doubt();
  }

  public String delimiter() {
    return String.valueOf(dialect.delimiter());
  }

  /** The delimiter in words. */
  public Phrase delimiterName() {
    return switch (dialect.delimiter()) {
      case ' ' -> WORDS.get("delimiter.blanks");
      case '\t' -> WORDS.get("delimiter.tabs");
      case ',', '，' -> WORDS.get("delimiter.commas");
      case ';' -> WORDS.get("delimiter.semicolons");
      default -> Phrase.literal("\"" + dialect.delimiter() + "\"");
    };
  }

  /** The layout with the columns that are first filled below the sample, in the first block. */
  public Layout withLateColumns(Layout layout) {
    return layout.admitsLateColumns() ? layout.widened(widthFor(first, layout)) : layout;
  }

  /**
   * The layout with the columns that are first filled anywhere in the file. This takes a pass of
   * its own, since every part of a stream must have the same attributes.
   */
  public Layout withAllColumns(Layout layout, ReadOptions options, Side side) throws IOException {
    if (!severalBlocks || !layout.admitsLateColumns() || !Files.isRegularFile(file)) {
      return layout;
    }
    int width = layout.width();
    try (InputStream in = Files.newInputStream(file)) {
      Blocks all = new Blocks(file, side, in.readNBytes(512), in, charset(options.encoding()));
      Block block = new Block(BLOCK_BYTES);
      while (all.next(block)) {
        prepare(block);
        width = Math.max(width, widthFor(block, layout));
      }
    }
    return layout.widened(width);
  }

  private int widthFor(Block block, Layout layout) {
    int width = layout.width();
    if (dialect.mostCells(block) > width) {
      LineScanner scanner = dialect.scanner(file, block, layout.style().decimal());
      while (scanner.next()) {
        width = Math.max(width, layout.widthFor(repair.apply(scanner)));
      }
    }
    return width;
  }

  /** The rows of the next block; null at the end of the file. */
  public @Nullable Columns next(Layout layout) throws IOException {
    if (firstParsed) {
      if (!blocks.next(first)) {
        return null;
      }
      prepare(first);
    }
    firstParsed = true;
    return parse(first, layout);
  }

  /** Every row of the block that {@link #next} gave last, whether it is a point or not. */
  public List<Cells> currentRows(Layout layout) {
    LineScanner scanner = dialect.scanner(file, first, layout.style().decimal());
    List<Cells> rows = new ArrayList<>();
    while (scanner.next()) {
      rows.add(new ValueRow(scanner.line(), ValueRow.texts(repair.apply(scanner))));
    }
    return rows;
  }

  /** All rows. Of several faults, that on the earliest line is refused. */
  public Columns readAll(Layout layout) throws IOException {
    if (!blocks.hasMore()) {
      return parse(first, layout);
    }
    return new ParallelParse(this, blocks, layout, first).parse();
  }

  Columns prepareAndParse(Block block, Layout layout) {
    prepare(block);
    return parse(block, layout);
  }

  private Columns parse(Block block, Layout layout) {
    LineScanner scanner = dialect.scanner(file, block, layout.style().decimal());
    RowParser parser = new RowParser(layout, block.lines);
    boolean kept = false;
    while (scanner.next()) {
      kept = parser.accept(repair.apply(scanner));
    }
    if (kept && block.unfinished && isCutShort(repair.apply(scanner), layout)) {
      parser.markCutShort();
    }
    return parser.finish();
  }

  /** Whether the last cell is a coordinate with fewer decimals than all others of its column. */
  private boolean isCutShort(Cells last, Layout layout) {
    int column = last.size() - 1;
    if (column >= layout.width() || !layout.role(column).kind().isCoordinate()) {
      return false;
    }
    int usual = -1;
    int rows = 0;
    for (Cells cells : sample) {
      SampleRow row = new SampleRow(cells);
      if (cells.line() != last.line() && row.isNumber(column)) {
        if (rows++ > 0 && decimals(row.text(column)) != usual) {
          return false;
        }
        usual = decimals(row.text(column));
      }
    }
    return rows >= 3 && decimals(last.text(column)) < usual;
  }

  private static int decimals(String number) {
    int mark = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
    return mark < 0 ? 0 : number.length() - mark - 1;
  }
}
