package org.triscale.formats.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.columns.Layout;
import org.triscale.formats.columns.SetLayout;
import org.triscale.formats.common.DecimalYears;
import org.triscale.layers.Attributes;
import org.triscale.layers.LayerFactory;
import org.triscale.layers.Motion;
import org.triscale.layers.PointNames;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Texts;

/**
 * Finds the epochs and velocities among a file's attributes, by their headers. Velocities count
 * only beside an epoch, since surveyors also write vx and vy for residuals.
 */
final class MotionColumns {
  private static final Phrases WORDS = Phrases.of(MotionColumns.class);

  /** No plate moves this many metres a year, so larger velocities without a unit are in mm. */
  private static final double FASTEST_PLATE = 0.3;

  private static final String AXIS = "(x|y|z|east|north|up|e|n|u|h)";
  private static final Pattern EPOCH =
      Pattern.compile(
          "(?:ref|reference|coord|coordinate|参考)?(?:epoch|epoche|历元)([12]?)(?:years?|yr|a)?");
  private static final Pattern VELOCITY =
      Pattern.compile(
          "(?:(?:v|vel|velocity|速度)"
              + AXIS
              + "|"
              + AXIS
              + "(?:vel|velocity|dot|rate|速度))"
              + "([12]?)(?:(mm|cm|m)(?:per)?(?:y|yr|year|a|年)?)?");

  private final Layout layout;
  private final SetLayout set;
  private final PointNames names;

  /** By "epoch" or an axis's letter, followed by the side's number if the header has one. */
  private final Map<String, Attributes.Column> found = new HashMap<>();

  private final Map<String, String> units = new HashMap<>();
  private final List<Notice> notices = new ArrayList<>();
  private final @Nullable Motion motion;

  MotionColumns(Layout layout, SetLayout set, PointNames names, List<Attributes.Column> columns) {
    this.layout = layout;
    this.set = set;
    this.names = names;
    for (Attributes.Column column : columns) {
      String key = column.name().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
      Matcher epoch = EPOCH.matcher(key);
      Matcher rate = VELOCITY.matcher(key);
      if (epoch.matches()) {
        found.putIfAbsent("epoch" + epoch.group(1), column);
      } else if (rate.matches()) {
        String axis = (rate.group(1) == null ? rate.group(2) : rate.group(1)).substring(0, 1);
        found.putIfAbsent(axis.replace('h', 'u') + rate.group(3), column);
        units.put(column.name(), rate.group(4) == null ? "" : rate.group(4));
      }
    }
    motion = read();
  }

  @Nullable Motion motion() {
    return motion;
  }

  /** What was done with the columns, and which points could not be moved. */
  List<Notice> notices() {
    return notices;
  }

  /** The attributes, in which a point that was moved has its new epoch. */
  List<Attributes.Column> updated(List<Attributes.Column> columns) {
    Attributes.Column old = epochColumn();
    if (motion == null || old == null || motion.wanted() == null || motion.velocities() == null) {
      return columns;
    }
    boolean numbers = old.type() == Double.class;
    List<@Nullable Object> values = new ArrayList<>();
    for (int row = 0; row < old.values().size(); row++) {
      Object value = motion.canMove(row) ? motion.wanted() : old.values().get(row);
      values.add(numbers || value == null ? value : Texts.textOf(value));
    }
    Attributes.Column fresh =
        new Attributes.Column(old.name(), numbers ? Double.class : String.class, values);
    return columns.stream().map(each -> each.name().equals(old.name()) ? fresh : each).toList();
  }

  /** One epoch for both sides of a row says nothing about the time between them. */
  private Attributes.@Nullable Column epochColumn() {
    return layout.sets().size() == 1 ? column("epoch") : found.get("epoch" + sideNumber());
  }

  private String sideNumber() {
    return set.second() ? "2" : "1";
  }

  private Attributes.@Nullable Column column(String key) {
    return layout.sets().size() == 1
        ? found.get(key)
        : found.getOrDefault(key + sideNumber(), found.get(key));
  }

