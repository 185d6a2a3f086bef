package org.triscale.formats.rewrite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.triscale.formats.columns.Cells;
import org.triscale.formats.columns.HeaderUnit;
import org.triscale.formats.columns.Heading;
import org.triscale.formats.columns.Layout;
import org.triscale.formats.columns.SetLayout;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.LayerFactory;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Reading;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.Unit;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** Decides which column takes each new coordinate, in which form, and under which header. */
final class CoordinateColumns {
  private static final Phrases WORDS = Phrases.of(CoordinateColumns.class);
  private static final int MILLIMETRES = 3;
  private static final int MOST_LENGTH_DECIMALS = 6;
  private static final int MOST_ANGLE_DECIMALS = 12;

  /** About a decimetre. Angles with fewer places are round figures, and no fixed format. */
  private static final int COARSE_ANGLE_DECIMALS = 6;

  /** A degree is about 100 km, so an angle needs six places more than a length in metres. */
  private static final int ANGLE_EXTRA = 6;

  /** A header such as X54 or "B (WGS84)" names the old datum. */
  private static final Pattern NAMES_A_DATUM =
      Pattern.compile("(?i)\\d\\d|wgs|etrs|itrf|cgcs|osgb|北京|西安");

  private final Layout layout;
  private final OutputAxes output;
  private final Crs crs;
  private final boolean levelled;
  private final NumberText text;

  /** For east, north and height as they were read: the column, or -1, and its unit in the CRS's. */
  private final int[] read = new int[3];

  private final double[] scales = new double[3];
  private final List<AngleCells> angles = new ArrayList<>();
  private final IntSummaryStatistics horizontalDecimals = new IntSummaryStatistics();
  private final IntSummaryStatistics heightDecimals = new IntSummaryStatistics();

  /** The column of each new coordinate. */
  private final int[] written;

  private final boolean sameAxes;

  CoordinateColumns(Layout layout, CoordinateSet coordinates, Side side, OutputAxes output) {
    this.layout = layout;
    this.output = output;
    crs = coordinates.crs();
    text = new NumberText(layout.style().decimal() == ',' ? ',' : '.');
    SetLayout set = layout.sets().get(side == Side.TARGET ? layout.sets().size() - 1 : 0);
    levelled = set.options().geoid() != null;
    Reading reading = LayerFactory.reading(coordinates);
    ReadOptions.Angles notation =
        Objects.requireNonNullElse(reading.options().angles(), set.notation());
    for (int axis = 0; axis < 3; axis++) {
      int inFile = reading.swapped() && axis < 2 ? 1 - axis : axis;
      read[axis] = set.axes().get(inFile);
      scales[axis] = reading.decoding().scales().get(inFile);
      if (axis < 2 && crs.kind() == Crs.Kind.GEOGRAPHIC) {
        angles.add(AngleCells.of(layout, set, read[axis], notation, text));
      }
    }
    boolean compass = !crs.isSpatial() || layout.role(read[0]).kind() != ColumnRole.Kind.X;
    sameAxes =
        compass == output.compass()
            && angles.isEmpty() != output.areAngles()
            && isGeocentric(crs) == isGeocentric(output.crs());
    written = read.clone();
    if (compass && !output.compass()) {
      Arrays.sort(written, 0, 2);
    }
    if (read[2] < 0 && isGeocentric(output.crs())) {
      throw new InputException(WORDS.get("noThirdColumn", layout.file()));
    } else if (!keepsForm(0) && angles.stream().anyMatch(AngleCells::isSplit)) {
      throw new InputException(WORDS.get("splitAngles", layout.file(), output.crs().label()));
    }
  }

  private static boolean isGeocentric(Crs crs) {
    return crs.kind() == Crs.Kind.GEOCENTRIC;
  }

  /**
   * Whether an axis has the same kind and unit on both sides, so that its cells keep their form.
   */
  boolean keepsForm(int axis) {
    if (axis == 2) {
      return isGeocentric(crs) == isGeocentric(output.crs())
          && crs.heightUnit().factor() == output.crs().heightUnit().factor();
    }
    return angles.isEmpty() != output.areAngles()
        && crs.unit().factor() == output.crs().unit().factor();
  }

  /** The columns whose number format no longer suits their values. */
  Set<Integer> reformatted() {
    return angles.isEmpty() != output.areAngles() ? Set.of() : Set.of(written[0], written[1]);
  }

  /** The columns that hold coordinates. */
  List<Integer> all() {
    List<Integer> columns = new ArrayList<>();
    angles.forEach(angle -> columns.addAll(angle.columns()));
    Arrays.stream(read)
        .filter(column -> column >= 0 && !columns.contains(column))
        .forEach(columns::add);
    return columns;
  }

  /** Learns the decimal places of a point's row. */
  void survey(Cells row) {
    for (int axis = 0; axis < 2; axis++) {
      horizontalDecimals.accept(
          angles.isEmpty() ? text.decimals(row.text(read[axis])) : angles.get(axis).places(row));
    }
    if (read[2] >= 0 && NumberText.hasDigit(row.text(read[2]))) {
      heightDecimals.accept(text.decimals(row.text(read[2])));
    }
  }

