package org.triscale.formats.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.columns.Sheet.Form;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.ColumnRole.Kind;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;

/** Settles every column's role: from the options, else the format, the header or the values. */
final class RoleGuess {
  private static final Phrases WORDS = Phrases.of(RoleGuess.class);

  /** So many first rows are hardly the whole file. */
  private static final int LONG_SAMPLE = 50;

  private final Sheet sheet;
  private final Body body;
  private final ReadOptions options;
  private final ReadOptions second;
  private final Side side;
  private final List<Heading> headings = new ArrayList<>();

  RoleGuess(Sheet sheet, Body body, ReadOptions options, Side side) {
    this.sheet = sheet;
    this.body = body;
    this.options = options;
    this.second = options.second() == null ? ReadOptions.NONE : options.second();
    this.side = side;
  }

  /** What the header says of each column; filled by {@link #roles}. */
  List<Heading> headings() {
    return headings;
  }

  ColumnRole[] roles() {
    ColumnRole[] given = Roles.given(options.columns(), second.columns());
    fit(given);
    readHeader();
    ColumnRole[] roles = Roles.none(headings.size());
    System.arraycopy(given, 0, roles, 0, Math.min(given.length, roles.length));
    ColumnRole[] guessed = guessSets();
    if (given.length == 0) {
      roles = guessed;
    } else {
      complete(roles, guessed, false);
      if (options.second() != null) {
        complete(roles, guessed, true);
      }
      checkAxes(roles);
    }
    if (options.columns() == null) {
      markParts(roles);
    }
    chooseName(roles);
    return roles;
  }

  private void fit(ColumnRole[] given) {
    int widest = body.profiles().size();
    for (SampleRow row : body.data()) {
      widest = Math.max(widest, row.texts().size());
    }
    // In a long file, a height or a remark that the user lists may be first filled further down.
    if (body.data().size() >= LONG_SAMPLE) {
      for (; widest < given.length && Roles.partner(given[widest].kind()) == Kind.OTHER; widest++) {
        body.widen(widest + 1);
      }
    }
    for (int column = widest; column < given.length; column++) {
      if (given[column].kind() != Kind.OTHER) {
        throw refusal("columns.long", given.length, widest);
      }
    }
    body.widen(Math.min(given.length, widest));
  }

  private void readHeader() {
    List<String> header = body.header();
    int width = body.profiles().size();
    for (int column = 0; column < width; column++) {
      headings.add(column < header.size() ? HeaderWords.read(header.get(column)) : Heading.UNKNOWN);
    }
    // German R, H: Rechtswert and Hochwert.
    int right = header.indexOf("R");
    if (right >= 0 && header.indexOf("H") == right + 1 && right + 1 < width) {
      headings.set(right, Heading.of(Kind.EAST, 0));
      headings.set(right + 1, Heading.of(Kind.NORTH, 0));
    }
    if (sheet.form() == Form.FEATURES) {
      putGeometryFirst(width - 3);
    } else if (header.indexOf("id") == 0) {
      putTransformedFirst(Math.min(width, header.indexOf("outside_area")));
    }
  }

  /**
   * A transformed list has its coordinates straight after the names. Any others, up to the last
   * column that was added, were copied from the input and are stale.
   */
  private void putTransformedFirst(int end) {
    if (end < 4 || !headings.get(1).isHorizontal() || !headings.get(2).isHorizontal()) {
      return;
    }
    boolean hasHeight = headings.get(3).isVertical();
    for (int column = hasHeight ? 4 : 3; column < end; column++) {
      Heading heading = headings.get(column);
      if (heading.isHorizontal() || heading.isUnknown() || (hasHeight && heading.isVertical())) {
        headings.set(column, Heading.of(Kind.OTHER, 1));
      }
    }
  }