  private @Nullable Motion read() {
    Attributes.Column times = epochColumn();
    if (times == null) {
      return null;
    }
    double[] epochs =
        times.values().stream().mapToDouble(v -> DecimalYears.parse(Texts.textOf(v))).toArray();
    if (Arrays.stream(epochs).allMatch(Double::isNaN)) {
      return null;
    }
    // On a map grid, vx and vy might run along either of the grid's axes.
    Crs crs = set.crs();
    boolean grid = crs != null && crs.kind() == Crs.Kind.PROJECTED;
    boolean local = grid || column("x") == null || column("y") == null || column("z") == null;
    List<Attributes.Column> rates = new ArrayList<>();
    for (String axis : local ? List.of("e", "n", "u") : List.of("x", "y", "z")) {
      Attributes.Column rate = column(axis);
      if (rate != null) {
        rates.add(rate);
      } else if (!axis.equals("u")) {
        return new Motion(epochs, null, false, null);
      }
    }
    Motion read = new Motion(epochs, velocities(rates), local, set.options().epoch());
    warnOfUnmoved(read);
    return read;
  }

  private double[][] velocities(List<Attributes.Column> rates) {
    double[][] values = new double[3][names.size()];
    for (int axis = 0; axis < rates.size(); axis++) {
      for (int row = 0; row < names.size(); row++) {
        values[axis][row] = number(rates.get(axis), row);
      }
    }
    String stated =
        rates.stream()
            .map(rate -> units.getOrDefault(rate.name(), ""))
            .reduce("", MotionColumns::first);
    String usual = first(stated, medianSpeed(values) > FASTEST_PLATE ? "mm" : "m");
    for (int axis = 0; axis < rates.size(); axis++) {
      double metres =
          switch (first(units.getOrDefault(rates.get(axis).name(), ""), usual)) {
            case "mm" -> 1e-3;
            case "cm" -> 1e-2;
            default -> 1;
          };
      values[axis] = Arrays.stream(values[axis]).map(value -> value * metres).toArray();
    }
    Double wanted = set.options().epoch();
    if (wanted != null && !layout.hasFixedRoles()) {
      String headers = String.join(", ", rates.stream().map(Attributes.Column::name).toList());
      notices.add(
          Notice.remark(WORDS.get("motion.moved", name(), Motion.format(wanted), headers, usual)));
    }
    return values;
  }

  private static String first(String unit, String otherwise) {
    return unit.isEmpty() ? otherwise : unit;
  }

  private static double medianSpeed(double[][] values) {
    double[] speeds =
        IntStream.range(0, values[0].length)
            .mapToDouble(i -> Math.hypot(Math.hypot(values[0][i], values[1][i]), values[2][i]))
            .filter(speed -> speed > 0)
            .sorted()
            .toArray();
    return speeds.length == 0 ? 0 : speeds[speeds.length / 2];
  }

  private double number(Attributes.Column column, int row) {
    String text = Texts.textOf(column.values().get(row)).replace(',', '.').replace('−', '-');
    if (text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
      return Double.parseDouble(text);
    } else if (set.options().epoch() == null || text.chars().noneMatch(Character::isDigit)) {
      return Double.NaN;
    }
    int line = LayerFactory.line(names, row);
    throw new InputException(
        WORDS.get("motion.number", layout.file(), line, column.name(), text), line);
  }

  /** A station file has moved its points already, and has said which it could not move. */
  private void warnOfUnmoved(Motion read) {
    Double wanted = read.wanted();
    if (wanted == null || layout.hasFixedRoles()) {
      return;
    }
    int[] rows =
        IntStream.range(0, names.size())
            .filter(row -> !(Math.abs(read.epoch(row) - wanted) <= Motion.SAME_EPOCH))
            .toArray();
    if (rows.length > 0) {
      notices.add(
          new Notice(
              "no-velocity",
              WORDS.get(
                  "motion.unmoved",
                  name(),
                  Motion.format(wanted),
                  rows.length,
                  names.brief(rows))));
    }
  }

  private String name() {
    return String.valueOf(layout.file().getFileName());
  }
}
