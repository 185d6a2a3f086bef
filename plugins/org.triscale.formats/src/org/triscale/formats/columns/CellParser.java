package org.triscale.formats.columns;

import org.triscale.layers.ColumnRole.Kind;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrases;

/** Reads one numeric column's cells: a coordinate, with the parts of a split angle, or a sigma. */
final class CellParser {
  private static final Phrases WORDS = Phrases.of(CellParser.class);

  /** Far beyond any coordinate in any unit, yet small enough to square and sum. */
  static final double GREATEST = 1e12;

  /** Software writes this, other runs of nines or -32768 for a height that it lacks. */
  private static final double NO_HEIGHT = -999;

  private final Layout layout;
  private final SetLayout set;
  private final int column;
  private final Kind kind;
  private final boolean angle;
  private final int minutes;
  private final int seconds;
  private final int hemisphere;
  private int marks;
  private int cellsInDegrees;

  CellParser(Layout layout, SetLayout set, int column) {
    this.layout = layout;
    this.set = set;
    this.column = column;
    kind = layout.role(column).kind();
    Crs crs = set.crs();
    angle = Roles.partner(kind) != Kind.OTHER && (crs == null || crs.kind() == Crs.Kind.GEOGRAPHIC);
    minutes = part(column + 1, Kind.MINUTES);
    seconds = minutes < 0 ? -1 : part(column + 2, Kind.SECONDS);
    boolean leading =
        part(Math.min(set.axes().get(0), set.axes().get(1)) - 1, Kind.HEMISPHERE) >= 0;
    hemisphere =
        part(
            leading ? column - 1 : Math.max(column, Math.max(minutes, seconds)) + 1,
            Kind.HEMISPHERE);
  }

  private int part(int at, Kind wanted) {
    return angle && at >= 0 && at < layout.width() && layout.role(at).kind() == wanted ? at : -1;
  }

  int column() {
    return column;
  }

  SetLayout set() {
    return set;
  }

  /** The column's marks, once its first {@code size} values have been read. */
  int marks(double[] values, int size) {
    if (cellsInDegrees == 0) {
      return marks | Columns.BARE;
    }
    int filled = 0;
    for (int row = 0; row < size; row++) {
      filled += Double.isNaN(values[row]) ? 0 : 1;
    }
    return marks | Columns.IN_DEGREES | (filled > cellsInDegrees ? Columns.BARE : 0);
  }

  /** Whether the cell may be blank: a height or a sigma, but not Z. */
  boolean isOptional() {
    Crs crs = set.crs();
    boolean spatial =
        crs != null && (crs.kind() == Crs.Kind.GEOCENTRIC || crs.kind() == Crs.Kind.CARTESIAN);
    return kind.isPrecision() || (Roles.axis(kind) == 2 && !(spatial && kind == Kind.Z));
  }

  /**
   * From here up to {@link #GREATEST}, a plain number is taken as it is; below, {@link #parse}
   * decides.
   */
  double least() {
    if (angle
        && (set.packed() || minutes >= 0 || hemisphere >= 0 || layout.heading(column).negative())) {
      return Double.POSITIVE_INFINITY;
    }
    return isSigma() ? 0 : isOptional() && kind.isCoordinate() ? Math.nextUp(NO_HEIGHT) : -GREATEST;
  }

  private boolean isSigma() {
    return kind.isPrecision()
        && kind != Kind.COVARIANCE_XY
        && kind != Kind.COVARIANCE_XZ
        && kind != Kind.COVARIANCE_YZ;
  }

  /** The value; NaN for an optional one that is missing. */
  double parse(Cells row) {
    double value = number(row, column);
    String text = row.text(column);
    if (isOptional()
        && (RowParser.isMissing(text)
            || text.equalsIgnoreCase("nan")
            || (kind.isCoordinate() && isPlaceholder(value)))) {
      return Double.NaN;
    } else if (angle && !text.isEmpty()) {
      return angle(row, value);
    } else if (!(Math.abs(value) <= GREATEST)) {
      throw notANumber(row, column);
    } else if (isSigma() && value < 0) {
      throw fault("cell.negative", row, column);
    }
    return value;
  }

  private static boolean isPlaceholder(double height) {
    return height == -32768
        || height <= -99999
        || (height <= NO_HEIGHT && Numbers.exact(height).matches("-9+(\\.9+)?"));
  }