  /** Coordinates among a feature's attributes may be stale; only a height that it lacks counts. */
  private void putGeometryFirst(int x) {
    Profile z = body.profiles().get(x + 2);
    boolean flat = !z.isNumeric() || (z.least() == 0 && z.most() == 0);
    boolean heightFound = false;
    for (int column = 0; column < x; column++) {
      Heading heading = headings.get(column);
      if (flat && heading.isVertical() && body.profiles().get(column).isNumeric()) {
        heightFound = true;
      } else if (heading.kind().isCoordinate()) {
        headings.set(column, Heading.of(Kind.OTHER, 1));
      }
    }
    headings.set(x, Heading.of(Kind.X, 0));
    headings.set(x + 1, Heading.of(Kind.Y, 0));
    headings.set(x + 2, heightFound ? Heading.of(Kind.OTHER, 1) : Heading.of(Kind.Z, 0));
  }

  private ColumnRole[] guessSets() {
    List<ColumnRole> fixed = sheet.roles();
    List<Profile> profiles = body.profiles();
    if (fixed != null) {
      ColumnRole[] roles = Roles.none(profiles.size());
      for (int column = 0; column < Math.min(roles.length, fixed.size()); column++) {
        roles[column] = fixed.get(column);
      }
      if (Roles.hasSet(roles, false)) {
        return roles;
      }
    }
    boolean twoSided = options.second() != null;
    boolean local = kind(options.crs()) == Crs.Kind.CARTESIAN;
    boolean[] levelled = {options.geoid() != null, second.geoid() != null};
    ColumnRole[] roles = HeaderRoles.guess(headings, profiles, levelled, local);
    if (!Roles.hasSet(roles, true) && sheet.form() != Form.FEATURES) {
      ColumnRole[] byValue = ValueRoles.guess(profiles, local, twoSided);
      if (!Roles.hasSet(roles, false)) {
        roles = byValue;
        HeightChoice.followHeader(roles, headings, profiles, levelled[0]);
        if (sheet.form() == Form.CASS) {
          roles = Roles.none(profiles.size());
          System.arraycopy(
              ColumnRole.parseList("id,-,x,y,z").toArray(new ColumnRole[0]),
              0,
              roles,
              0,
              Math.min(5, roles.length));
        }
      } else if (Roles.hasSet(byValue, true)
          && (twoSided || suits(byValue, true, Crs.GEOCENTRIC))) {
        if (Roles.copySet(byValue, false, roles, true)) {
          Roles.swapSets(roles);
        } else {
          Roles.copySet(byValue, true, roles, true);
        }
      }
    }
    if (Roles.hasSet(roles, true)
        && suits(roles, true, options.crs())
        && !suits(roles, false, options.crs())
        && suits(roles, false, second.crs())) {
      Roles.swapSets(roles);
    }
    if (!twoSided && Roles.hasSet(roles, true)) {
      HeightChoice.shareHeight(roles, headings, body.data(), options);
    }
    return roles;
  }

  private static Crs.@Nullable Kind kind(@Nullable Crs crs) {
    return crs == null ? null : crs.kind();
  }

  /** Whether a set's values could be in a CRS of that kind. */
  private boolean suits(ColumnRole[] roles, boolean secondSet, @Nullable Crs crs) {
    int[] axes = Roles.axes(roles, secondSet);
    List<Profile> profiles = body.profiles();
    boolean angles =
        headings.get(axes[0]).kind() == Kind.LONGITUDE
            || (profiles.get(axes[0]).isWithin(-400, 400)
                && profiles.get(axes[1]).isWithin(-400, 400));
    boolean geocentric =
        axes[2] >= 0 && profiles.get(axes[2]).magnitude() > Profile.GREATEST_HEIGHT;
    Crs.Kind evident =
        angles ? Crs.Kind.GEOGRAPHIC : geocentric ? Crs.Kind.GEOCENTRIC : Crs.Kind.PROJECTED;
    return crs == null || crs.kind() == Crs.Kind.CARTESIAN || crs.kind() == evident;
  }

  /** Takes a set that the user has not listed from the guess. */
  private void complete(ColumnRole[] roles, ColumnRole[] guessed, boolean secondSet) {
    int[] axes = Roles.axes(roles, secondSet);
    if (axes[0] < 0
        && axes[1] < 0
        && (options.columns() == null || secondSet || sheet.form() == Form.FEATURES)) {
      ColumnRole[] rest = guessed.clone();
      int height = Roles.axes(rest, false)[2];
      if (axes[2] >= 0 && height >= 0) {
        rest[height] = ColumnRole.OTHER;
      }
      if (!Roles.copySet(rest, secondSet, roles, secondSet)) {
        Roles.copySet(rest, !secondSet, roles, secondSet);
      }
    }
  }

