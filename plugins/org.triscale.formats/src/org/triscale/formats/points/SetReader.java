package org.triscale.formats.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.columns.Columns;
import org.triscale.formats.columns.HeaderUnit;
import org.triscale.formats.columns.Layout;
import org.triscale.formats.columns.SetLayout;
import org.triscale.formats.columns.Sheet.Form;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.ColumnRole.Kind;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.Decoding;
import org.triscale.layers.Decoding.Order;
import org.triscale.layers.Decoding.ZoneNumbers;
import org.triscale.layers.LayerFactory;
import org.triscale.layers.Obstacle;
import org.triscale.layers.PointNames;
import org.triscale.layers.Precision;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.ReadOptions.Angles;
import org.triscale.layers.Reading;
import org.triscale.layers.SetColumns;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.Unit;
import org.triscale.layers.crs.geoid.Geoid;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** Makes a {@link CoordinateSet} of parsed columns, with every reading that they allow. */
final class SetReader {
  private static final Phrases WORDS = Phrases.of(SetReader.class);

  private final Layout layout;
  private final SetLayout set;
  private final Columns columns;
  private final PointNames names;
  private final SetUnits units;
  private final SigmaColumns sigmas;
  private final double[][] axes = new double[3][];
  private final Kind firstKind;
  private final Crs crs;
  private final Phrase label;
  private final List<Notice> common = new ArrayList<>();
  private final SetColumns shared;

  SetReader(
      Layout layout,
      SetLayout set,
      Columns columns,
      PointNames names,
      @Nullable Geoid geoid,
      MotionColumns motion,
      @Nullable Phrase obstacle) {
    this.layout = layout;
    this.set = set;
    this.columns = columns;
    this.names = names;
    for (int axis = 0; axis < 3; axis++) {
      int column = set.axes().get(axis);
      axes[axis] = column < 0 ? new double[columns.size()] : columns.numbers(column);
      if (column < 0) {
        Arrays.fill(axes[axis], Double.NaN);
      }
    }
    firstKind = layout.role(set.axes().get(0)).kind();
    units = new SetUnits(layout, set, columns);
    Crs known = set.crs();
    crs =
        units.withHeights(
            known != null ? known : areAngles() || seemAngles() ? Crs.WGS84 : Crs.CARTESIAN);
    String name = String.valueOf(layout.file().getFileName());
    label =
        layout.sets().size() == 1
            ? Phrase.literal(name)
            : WORDS.get(set.second() ? "set.second" : "set.first", name);
    sigmas = new SigmaColumns(layout, set);
    Precision precision = sigmas.precision(columns, units.sigmaMetres(crs), isSpatial());
    if (precision == null && sigmas.first() >= 0) {
      Phrase column = layout.describe(sigmas.first());
      common.add(
          new Notice(
              "sigmas-unused",
              WORDS.get("sigmas.incomplete", label, column, set.side().flag("columns"))));
    }
    int errors = layout.unusedErrors(set);
    if (precision == null && errors >= 0) {
      Phrase text =
          WORDS.get("sigmas.errors", label, layout.describe(errors), set.side().flag("columns"));
      common.add(new Notice("sigmas-unused", text));
    }
    int third = set.axes().get(2);
    boolean complete = third >= 0 && !columns.has(third, Columns.GAPS) && !has(Columns.GAPS);
    shared =
        new SetColumns(
            layout.file(),
            names,
            axes,
            complete,
            precision,
            geoid,
            motion.motion(),
            obstacle == null ? obstacle(geoid) : Obstacle.of("obstacle", obstacle));
    common.addAll(motion.notices());
    if (!isSpatial() && third >= 0) {
      common.addAll(new HeightNotices(layout, set, label).of(axes[2], crs, geoid));
    }
  }