  private double number(Cells row, int at) {
    if (!Double.isNaN(row.number(at))) {
      return row.number(at);
    }
    String text = SampleRow.withoutRemark(row.text(at));
    return layout.style().parse(isInMetres() ? SampleRow.withoutMetres(text) : text);
  }

  private boolean isInMetres() {
    Crs crs = set.crs();
    if (kind == Kind.HEIGHT_FEET || kind == Kind.HEIGHT_METRES) {
      return kind == Kind.HEIGHT_METRES;
    }
    HeaderUnit unit = layout.heading(column).unit();
    HeaderUnit shared = layout.heading(set.axes().get(0)).unit();
    if (unit == HeaderUnit.NONE && shared.isLength() && shared != HeaderUnit.KILOMETRE) {
      unit = shared;
    }
    return unit == HeaderUnit.METRE
        || (unit == HeaderUnit.NONE
            && (crs == null || (crs.unit().factor() == 1 && crs.heightUnit().factor() == 1)));
  }

  private double angle(Cells row, double number) {
    AngleText text =
        Double.isNaN(number)
            ? AngleText.parse(row.text(column))
            : new AngleText(number, false, (char) 0);
    if (text == null || Math.abs(text.value()) > GREATEST) {
      throw notANumber(row, column);
    }
    double value = text.value();
    if (minutes >= 0) {
      if (value != Math.rint(value)) {
        throw fault("cell.angle", row, column);
      }
      value =
          Math.copySign(
              AngleText.join(Math.abs(value), sixtieths(row, minutes), sixtieths(row, seconds)),
              value);
    } else if (set.packed() && !text.inDegrees()) {
      if (!set.notation().allows(value)) {
        throw fault("cell.packed", row, column);
      }
      value = set.notation().decode(value);
    }
    cellsInDegrees += minutes >= 0 || set.packed() || text.inDegrees() ? 1 : 0;
    char letter = letter(row, text);
    if (letter == 0) {
      if (hemisphere >= 0) {
        throw fault("cell.hemisphere", row, hemisphere);
      }
      return layout.heading(column).negative() ? -Math.abs(value) : value;
    }
    boolean northSouth = letter == 'N' || letter == 'S';
    boolean negative = letter == 'S' || letter == 'W';
    if ((kind != Kind.X && kind != Kind.Y && northSouth != (Roles.axis(kind) == 1))
        || (value < 0 && !negative)) {
      throw fault("cell.hemisphere", row, hemisphere < 0 ? column : hemisphere);
    }
    marks |= northSouth ? Columns.NORTH_SOUTH : Columns.EAST_WEST;
    return negative ? -Math.abs(value) : value;
  }

  /** The hemisphere: in a column of its own, with the degrees, or after the last part. */
  private char letter(Cells row, AngleText degrees) {
    if (hemisphere >= 0) {
      return AngleText.hemisphere(row.text(hemisphere));
    }
    AngleText last = minutes < 0 ? null : AngleText.parse(row.text(Math.max(minutes, seconds)));
    return last == null || last.hemisphere() == 0 ? degrees.hemisphere() : last.hemisphere();
  }

  private double sixtieths(Cells row, int at) {
    double value = at < 0 ? 0 : number(row, at);
    AngleText lettered = Double.isNaN(value) ? AngleText.parse(row.text(at)) : null;
    if (lettered != null && lettered.hemisphere() != 0 && at == Math.max(minutes, seconds)) {
      value = Math.abs(lettered.value());
    }
    if (!(value >= 0 && value < 60)) {
      throw fault("cell.angle", row, at);
    }
    return value;
  }

  private InputException notANumber(Cells row, int at) {
    String text = row.text(at);
    if (text.isEmpty()) {
      return fault("cell.blank", row, at);
    } else if (Math.abs(NumberStyle.ANY.parse(text)) <= GREATEST) {
      return fault("cell.ambiguous", row, at);
    }
    return fault(
        angle && (text.contains("°") || text.contains(":")) ? "cell.angle" : "cell.number",
        row,
        at);
  }

  private InputException fault(String key, Cells row, int at) {
    String text = row.text(at);
    String shown = text.length() > 60 ? text.substring(0, 60) + "…" : text;
    return new InputException(
        WORDS.get(
            key,
            set.side().flag(""),
            RowParser.place(layout, row),
            layout.describe(at),
            shown,
            set.notation().pattern()),
        row.line());
  }
}