  /** A column written to fixed places keeps them. Any other gets millimetres at least. */
  private static int lengthDecimals(IntSummaryStatistics found) {
    boolean fixed = found.getMin() == found.getMax() && found.getMax() > 0;
    return Math.min(
        MOST_LENGTH_DECIMALS, fixed ? found.getMax() : Math.max(MILLIMETRES, found.getMax()));
  }

  private int decimals(int axis) {
    if (axis == 2) {
      return lengthDecimals(heightDecimals);
    } else if (angles.isEmpty()) {
      int length = lengthDecimals(horizontalDecimals);
      return output.areAngles() ? Math.max(MILLIMETRES, length) + ANGLE_EXTRA : length;
    } else if (keepsForm(axis)) {
      int most = horizontalDecimals.getMax();
      boolean fixed = horizontalDecimals.getMin() == most && most >= COARSE_ANGLE_DECIMALS;
      return Math.min(
          MOST_ANGLE_DECIMALS, fixed ? most : Math.max(MILLIMETRES + ANGLE_EXTRA, most));
    }
    return MILLIMETRES + (output.areAngles() ? ANGLE_EXTRA : 0);
  }

  /** Whether the file's own decimal places round a position by centimetres or more. */
  boolean roundsCoarsely() {
    return decimals(0) <= (output.areAngles() ? COARSE_ANGLE_DECIMALS : 1) || decimals(2) <= 1;
  }

  /** The changes that put a point's new coordinates into its row. */
  SortedMap<Integer, UnaryOperator<String>> changes(Cells row, double[] old, double[] now) {
    SortedMap<Integer, UnaryOperator<String>> changes = new TreeMap<>();
    for (int axis = 0; axis < 3; axis++) {
      int column = written[axis];
      int decimals = decimals(axis);
      double value = keepsForm(axis) ? now[axis] / scales[axis] : now[axis];
      if (axis == 2
          && (column < 0 || Double.isNaN(value) || !NumberText.hasDigit(row.text(column)))) {
        if (isGeocentric(output.crs())) {
          throw new InputException(WORDS.get("noThirdColumn", layout.file()), row.line());
        }
      } else if (!keepsForm(axis)) {
        changes.put(column, cell -> text.format(value, decimals));
      } else if (axis == 2 || angles.isEmpty()) {
        changes.put(column, cell -> text.replace(cell, value, decimals));
      } else {
        // A file that counts longitudes from 0° to 360° goes on doing so.
        double turn = 360 / crs.unit().factor();
        double angle =
            (now[axis] + turn * Math.rint((old[axis] - now[axis]) / turn)) / scales[axis];
        if (!angles.get(axis).write(row, old[axis] / scales[axis], angle, decimals, changes)) {
          throw new InputException(
              WORDS.get("unknownForm", layout.file(), row.line(), row.text(column)), row.line());
        }
      }
    }
    return changes;
  }

  /** For each column whose meaning changes, a true header in the language of the old one. */
  SortedMap<Integer, String> newHeaders() {
    SortedMap<Integer, String> headers = new TreeMap<>();
    for (int axis = 0; axis < 3; axis++) {
      int column = written[axis];
      if (column >= 0 && isFalse(axis, column)) {
        boolean chinese = layout.header(column).codePoints().anyMatch(Character::isIdeographic);
        headers.put(
            column,
            name(axis).in(chinese ? Locale.CHINESE : Locale.ENGLISH) + unitSuffix(axis, column));
      }
    }
    return headers;
  }

  private boolean isFalse(int axis, int column) {
    Heading heading = layout.heading(column);
    if (NAMES_A_DATUM.matcher(layout.header(column)).find()
        && heading.unit() != HeaderUnit.PACKED) {
      return true;
    } else if (!keepsForm(axis) && heading.unit() != HeaderUnit.NONE) {
      return true;
    } else if (axis < 2) {
      return !sameAxes;
    }
    return isGeocentric(crs) != isGeocentric(output.crs())
        || (heading.isEllipsoidal() && output.levelled())
        || (heading.isLevelled() && levelled && !output.levelled());
  }

  private Phrase name(int axis) {
    if (!output.compass()) {
      return Phrase.literal("xyz".substring(axis, axis + 1));
    } else if (axis == 2) {
      return WORDS.get(output.levelled() ? "header.levelled" : "header.height");
    }
    List<String> keys =
        output.areAngles()
            ? List.of("header.longitude", "header.latitude")
            : List.of("header.easting", "header.northing");
    return WORDS.get(keys.get(axis));
  }

  /** A header that named a unit still does. */
  private String unitSuffix(int axis, int column) {
    HeaderUnit named = layout.heading(column).unit();
    if (named == HeaderUnit.NONE) {
      return "";
    }
    double size =
        (axis == 2 ? output.crs().heightUnit() : output.crs().unit()).factor()
            * (keepsForm(axis) ? scales[axis] : 1);
    if (axis < 2 && output.areAngles()) {
      return size == 1 ? "(deg)" : "";
    } else if (size == Unit.US_SURVEY_FOOT.factor()) {
      return "(usft)";
    }
    return Map.of(1.0, "(m)", 1e3, "(km)", 1e-3, "(mm)", Unit.FOOT.factor(), "(ft)")
        .getOrDefault(size, "");
  }
}