  /** The set under its likeliest reading. */
  CoordinateSet read() {
    List<Reading> readings = new ArrayList<>();
    List<AngleEvidence> notations = notations();
    for (boolean swapped : orders()) {
      Order order = swapped ? Order.NORTH_FIRST : Order.EAST_FIRST;
      for (AngleEvidence angles : notations) {
        boolean againstHeader =
            angles.notation() == Angles.PACKED && units.named(0) != HeaderUnit.NONE;
        boolean exchangedFrame = swapped && isSpatial() && set.crs() != null;
        readings.add(
            reading(crs, order, angles, angles.strong() && !againstHeader && !exchangedFrame));
        if (units.areHeightsOpen(crs)) {
          readings.add(reading(crs.withHeightUnit(Unit.METRE), order, angles, false));
        }
      }
    }
    if (set.crs() != null && !isSpatial()) {
      readings = AreaEvidence.rank(shared, readings, label, layout.form() == Form.CASS);
    }
    return LayerFactory.coordinates(shared, readings.get(0), List.copyOf(readings));
  }

  /** The set under the reading that an earlier part of the same file has settled. */
  CoordinateSet readAs(Reading earlier) {
    Decoding old = earlier.decoding();
    int east = old.order().column(0);
    ZonePrefix prefix = ZonePrefix.of(earlier.crs(), axes[east], old.scales().get(east));
    boolean rezoned = prefix.mixed() || prefix.crs().zonePrefix() != earlier.crs().zonePrefix();
    Obstacle broken =
        old.angles() != Angles.DEGREES && has(Columns.IN_DEGREES)
            ? Obstacle.of("angles.mixed", label)
            : brokenRow(AngleEvidence.firstBreak(old.angles(), axes[0], axes[1]));
    Reading same =
        new Reading(
            earlier.crs(),
            new Decoding(
                old.order(),
                old.angles(),
                rezoned ? ZoneNumbers.REPLACED : ZoneNumbers.KEPT,
                old.scales()),
            true,
            earlier.options(),
            List.of(),
            foreignZone(prefix, east),
            broken);
    return LayerFactory.coordinates(shared, same, List.of(same));
  }

  private boolean isSpatial() {
    return crs.kind() == Crs.Kind.GEOCENTRIC || crs.kind() == Crs.Kind.CARTESIAN;
  }

  private boolean has(int mark) {
    return columns.has(set.axes().get(0), mark) || columns.has(set.axes().get(1), mark);
  }

  private boolean areAngles() {
    return firstKind == Kind.LONGITUDE
        || has(Columns.IN_DEGREES | Columns.NORTH_SOUTH | Columns.EAST_WEST);
  }

  /** Small numbers that keep together are angles; those of a local frame spread around 0. */
  private boolean seemAngles() {
    for (int row : AreaEvidence.spread(columns.size())) {
      for (int axis = 0; axis < 2; axis++) {
        if (Math.abs(axes[axis][row]) > 360 || Math.abs(axes[axis][row] - axes[axis][0]) > 40) {
          return false;
        }
      }
    }
    return Math.min(Math.abs(axes[0][0]), Math.abs(axes[1][0])) <= 90
        && axes[0][0] != Math.rint(axes[0][0]);
  }

  private @Nullable Obstacle obstacle(@Nullable Geoid geoid) {
    String key = null;
    if (set.crs() == null) {
      key =
          crs.kind() == Crs.Kind.GEOGRAPHIC
              ? "crs.unknown.angles"
              : set.atEarthRadius() ? "crs.unknown.flat" : "crs.unknown";
    } else if (crs.kind() != Crs.Kind.GEOGRAPHIC && areAngles()) {
      key = "crs.angles";
    } else if (crs.kind() == Crs.Kind.GEOCENTRIC && !set.atEarthRadius()) {
      key = "crs.notGeocentric";
    } else if (!isSpatial() && set.atEarthRadius() && set.tall()) {
      key = "crs.geocentric";
    } else if (units.hasUnknownFoot(crs)) {
      key = "unit.foot";
    } else if (isSpatial() && geoid != null) {
      key = "geoid.spatial";
    } else if (hasDoubtfulMixture()) {
      key = "angles.mixed";
    }
    return key == null ? null : Obstacle.of(key, label, crs.label());
  }

