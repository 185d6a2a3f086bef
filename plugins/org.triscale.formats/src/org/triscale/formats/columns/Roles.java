package org.triscale.formats.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.ColumnRole.Kind;

/** Operations on a row of roles, one for each column. */
final class Roles {
  private Roles() {}

  static ColumnRole[] none(int width) {
    ColumnRole[] roles = new ColumnRole[width];
    Arrays.fill(roles, ColumnRole.OTHER);
    return roles;
  }

  /** The other horizontal axis; OTHER for a kind that is not horizontal. */
  static Kind partner(Kind kind) {
    return switch (kind) {
      case X -> Kind.Y;
      case Y -> Kind.X;
      case EAST -> Kind.NORTH;
      case NORTH -> Kind.EAST;
      case LONGITUDE -> Kind.LATITUDE;
      case LATITUDE -> Kind.LONGITUDE;
      default -> Kind.OTHER;
    };
  }

  /** The first column with a role, or -1. */
  static int find(ColumnRole[] roles, Kind kind, boolean second) {
    for (int column = 0; column < roles.length; column++) {
      if (roles[column].kind() == kind && roles[column].second() == second) {
        return column;
      }
    }
    return -1;
  }

  /** 0 for x, east and longitude; 1 for y, north and latitude; 2 for z and heights; else -1. */
  static int axis(Kind kind) {
    return switch (kind) {
      case X, EAST, LONGITUDE -> 0;
      case Y, NORTH, LATITUDE -> 1;
      case Z, HEIGHT, HEIGHT_METRES, HEIGHT_FEET -> 2;
      default -> -1;
    };
  }

  /** The column of each axis of a set, or -1. */
  static int[] axes(ColumnRole[] roles, boolean second) {
    int[] axes = {-1, -1, -1};
    for (int column = roles.length - 1; column >= 0; column--) {
      int axis = axis(roles[column].kind());
      if (axis >= 0 && roles[column].second() == second) {
        axes[axis] = column;
      }
    }
    return axes;
  }

  static boolean hasSet(ColumnRole[] roles, boolean second) {
    int[] axes = axes(roles, second);
    return axes[0] >= 0 && axes[1] >= 0;
  }

  static void swapSets(ColumnRole[] roles) {
    for (int column = 0; column < roles.length; column++) {
      roles[column] = new ColumnRole(roles[column].kind(), !roles[column].second());
    }
  }

  /**
   * The user's lists as one. An axis that comes again begins the second set. The second set's own
   * list counts from the row's start, or, if it would then overlap, from the end of the first list.
   */
  static ColumnRole[] given(@Nullable List<ColumnRole> first, @Nullable List<ColumnRole> second) {
    List<ColumnRole> all = new ArrayList<>();
    boolean[] seen = new boolean[3];
    boolean inSecond = false;
    for (ColumnRole role : first == null ? List.<ColumnRole>of() : first) {
      int axis = axis(role.kind());
      if (axis >= 0) {
        inSecond = role.second() || seen[axis];
        seen[axis] |= !inSecond;
      }
      // In "sh,sv" the h is for horizontal.
      int last = all.size() - 1;
      if (role.kind() == Kind.SIGMA_HEIGHT && last >= 0 && all.get(last).kind() == role.kind()) {
        boolean again = all.contains(ColumnRole.of(Kind.SIGMA_HORIZONTAL));
        all.set(last, new ColumnRole(Kind.SIGMA_HORIZONTAL, role.second() || again));
      }
      // A sigma that is listed once after both sets could be either's; their sum is the same.
      boolean later = role.kind().isPrecision() ? all.contains(role) : inSecond;
      all.add(new ColumnRole(role.kind(), role.second() || later));
    }
    if (second != null) {
      int offset = 0;
      for (int column = 0; column < Math.min(second.size(), all.size()); column++) {
        boolean taken = all.get(column).kind() != Kind.OTHER && !all.get(column).second();
        offset = taken && second.get(column).kind().isOfSet() ? all.size() : offset;
      }
      for (int i = 0; i < second.size(); i++) {
        Kind kind = second.get(i).kind();
        while (all.size() <= offset + i) {
          all.add(ColumnRole.OTHER);
        }
        if (kind.isOfSet() || (kind != Kind.OTHER && !all.contains(ColumnRole.of(kind)))) {
          all.set(offset + i, new ColumnRole(kind, true));
        }
      }
    }
    return all.toArray(new ColumnRole[0]);
  }

  /** Copies one set's roles to columns that have none, if its axes' columns are all free. */
  static boolean copySet(ColumnRole[] from, boolean fromSecond, ColumnRole[] to, boolean toSecond) {
    if (!hasSet(from, fromSecond)) {
      return false;
    }
    for (int column : axes(from, fromSecond)) {
      if (column >= 0 && to[column].kind() != Kind.OTHER) {
        return false;
      }
    }
    for (int column = 0; column < from.length; column++) {
      if (from[column].kind().isOfSet()
          && from[column].second() == fromSecond
          && to[column].kind() == Kind.OTHER) {
        to[column] = new ColumnRole(from[column].kind(), toSecond);
      }
    }
    return true;
  }
}