  private void checkAxes(ColumnRole[] roles) {
    for (boolean secondSet : new boolean[] {false, true}) {
      int[] counts = new int[3];
      for (ColumnRole role : roles) {
        if (role.kind().isCoordinate() && role.second() == secondSet) {
          counts[Roles.axis(role.kind())]++;
        }
      }
      int[] axes = Roles.axes(roles, secondSet);
      boolean absent = secondSet && counts[0] + counts[1] + counts[2] == 0;
      boolean whole =
          counts[0] == 1
              && counts[1] == 1
              && counts[2] <= 1
              && (roles[axes[0]].kind() == Kind.X) == (roles[axes[1]].kind() == Kind.Y);
      if (!absent && !whole) {
        throw refusal("columns.incomplete", ColumnRole.format(Arrays.asList(roles)));
      }
    }
  }

  /** Finds columns of minutes, seconds and hemispheres beside angles. */
  private void markParts(ColumnRole[] roles) {
    List<Profile> profiles = body.profiles();
    for (int column = 0; column < roles.length; column++) {
      ColumnRole role = roles[column];
      Crs.Kind system = kind(role.second() ? second.crs() : options.crs());
      boolean angle = system == Crs.Kind.GEOGRAPHIC || profiles.get(column).isWithin(-400, 400);
      if (Roles.partner(role.kind()) == Kind.OTHER || !angle || system == Crs.Kind.CARTESIAN) {
        continue;
      }
      int next = column + 1;
      boolean split = ValueRoles.isSplitAngle(profiles, column) && isFree(roles, column + 2);
      if (ValueRoles.hasMinutes(profiles, column)
          && isFree(roles, next)
          && (split || profiles.get(next).isFractional())) {
        roles[next++] = new ColumnRole(Kind.MINUTES, role.second());
        if (split) {
          roles[next++] = new ColumnRole(Kind.SECONDS, role.second());
        }
      }
      for (int beside : new int[] {column - 1, next}) {
        if (isFree(roles, beside) && profiles.get(beside).isHemisphere()) {
          roles[beside] = new ColumnRole(Kind.HEMISPHERE, role.second());
        }
      }
    }
  }

  private static boolean isFree(ColumnRole[] roles, int column) {
    return column >= 0 && column < roles.length && roles[column].kind() == Kind.OTHER;
  }

  private void chooseName(ColumnRole[] roles) {
    String field = options.nameField();
    int name = Roles.find(roles, Kind.ID, false);
    if (field != null) {
      int wanted = column(body.header(), field);
      if (wanted < 0 || wanted >= roles.length || roles[wanted].kind().isOfSet()) {
        throw refusal("field.unknown", field, String.join(", ", body.header()));
      } else if (name >= 0) {
        roles[name] = ColumnRole.OTHER;
      }
      roles[wanted] = ColumnRole.of(Kind.ID);
    } else if (name < 0 && options.columns() == null) {
      name = NameColumn.choose(headings, body.profiles(), roles, sheet.form() == Form.FEATURES);
      if (name >= 0) {
        roles[name] = ColumnRole.of(Kind.ID);
      }
    }
    for (int column = 0; column < roles.length && options.columns() == null; column++) {
      if (isFree(roles, column) && headings.get(column).kind() == Kind.DOMES) {
        roles[column] = ColumnRole.of(Kind.DOMES);
        return;
      }
    }
  }

  private static int column(List<String> header, String field) {
    int found = header.indexOf(field);
    for (int column = 0; column < header.size() && found < 0; column++) {
      found = header.get(column).equalsIgnoreCase(field.strip()) ? column : -1;
    }
    return found;
  }

  private InputException refusal(String key, Object... arguments) {
    List<Object> all = new ArrayList<>(List.of(side.flag(""), sheet.file()));
    all.addAll(List.of(arguments));
    return new InputException(WORDS.get(key, all.toArray()));
  }
}