  /** Whether the first horizontal column may be north, the likelier answer first. */
  private List<Boolean> orders() {
    boolean geometry = layout.form() == Form.FEATURES && set.axes().get(0) == layout.width() - 3;
    if (firstKind != Kind.X
        || geometry
        || (crs.kind() == Crs.Kind.GEOCENTRIC && set.crs() != null)) {
      return List.of(false);
    } else if (isSpatial() && set.crs() != null) {
      // A local frame's x is east unless a fit in the plane shows otherwise.
      return layout.hasFixedRoles() ? List.of(false) : List.of(false, true);
    } else if (has(Columns.NORTH_SOUTH | Columns.EAST_WEST)) {
      return List.of(
          columns.has(set.axes().get(0), Columns.NORTH_SOUTH)
              || columns.has(set.axes().get(1), Columns.EAST_WEST));
    }
    double first = Math.abs(axes[0][0]);
    double second = Math.abs(axes[1][0]);
    if (set.crs() == null) {
      // For display only: a northing has seven digits, an easting six, or eight with its zone.
      return List.of(
          crs.kind() == Crs.Kind.GEOGRAPHIC
              ? first <= 90
              : first > 1e6 && first < 1e7 && (second < 1e6 || second > 1e7));
    }
    boolean lettered = layout.heading(set.axes().get(0)).kind() == Kind.X;
    boolean north =
        crs.kind() == Crs.Kind.GEOGRAPHIC
            ? !lettered
            : crs.axes().northFirst() && layout.form() != Form.CASS;
    return List.of(north, !north);
  }

  /** Whether bare numbers stand among angles with symbols, and might not be decimal degrees. */
  private boolean hasDoubtfulMixture() {
    if (crs.kind() != Crs.Kind.GEOGRAPHIC
        || set.options().angles() != null
        || !has(Columns.IN_DEGREES)
        || !has(Columns.BARE)) {
      return false;
    }
    HeaderUnit named = units.named(0);
    if (crs.unit().factor() != 1
        || (named.isAngle() && named.size() != 1 && named != HeaderUnit.GRAD)) {
      return true;
    }
    AngleEvidence packed = AngleEvidence.of(Angles.PACKED, axes[0], axes[1]);
    return named == HeaderUnit.NONE && packed != null && packed.strong();
  }

  /** The notations that the angles may be in, the likelier first. */
  private List<AngleEvidence> notations() {
    HeaderUnit named = units.named(0);
    if (set.crs() == null
        || crs.kind() != Crs.Kind.GEOGRAPHIC
        || crs.unit().factor() != 1
        || set.options().angles() != null
        || (layout.form() == Form.FEATURES && set.axes().get(0) == layout.width() - 3)
        || has(Columns.IN_DEGREES)
        || (named.isAngle() && named.size() != 1 && named != HeaderUnit.GRAD)) {
      return List.of(AngleEvidence.DECIMAL);
    }
    return AngleEvidence.weigh(axes[0], axes[1]);
  }

  private @Nullable Obstacle brokenRow(AngleEvidence angles) {
    int row = angles.brokenRow();
    if (row < 0) {
      return null;
    }
    String value = Numbers.exact(angles.brokenValue());
    return Obstacle.of(
        "angles.broken",
        label,
        LayerFactory.line(names, row),
        names.get(row),
        value,
        angles.notation().pattern());
  }

