package org.triscale.formats.columns;

import java.util.ArrayList;
import java.util.List;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.ColumnRole.Kind;

/**
 * Gives columns their roles by their values, where no header helps. Coordinates become x, y and z
 * in the file's order; which of them is north is decided later.
 */
final class ValueRoles {
  /** Three columns that stay below this, beside larger coordinates, are sigmas or velocities. */
  private static final double SMALL = 10;

  private final List<Profile> profiles;
  private final boolean local;
  private final ColumnRole[] roles;

  /** The numeric columns that have no role yet. */
  private final List<Integer> free = new ArrayList<>();

  private ValueRoles(List<Profile> profiles, boolean local) {
    this.profiles = profiles;
    this.local = local;
    this.roles = Roles.none(profiles.size());
    for (int column = 0; column < roles.length; column++) {
      if (profiles.get(column).isNumeric()) {
        free.add(column);
      }
    }
  }

  /**
   * The roles, names aside.
   *
   * @param local whether the coordinates are in a local frame, where magnitudes mean nothing
   * @param twoSided whether a second set is expected
   */
  static ColumnRole[] guess(List<Profile> profiles, boolean local, boolean twoSided) {
    ValueRoles guess = new ValueRoles(profiles, local);
    guess.skipNames();
    if (guess.free.size() >= 2) {
      boolean small = guess.areSmall();
      guess.takeSet(false, twoSided && guess.free.size() == 4);
      if (guess.free.size() >= 6 && !small && guess.areSmall()) {
        guess.free.subList(0, 3).clear();
      }
      guess.skipNames();
      boolean coordinates =
          guess.free.size() >= (twoSided ? 2 : 3) && (small || local || !guess.areSmall());
      if (coordinates && (twoSided || guess.at(0).isFractional() || guess.isGeocentricAt(0))) {
        guess.takeSet(true, false);
      }
    }
    return guess.roles;
  }

  /**
   * Whether three columns from this one on hold whole degrees, whole minutes and seconds, which S
   * or W may follow.
   */
  static boolean isSplitAngle(List<Profile> profiles, int column) {
    return hasMinutes(profiles, column)
        && column + 2 < profiles.size()
        && !profiles.get(column + 1).isFractional()
        && profiles.get(column + 2).isWithin(-60.1, 60.1);
  }

  /** Whether a column holds whole degrees, and the next one minutes. */
  static boolean hasMinutes(List<Profile> profiles, int column) {
    return column + 1 < profiles.size()
        && profiles.get(column).isWithin(-180, 361)
        && !profiles.get(column).isFractional()
        && profiles.get(column + 1).isWithin(0, 60.1);
  }

  private Profile at(int index) {
    return profiles.get(free.get(index));
  }

  private boolean areSmall() {
    boolean small = true;
    for (int i = 0; i < Math.min(3, free.size()); i++) {
      small &= at(i).isWithin(-SMALL, SMALL);
    }
    return small;
  }

  private boolean isGeocentricAt(int index) {
    return index + 2 < free.size()
        && at(index).isAtEarthRadius(at(index + 1), at(index + 2), 1)
        && at(index + 2).magnitude() > Profile.GREATEST_HEIGHT;
  }

  private boolean areSplitAnglesAt(int index) {
    return !local
        && index + 5 < free.size()
        && isSplitAngle(profiles, free.get(index))
        && isSplitAngle(profiles, free.get(index + 3))
        && at(index + 2).isFractional();
  }

  /** Passes over numeric names, serial numbers and codes before a set. */
  private void skipNames() {
    for (int index = 0; index < 3; index++) {
      // A small number beside Y and Z may leave the radius as it is, so the later triple wins.
      if (areSplitAnglesAt(index)
          || (isGeocentricAt(index)
              && (at(index).isFractional()
                  || !isGeocentricAt(index + 1)
                  || (free.size() - index) % 3 == 0))) {
        free.subList(0, index).clear();
        return;
      } else if (index < free.size()
          && at(index).isFractional()
          && at(index).magnitude() > SMALL
          && !isDwarfed(index)) {
        break;
      }
    }
    while (free.size() >= 3 && isName()) {
      free.remove(0);
    }
  }

  private boolean isDwarfed(int index) {
    return !local
        && index + 2 < free.size()
        && at(index + 2).magnitude() > Profile.GREATEST_HEIGHT
        && 10 * at(index).magnitude()
            < Math.min(at(index + 1).magnitude(), at(index + 2).magnitude());
  }

  private boolean isName() {
    if (isDwarfed(0) || at(0).isFractional()) {
      return isDwarfed(0);
    }
    boolean named = free.get(0) > 0 && !profiles.get(0).isNumeric() && !profiles.get(0).isBlank();
    if (free.size() == 3) {
      return !local && !named && at(1).isFractional() && at(2).isFractional();
    }
    return (at(1).isFractional() && !(local && free.size() % 3 == 0))
        || (!named && free.size() % 3 != 0);
  }

  private void takeSet(boolean second, boolean flat) {
    int step = areSplitAnglesAt(0) ? 3 : 1;
    int last = 0;
    for (Kind kind : List.of(Kind.X, Kind.Y)) {
      roles[free.get(0)] = new ColumnRole(kind, second);
      last = free.get(step - 1);
      free.subList(0, step).clear();
    }
    if (last + 1 < roles.length && profiles.get(last + 1).isBlank()) {
      roles[last + 1] = new ColumnRole(Kind.Z, second);
    } else if (!flat && !free.isEmpty()) {
      roles[free.remove(0)] = new ColumnRole(Kind.Z, second);
    }
  }
}
