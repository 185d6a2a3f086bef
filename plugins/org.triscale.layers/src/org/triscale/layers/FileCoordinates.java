package org.triscale.layers;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.TextColumn;

/**
 * A point layer's coordinates as its file has them: in the file's units, with packed angles still
 * packed, and with east and north in the file's order. A value so means the same whichever reading
 * of the file wins. A layer has three columns, or six if it holds both sides. Not promised API.
 */
public final class FileCoordinates {
  private static final Phrases WORDS = Phrases.of(FileCoordinates.class);

  private final PointLayer layer;

  /** For each column, which of its set's three arrays holds it. */
  private final int[] arrays;

  public FileCoordinates(PointLayer layer) {
    this.layer = layer;
    arrays = new int[3 * layer.sets().size()];
    for (int first = 0; first < arrays.length; first += 3) {
      CoordinateSet set = layer.sets().get(first / 3);
      boolean exchanged = isNorthFirst(set) != set.reading().swapped();
      arrays[first] = exchanged ? 1 : 0;
      arrays[first + 1] = exchanged ? 0 : 1;
      arrays[first + 2] = 2;
    }
  }

  private static boolean isNorthFirst(CoordinateSet set) {
    for (ColumnRole role :
        Objects.requireNonNullElse(set.options().columns(), List.<ColumnRole>of())) {
      if (role.kind() == ColumnRole.Kind.NORTH || role.kind() == ColumnRole.Kind.LATITUDE) {
        return true;
      } else if (role.kind() == ColumnRole.Kind.EAST || role.kind() == ColumnRole.Kind.LONGITUDE) {
        return false;
      }
    }
    return set.reading().swapped();
  }

  public int count() {
    return arrays.length;
  }

  /** One coordinate; NaN where the file has none. */
  public double value(int row, int column) {
    return set(column).columns().axes()[arrays[column]][row];
  }

  /** A point's name and all its coordinates. */
  public PointValues values(int row) {
    return new PointValues(
        layer.id(row), IntStream.range(0, count()).mapToObj(column -> value(row, column)).toList());
  }

  public boolean isAngle(int column) {
    return column % 3 < 2 && set(column).crs().kind() == Crs.Kind.GEOGRAPHIC;
  }

  /** What a column is taken for, such as "Northing" or "Latitude (dd.mmss)". */
  public Phrase heading(int column) {
    CoordinateSet set = set(column);
    int axis = column % 3;
    boolean north = (axis == 0) == isNorthFirst(set);
    ColumnRole.Kind kind;
    Crs.Kind system = set.crs().kind();
    if (system == Crs.Kind.GEOCENTRIC || (system == Crs.Kind.CARTESIAN && !isNorthFirst(set))) {
      kind = List.of(ColumnRole.Kind.X, ColumnRole.Kind.Y, ColumnRole.Kind.Z).get(axis);
    } else if (axis == 2) {
      kind = ColumnRole.Kind.HEIGHT;
    } else if (isAngle(column)) {
      kind = north ? ColumnRole.Kind.LATITUDE : ColumnRole.Kind.LONGITUDE;
    } else {
      kind = north ? ColumnRole.Kind.NORTH : ColumnRole.Kind.EAST;
    }
    Phrase heading = new ColumnRole(kind, column >= 3).label();
    ReadOptions.Angles notation = notation(column);
    return notation == ReadOptions.Angles.DEGREES
        ? heading
        : WORDS.get("column.packed", heading, notation.pattern());
  }

  /** Whether a number is well formed for a column: 60 seconds are not, in a packed angle. */
  public boolean allows(int column, double value) {
    return Double.isNaN(value) || notation(column).allows(value);
  }

  private ReadOptions.Angles notation(int column) {
    return isAngle(column) ? set(column).reading().decoding().angles() : ReadOptions.Angles.DEGREES;
  }

  private CoordinateSet set(int column) {
    return layer.sets().get(column / 3);
  }

  /**
   * The layer with other values in some rows. Rows after its last are added, without attributes.
   */
  PointLayer replacing(Map<Integer, PointValues> rows, List<Notice> more, EditedLayer edited) {
    int size =
        Math.max(layer.size(), rows.keySet().stream().mapToInt(row -> row + 1).max().orElse(0));
    PointNames names = names(rows, size);
    List<CoordinateSet> sets = new ArrayList<>();
    for (int first = 0; first < count(); first += 3) {
      SetColumns old = set(first).columns();
      double[][] axes = new double[3][];
      for (int column = first; column < first + 3; column++) {
        double[] values = Arrays.copyOf(old.axes()[arrays[column]], size);
        for (Map.Entry<Integer, PointValues> row : rows.entrySet()) {
          values[row.getKey()] = row.getValue().coordinates().get(column);
        }
        axes[arrays[column]] = values;
      }
      boolean complete = Stream.of(axes).flatMapToDouble(Arrays::stream).noneMatch(Double::isNaN);
      Precision precision = old.precision() == null ? null : old.precision().padded(size);
      Motion motion = old.motion() == null ? null : old.motion().padded(size);
      sets.add(
          set(first)
              .withColumns(
                  new SetColumns(
                      old.file(),
                      names,
                      axes,
                      complete,
                      precision,
                      old.geoid(),
                      motion,
                      old.obstacle())));
    }
    Layer.Origin origin = layer.origin();
    List<Notice> notices = Stream.concat(origin.notices().stream(), more.stream()).toList();
    return new PointLayer(
        new Layer.Origin(origin.file(), origin.format(), origin.options(), notices),
        layer.header(),
        names,
        attributes(size),
        sets,
        edited);
  }

  private PointNames names(Map<Integer, PointValues> rows, int size) {
    PointNames old = layer.names();
    if (size == old.size()
        && rows.entrySet().stream()
            .allMatch(row -> row.getValue().name().equals(old.get(row.getKey())))) {
      return old;
    }
    TextColumn.Builder codes = new TextColumn.Builder(size);
    TextColumn.Builder domes = new TextColumn.Builder(old.hasDomes() ? size : 0);
    int[] lines = new int[size];
    for (int row = 0; row < size; row++) {
      boolean added = row >= old.size();
      PointValues values = rows.get(row);
      if (values != null && (added || !values.name().equals(old.get(row)))) {
        codes.add(values.name());
      } else {
        codes.add(old.isGiven(row) ? old.code(row) : "");
      }
      if (old.hasDomes()) {
        domes.add(added ? "" : old.domes(row));
      }
      lines[row] = added ? lines[row - 1] + 1 : old.line(row);
    }
    return new PointNames(
        old.areGiven() ? codes.build() : null,
        old.hasDomes() ? domes.build() : null,
        old.field(),
        lines,
        0);
  }

  private Attributes attributes(int size) {
    return new Attributes(
        layer.attributes().columns().stream()
            .map(
                column ->
                    new Attributes.Column(
                        column.name(), column.type(), new Padded(column.values(), size)))
            .toList());
  }

  /** An attribute's values, and null for each point that was added. */
  private static final class Padded extends AbstractList<@Nullable Object> {
    private final List<? extends @Nullable Object> values;
    private final int size;

    Padded(List<? extends @Nullable Object> values, int size) {
      this.values = values;
      this.size = size;
    }

    @Override
    public @Nullable Object get(int row) {
      return row < values.size() ? values.get(row) : null;
    }

    @Override
    public int size() {
      return size;
    }
  }
}
