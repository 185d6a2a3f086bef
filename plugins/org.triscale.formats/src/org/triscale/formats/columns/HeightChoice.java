package org.triscale.formats.columns;

import java.util.List;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.ColumnRole.Kind;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;

/** Settles which of several columns is a set's height, and tells when nothing settles it. */
final class HeightChoice {
  /** The geoid lies within 110 m of the ellipsoid, which is this many feet. */
  private static final double GREATEST_SEPARATION = 360;

  /** Degrees: about 2 m, which covers two realisations of one datum. */
  private static final double SAME_PLACE = 2e-5;

  private HeightChoice() {}

  /** Corrects a height that was found by its values, where the header knows better. */
  static void followHeader(
      ColumnRole[] roles, List<Heading> headings, List<Profile> profiles, boolean levelled) {
    int height = Roles.axes(roles, false)[2];
    if (height < 0
        || Roles.hasSet(roles, true)
        || profiles.get(height).magnitude() > Profile.GREATEST_HEIGHT) {
      return;
    }
    int best = -1;
    for (int column = height; column < roles.length; column++) {
      Heading heading = headings.get(column);
      if (heading.isVertical()
          && profiles.get(column).isNumeric()
          && (best < 0 || isBetter(heading, headings.get(best), levelled))) {
        best = column;
      }
    }
    Heading taken = headings.get(height);
    if (best >= 0 || (taken.kind() == Kind.OTHER && !taken.isUnknown())) {
      roles[height] = ColumnRole.OTHER;
    }
    if (best >= 0) {
      roles[best] = ColumnRole.of(Kind.Z);
    }
  }

  /** Whether one header names the wanted kind of height more surely than another. */
  private static boolean isBetter(Heading one, Heading other, boolean levelled) {
    if (levelled) {
      return (one.isLevelled() && !other.isLevelled())
          || (other.isEllipsoidal() && !one.isEllipsoidal());
    }
    return (one.isEllipsoidal() && !other.isEllipsoidal())
        || (other.isLevelled() && !one.isLevelled());
  }

  /**
   * A rover lists each point twice: on a grid with its elevation, and as angles with its
   * ellipsoidal height. Such a row is one set, which takes the better height; the rest are
   * attributes.
   */
  static void shareHeight(
      ColumnRole[] roles, List<Heading> headings, List<SampleRow> rows, ReadOptions options) {
    int[] own = Roles.axes(roles, false);
    int[] other = Roles.axes(roles, true);
    Crs crs = options.crs();
    if (crs == null
        || crs.isSpatial()
        || other[2] < 0
        || headings.get(other[2]).kind() != Kind.HEIGHT) {
      return;
    }
    boolean better =
        own[2] < 0
            || isBetter(headings.get(other[2]), headings.get(own[2]), options.geoid() != null);
    // A levelled height belongs to no datum, but an ellipsoidal one only to that of its angles.
    boolean levelled = options.geoid() != null && !headings.get(other[2]).isEllipsoidal();
    if (better && (levelled || areSamePlaces(crs, rows, own, other))) {
      for (int column = 0; column < roles.length; column++) {
        ColumnRole role = roles[column];
        if (role.second()
            && role.kind().isPrecision()
            && Roles.find(roles, role.kind(), false) < 0) {
          roles[column] = ColumnRole.of(role.kind());
        } else if (role.second() || column == own[2]) {
          roles[column] = ColumnRole.OTHER;
        }
      }
      roles[other[2]] = ColumnRole.of(Kind.HEIGHT);
    }
  }

  private static boolean areSamePlaces(Crs crs, List<SampleRow> rows, int[] grid, int[] angles) {
    int balance = 0;
    for (SampleRow row : rows.subList(0, Math.min(5, rows.size()))) {
      boolean same = false;
      for (int east = 0; east < 2 && crs.kind() == Crs.Kind.PROJECTED; east++) {
        double[] place = crs.toGeodetic(row.value(grid[east]), row.value(grid[1 - east]), 0);
        for (ReadOptions.Angles notation : ReadOptions.Angles.values()) {
          same |=
              Math.abs(notation.decode(row.value(angles[0])) - place[0]) < SAME_PLACE
                  && Math.abs(notation.decode(row.value(angles[1])) - place[1]) < SAME_PLACE;
        }
      }
      balance += same ? 1 : -1;
    }
    return balance > 0;
  }

  /** A column that could as well be the set's height; -1 if there is none. */
  static int rival(Layout layout, SetLayout set) {
    int height = set.axes().get(2);
    List<Profile> profiles = layout.body().profiles();
    boolean levelled = set.options().geoid() != null;
    for (int column = 0; column < layout.width(); column++) {
      Heading heading = layout.heading(column);
      double[] differences = profiles.get(height).differences(profiles.get(column));
      if (!profiles.get(column).isNumeric() || !(differences[0] < 0 || differences[1] > 0)) {
        continue;
      }
      boolean rival;
      if (layout.role(column).kind() != Kind.OTHER) {
        // The height of a second set that nobody has asked for.
        rival =
            layout.role(column).second() != set.second()
                && !set.second()
                && set.options().second() == null
                && layout.sets().get(layout.sets().size() - 1).crs() == null
                && set.crs() != null
                && heading.kind() == Kind.HEIGHT
                && isBetter(heading, layout.heading(height), levelled);
      } else if (heading.isVertical()) {
        rival = !isSettled(layout.heading(height), heading, levelled);
      } else {
        rival =
            heading.isUnknown()
                && !isSettled(layout.heading(height), heading, levelled)
                && runsParallel(profiles.get(height), profiles.get(column), differences);
      }
      if (rival) {
        return column;
      }
    }
    return -1;
  }

  /** Whether the header of the height that was taken says that it is the wanted kind. */
  private static boolean isSettled(Heading taken, Heading other, boolean levelled) {
    boolean declared = levelled ? taken.isLevelled() : taken.isEllipsoidal();
    return (declared || (levelled && taken.isVertical())) && isBetter(taken, other, levelled);
  }

  /** Two kinds of height of the same points rise and fall together. */
  private static boolean runsParallel(Profile height, Profile other, double[] differences) {
    return other.isFractional()
        && Math.max(-differences[0], differences[1]) < GREATEST_SEPARATION
        && differences[1] - differences[0] < 0.6 * (height.most() - height.least());
  }
}
