package org.triscale.formats.rewrite;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.Layers;
import org.triscale.formats.Part;
import org.triscale.formats.columns.Cells;
import org.triscale.formats.columns.Layout;
import org.triscale.formats.columns.ValueRow;
import org.triscale.formats.common.Losses;
import org.triscale.formats.spi.FileHead;
import org.triscale.formats.spi.Format;
import org.triscale.formats.text.TextFormat;
import org.triscale.formats.workbook.WorkbookFormat;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrases;

/**
 * Writes a text file or a workbook of points again with new coordinates. Titles, comments, headers,
 * the order of the columns and all other cells stay as they are.
 */
public final class ListRewriter implements AutoCloseable {
  private static final Phrases WORDS = Phrases.of(ListRewriter.class);

  private final Path input;
  private final Path output;
  private final Side side;
  private final OutputAxes axes;
  private final AtomicFile atomic;
  private final List<Notice> notices = new ArrayList<>();
  private @Nullable CoordinateColumns columns;
  private ReadOptions found = ReadOptions.NONE;
  private @Nullable CellEditor editor;

  /**
   * Starts to replace {@code output}. Hand every part to {@link #survey}, then to {@link #write}.
   */
  public ListRewriter(Path input, Path output, Side side, OutputAxes axes) {
    this.input = input;
    this.output = output;
    this.side = side;
    this.axes = axes;
    atomic = AtomicFile.replacing(output);
  }

  /** Whether the output's ending names the input's own format, and that format can be edited. */
  public static boolean canRewrite(Path input, Path output) {
    Format format = Layers.format(input);
    FileHead name = new FileHead(output, "");
    if (format instanceof WorkbookFormat) {
      return WorkbookEditor.canEdit(input) && ending(input).equals(ending(output));
    }
    boolean listEnding =
        name.hasEnding(format.inputEndings()) || ending(input).equals(ending(output));
    return format instanceof TextFormat && listEnding;
  }

  private static String ending(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.substring(Math.max(0, name.lastIndexOf('.')));
  }

  /** Learns the encoding and the decimal places, which only the whole file shows. */
  public void survey(Part part) {
    if (part.layer() instanceof PointLayer points && part.cells() != null) {
      found = part.cells().options();
      if (columns == null) {
        columns = new CoordinateColumns(part.cells().layout(), points.coordinates(), side, axes);
      }
      int next = 0;
      for (Cells row : part.cells().rows().get()) {
        if (next < points.size()
            && row.line() == points.line(next)
            && points.coordinates().hasPosition(next++)) {
          columns.survey(row);
        }
      }
    }
  }

  /**
   * Writes the rows of a part.
   *
   * @param moved the points' new east, north and height; a height that is NaN stays as it was
   * @param leftOut tells which points are not to be written
   */
  public void write(Part part, double[][] moved, IntPredicate leftOut) {
    PointLayer points = (PointLayer) Objects.requireNonNull(part.layer());
    CoordinateSet set = points.coordinates();
    Part.CellRows cells = Objects.requireNonNull(part.cells());
    CoordinateColumns places = Objects.requireNonNull(columns);
    List<Cells> rows = cells.rows().get();
    try {
      Map<Integer, SortedMap<Integer, UnaryOperator<String>>> headers = Map.of();
      if (editor == null) {
        editor = open(places);
        headers = headerChanges(cells.layout(), rows, points.line(0), places);
      }
      int point = 0;
      for (Cells row : rows) {
        boolean isPoint = point < points.size() && row.line() == points.line(point);
        if (!isPoint || !set.hasPosition(point)) {
          editor.change(row, headers.getOrDefault(row.line(), new TreeMap<>()));
        } else if (leftOut.test(point)) {
          editor.remove(row, places.all());
        } else {
          double[] old = {set.east()[point], set.north()[point]};
          editor.change(
              row,
              places.changes(
                  row, old, new double[] {moved[0][point], moved[1][point], moved[2][point]}));
        }
        point += isPoint ? 1 : 0;
      }
    } catch (IOException e) {
      throw InputException.unwritable(output, e);
    }
  }

  private CellEditor open(CoordinateColumns places) throws IOException {
    if (places.roundsCoarsely()) {
      notices.add(new Notice(Losses.CODE, WORDS.get("coarse", output)));
    }
    return found.delimiter() == null
        ? new WorkbookEditor(
            input, Objects.requireNonNull(found.sheet()), places.reformatted(), atomic.temporary())
        : new TextEditor(input, found, atomic.temporary());
  }

  /** Finds the cell of each header that would be false, by line and column. */
  private Map<Integer, SortedMap<Integer, UnaryOperator<String>>> headerChanges(
      Layout layout, List<Cells> rows, int firstPoint, CoordinateColumns places) {
    Map<Integer, SortedMap<Integer, UnaryOperator<String>>> changes = new HashMap<>();
    List<Cells> above =
        new ArrayList<>(rows.stream().filter(row -> row.line() < firstPoint).toList());
    Collections.reverse(above);
    List<String> meanings = new ArrayList<>();
    for (Map.Entry<Integer, String> header : places.newHeaders().entrySet()) {
      String old = layout.header(header.getKey());
      String name = header.getValue();
      meanings.add((header.getKey() + 1) + " = " + name);
      boolean changed = old.isEmpty() || old.equalsIgnoreCase(name);
      for (int i = 0; i < above.size() && !changed; i++) {
        int cell = cellOfHeader(above.get(i), header.getKey(), old);
        if (cell >= 0) {
          changes
              .computeIfAbsent(above.get(i).line(), line -> new TreeMap<>())
              .put(cell, text -> name);
          changed = true;
        }
      }
      if (!changed) {
        notices.add(new Notice(Losses.CODE, WORDS.get("falseHeader", output, old, name)));
      }
    }
    if (!meanings.isEmpty()) {
      notices.add(Notice.remark(WORDS.get("newColumns", output, String.join(", ", meanings))));
    }
    return changes;
  }

  /** A comment's mark shifts the cells of a header, and a header of two rows has a part in each. */
  private static int cellOfHeader(Cells row, int column, String header) {
    String own = row.text(column);
    if (!own.isEmpty() && (own.equals(header) || header.endsWith(" " + own))) {
      return column;
    }
    return ValueRow.texts(row).indexOf(header);
  }

  /** Completes the file, puts it in the old one's place, and returns what the user should know. */
  public List<Notice> commit() {
    try (CellEditor done = Objects.requireNonNull(editor)) {
      notices.addAll(done.finish());
    } catch (IOException e) {
      throw InputException.unwritable(output, e);
    }
    atomic.commit();
    return notices;
  }

  /** Discards whatever has not been committed. */
  @Override
  public void close() {
    try (atomic) {
      if (editor != null) {
        editor.close();
      }
    } catch (IOException e) {
      throw InputException.unwritable(output, e);
    }
  }
}