  private Reading reading(Crs given, Order order, AngleEvidence angles, boolean likely) {
    List<Double> scales = units.scales(given);
    int east = order.column(0);
    ZonePrefix prefix = ZonePrefix.of(given, axes[east], scales.get(east));
    List<ColumnRole> roles = roles(given, order == Order.NORTH_FIRST);
    List<Notice> notices = new ArrayList<>();
    notices.add(Notice.remark(summary(roles, given)));
    if (prefix.mixed() || prefix.crs().zonePrefix() != given.zonePrefix()) {
      String key =
          prefix.mixed()
              ? "prefix.mixed"
              : prefix.crs().zonePrefix() == 0 ? "prefix.absent" : "prefix.present";
      notices.add(
          new Notice(
              "zone-prefix",
              WORDS.get(key, label, given.label(), given.zonePrefix(), prefix.crs().zonePrefix())));
    }
    Angles notation = angles.isPacked() ? angles.notation() : set.notation();
    if (notation != Angles.DEGREES && set.options().angles() == null) {
      Phrase text =
          WORDS.get(
              "read.packed", label, set.side().flag("angles"), notation.pattern(), notation.word());
      notices.add(new Notice("angles-packed", text));
    }
    if (units.areHeightsOpen(crs)) {
      notices.add(
          Notice.remark(
              WORDS.get(
                  given.heightUnit().factor() == 1 ? "heights.metres" : "heights.grid", label)));
    }
    if (scales.get(0) != 1 && units.named(0) != HeaderUnit.NONE) {
      notices.add(Notice.remark(WORDS.get("read.unit", label, layout.header(set.axes().get(0)))));
    }
    notices.addAll(common);
    ReadOptions options =
        set.options()
            .withSecond(null)
            .withColumns(roles)
            .withNameField(null)
            .withAngles(angles(notation));
    options = options.withCrs(set.crs() == null ? null : prefix.crs());
    return new Reading(
        prefix.crs(),
        new Decoding(
            order,
            angles.notation(),
            prefix.mixed() ? ZoneNumbers.REPLACED : ZoneNumbers.KEPT,
            scales),
        likely,
        options,
        List.copyOf(notices),
        foreignZone(prefix, east),
        brokenRow(angles));
  }

  /** The columns, unless the format leaves no choice, and the CRS. */
  private Phrase summary(List<ColumnRole> roles, Crs given) {
    StringJoiner used = new StringJoiner(", ");
    for (int column = 0; column < roles.size() && layout.form() == Form.FEATURES; column++) {
      if (column < roles.size() - 3 && roles.get(column).kind() != Kind.OTHER) {
        used.add(layout.header(column) + " = " + roles.get(column).token());
      }
    }
    String columnList = layout.form() == Form.FEATURES ? used.toString() : ColumnRole.format(roles);
    Phrase system = set.crs() == null ? WORDS.get("crs.none") : given.label();
    boolean plain = layout.hasFixedRoles() || columnList.isEmpty();
    return WORDS.get(plain ? "read.crs" : "read.columns", label, system, columnList);
  }

  private @Nullable Angles angles(Angles notation) {
    if (notation != Angles.DEGREES) {
      return notation;
    }
    boolean degrees =
        set.crs() != null
            && crs.kind() == Crs.Kind.GEOGRAPHIC
            && units.scales(crs).get(0) * crs.unit().factor() == 1;
    return degrees ? Angles.DEGREES : set.options().angles();
  }

  private @Nullable Obstacle foreignZone(ZonePrefix prefix, int east) {
    int row = prefix.foreignRow();
    return row < 0
        ? null
        : Obstacle.of(
            "prefix.foreign",
            label,
            LayerFactory.line(names, row),
            names.get(row),
            Numbers.exact(axes[east][row]),
            crs.label());
  }

  /** This set's roles alone, with x and y by their true names. */
  private List<ColumnRole> roles(Crs given, boolean swapped) {
    boolean resolved = set.crs() != null && (!isSpatial() || swapped);
    boolean geographic = crs.kind() == Crs.Kind.GEOGRAPHIC;
    List<ColumnRole> roles = new ArrayList<>();
    for (int column = 0; column < layout.width(); column++) {
      ColumnRole role = layout.role(column);
      Kind kind = role.kind().isOfSet() && role.second() != set.second() ? Kind.OTHER : role.kind();
      int axis = set.axes().indexOf(column);
      if (resolved && axis == 2) {
        kind =
            !units.areHeightsOpen(crs)
                ? kind == Kind.Z ? Kind.HEIGHT : kind
                : given.heightUnit().factor() == 1 ? Kind.HEIGHT_METRES : Kind.HEIGHT_FEET;
      } else if (resolved && axis >= 0) {
        kind =
            (axis == 0) != swapped
                ? geographic ? Kind.LONGITUDE : Kind.EAST
                : geographic ? Kind.LATITUDE : Kind.NORTH;
      } else if (resolved) {
        kind = sigmas.local(kind, column, swapped);
      }
      roles.add(ColumnRole.of(kind));
    }
    return roles;
  }
}
