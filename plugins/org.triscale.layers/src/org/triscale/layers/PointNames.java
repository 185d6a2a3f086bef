package org.triscale.layers;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.RandomAccess;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.support.TextColumn;
import org.triscale.layers.support.Texts;

/**
 * The names of a layer's points, without surrounding blanks, each made into a String when asked
 * for. Points of a file without names are numbered from 1; a point whose name is blank is called
 * "#" and its line. A station goes by its code, followed by "_" and its DOMES number where the code
 * is shared. Immutable and thread safe.
 */
public final class PointNames extends AbstractList<String> implements RandomAccess {
  private static final int LISTED = 20;

  private final @Nullable TextColumn codes;
  private final @Nullable TextColumn domes;
  private final @Nullable TextColumn names;
  private final String field;
  private final int[] lines;
  private final long rowsBefore;
  private @Nullable NameIndex index;

  PointNames(
      @Nullable TextColumn codes,
      @Nullable TextColumn domes,
      String field,
      int[] lines,
      long rowsBefore) {
    this.codes = codes;
    this.domes = codes == null ? null : domes;
    this.names = codes == null || domes == null ? codes : stationNames(codes, domes);
    this.field = field;
    this.lines = lines;
    this.rowsBefore = rowsBefore;
  }

  private static TextColumn stationNames(TextColumn codes, TextColumn domes) {
    Map<String, String> onlyDomes = new HashMap<>();
    for (int row = 0; row < codes.size(); row++) {
      onlyDomes.merge(codes.get(row), domes.get(row), (a, b) -> a.equals(b) ? a : "\n");
    }
    TextColumn.Builder names = new TextColumn.Builder(codes.size());
    for (int row = 0; row < codes.size(); row++) {
      String code = codes.get(row);
      String number = domes.get(row);
      names.add(
          number.equals(onlyDomes.get(code)) || number.isEmpty() ? code : code + "_" + number);
    }
    return names.build();
  }

  /** The form in which names that differ only in letter case, width or blanks around are equal. */
  public static String fold(String name) {
    return Texts.narrow(name).strip().toLowerCase(Locale.ROOT);
  }

  @Override
  public int size() {
    return lines.length;
  }

  @Override
  public String get(int row) {
    if (names == null) {
      return Long.toString(rowsBefore + row + 1);
    }
    return names.isBlank(row) ? "#" + lines[row] : names.get(row);
  }

  /** Whether the file names its points at all. */
  public boolean areGiven() {
    return names != null;
  }

  /** Whether the file names this point. */
  public boolean isGiven(int row) {
    return names != null && !names.isBlank(row);
  }

  /** The header of the column that holds the names; empty if it has none. */
  public String field() {
    return field;
  }

  /** Whether the points are stations with DOMES numbers. */
  public boolean hasDomes() {
    return domes != null;
  }

  /** A station's code, or a point's name. */
  public String code(int row) {
    return codes == null || codes.isBlank(row) ? get(row) : codes.get(row);
  }

  /** A station's DOMES number; empty where there is none. */
  public String domes(int row) {
    return domes == null ? "" : domes.get(row);
  }

  /** The names of some rows for a message: the first twenty, and "…" for the rest. */
  public String brief(int[] rows) {
    StringJoiner text = new StringJoiner(", ");
    for (int i = 0; i < Math.min(rows.length, LISTED); i++) {
      text.add(get(rows[i]));
    }
    return rows.length > LISTED ? text + ", …" : text.toString();
  }

  int line(int row) {
    return lines[row];
  }

  PointNames renamed(TextColumn others, String otherField) {
    return new PointNames(others, null, otherField, lines, rowsBefore);
  }

  /** The rows that bear a name already seen, each followed by the row that bore it first. */
  public int[] repeats() {
    return names == null || names.isAscending() ? new int[0] : index(names).repeats();
  }

  /** The first row here with exactly the name given to a row of another layer, or -1. */
  public int find(PointNames other, int row) {
    return names == null || other.names == null ? -1 : index(names).find(other.names, row);
  }

  /**
   * The first row of that name, ignoring surrounding blanks, and letter case where that leaves one
   * name; -1 if there is none.
   */
  public int find(String name) {
    String wanted = name.strip();
    int found =
        names == null ? -1 : index(names).find(new TextColumn.Builder(1).add(wanted).build(), 0);
    if (found >= 0) {
      return found;
    }
    wanted = fold(wanted);
    for (int row = 0; row < size(); row++) {
      if (fold(get(row)).equals(wanted)) {
        if (found < 0) {
          found = row;
        } else if (!get(row).equals(get(found))) {
          return -1;
        }
      }
    }
    return found;
  }

  private synchronized NameIndex index(TextColumn column) {
    if (index == null) {
      index = new NameIndex(column);
    }
    return index;
  }
}
