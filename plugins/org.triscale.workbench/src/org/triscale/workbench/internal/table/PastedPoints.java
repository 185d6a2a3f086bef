package org.triscale.workbench.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.FileCoordinates;
import org.triscale.layers.PointEdit;
import org.triscale.layers.PointLayer;
import org.triscale.layers.PointValues;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.forms.Forms;

/**
 * Rows from the clipboard, taken as points of an existing layer. Each row is a name and then the
 * coordinates in the order of the layer's table. A name that the layer has corrects that point, and
 * any other adds one.
 */
final class PastedPoints {
  private static final Phrases WORDS = Phrases.of(PastedPoints.class);
  private static final Pattern DECIMAL = Pattern.compile("-?\\d{2,}[.,]\\d{2,}");

  /**
   * One pasted row.
   *
   * @param cells the name and each coordinate, as they will be taken
   * @param row the layer's row that it corrects; -1 if it is new
   * @param values null if the row is at fault
   * @param effect what pasting does, or the fault
   */
  record Line(List<String> cells, int row, @Nullable PointValues values, String effect) {}

  private final PointLayer layer;
  private final FileCoordinates columns;
  private final List<List<String>> rows;
  private final Map<String, Integer> known = new HashMap<>();

  PastedPoints(PointLayer layer, String text) {
    this.layer = layer;
    columns = new FileCoordinates(layer);
    List<List<String>> all =
        text.lines().filter(line -> !line.isBlank()).map(PastedPoints::split).toList();
    boolean headed =
        all.size() > 1 && all.get(0).stream().allMatch(cell -> Double.isNaN(Forms.number(cell)));
    rows = all.stream().skip(headed ? 1 : 0).map(this::named).toList();
    for (int row = 0; row < layer.size(); row++) {
      known.merge(layer.id(row), row, (first, again) -> -2);
    }
  }

  /** A spreadsheet puts tabs between cells. Rows from a text file have other marks. */
  private static List<String> split(String line) {
    String mark = Stream.of("\t", ";").filter(line::contains).findFirst().orElse(null);
    if (mark == null) {
      mark = line.matches(".*[^,\\s] +[^,\\s].* +[^,\\s].*") || !line.contains(",") ? " +" : ",";
    }
    return Stream.of((mark.equals("\t") ? line : line.strip()).split(mark))
        .map(String::strip)
        .toList();
  }

  /** The points of a layer without names go by their numbers, which a new point need not bring. */
  private List<String> named(List<String> cells) {
    boolean bare = !layer.names().areGiven() && cells.size() <= columns.count();
    return bare ? Stream.concat(Stream.of("+"), cells.stream()).toList() : cells;
  }

  /** Whether some row has more cells than the layer has coordinates. */
  boolean hasSpareCells() {
    return rows.stream().anyMatch(cells -> cells.size() > columns.count() + 1);
  }

  /** Whether the points lie much nearer the layer's own with their first two columns exchanged. */
  boolean seemExchanged() {
    int own =
        IntStream.range(0, layer.size())
            .filter(layer.coordinates()::hasPosition)
            .findFirst()
            .orElse(0);
    double straight = 0;
    double crossed = 0;
    for (List<String> cells : rows.stream().filter(cells -> cells.size() > 2).toList()) {
      double first = Forms.number(cells.get(1));
      double second = Forms.number(cells.get(2));
      if (!Double.isNaN(first + second)) {
        straight += Math.hypot(first - columns.value(own, 0), second - columns.value(own, 1));
        crossed += Math.hypot(second - columns.value(own, 0), first - columns.value(own, 1));
      }
    }
    Crs.Kind kind = layer.crs().kind();
    return 5 * crossed < straight && (kind == Crs.Kind.PROJECTED || kind == Crs.Kind.GEOGRAPHIC);
  }

  /** What each row would do, with its first two coordinates exchanged or not. */
  List<Line> lines(boolean exchanged) {
    PointEntry entry = new PointEntry(layer);
    Set<String> seen = new HashSet<>();
    List<Line> lines = new ArrayList<>();
    for (List<String> pasted : rows) {
      String name = pasted.get(0);
      int row = known.getOrDefault(name, -1);
      List<String> cells = cells(pasted, row, exchanged);
      try {
        if (row < -1 || (!seen.add(name) && !name.equals("+"))) {
          throw new InputException(WORDS.get("nameTwice", name));
        } else if (row < 0 && DECIMAL.matcher(name).matches()) {
          throw new InputException(WORDS.get("noName"));
        }
        PointValues values = entry.parse(row, name, cells.subList(1, cells.size()));
        lines.add(new Line(cells, row, values, WORDS.text(effect(row, values))));
      } catch (InputException e) {
        lines.add(new Line(cells, row, null, e.getLocalizedMessage()));
      }
    }
    return lines;
  }

  private String effect(int row, PointValues values) {
    if (row < 0) {
      return "effect.added";
    }
    return values.equals(columns.values(row)) ? "effect.same" : "effect.corrected";
  }

  /** Where a row leaves a cell empty, a point that exists keeps its value. */
  private List<String> cells(List<String> pasted, int row, boolean exchanged) {
    List<String> cells = new ArrayList<>(List.of(pasted.get(0)));
    for (int column = 0; column < columns.count(); column++) {
      int from = 1 + (exchanged && column < 2 ? 1 - column : column);
      String cell = from < pasted.size() ? pasted.get(from) : "";
      boolean kept = cell.isEmpty() && row >= 0 && !Double.isNaN(columns.value(row, column));
      cells.add(kept ? columns.values(row).text(column) : cell);
    }
    return cells;
  }

  /** All the layer's edits after pasting these lines, of which none may be at fault. */
  List<PointEdit> edits(List<Line> lines) {
    Map<Integer, PointValues> corrected = new HashMap<>();
    List<PointValues> added = new ArrayList<>();
    for (Line line : lines) {
      PointValues values = Objects.requireNonNull(line.values());
      if (line.row() < 0) {
        added.add(values);
      } else {
        corrected.put(line.row(), values);
      }
    }
    return new PointEntry(layer).edits(corrected, added);
  }
}
