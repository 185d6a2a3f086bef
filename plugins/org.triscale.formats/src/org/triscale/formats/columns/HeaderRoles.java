package org.triscale.formats.columns;

import java.util.ArrayList;
import java.util.List;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.ColumnRole.Kind;

/** Gives columns their roles by their headers. It finds no, one or two coordinate sets. */
final class HeaderRoles {
  private final List<Heading> headings;
  private final List<Profile> profiles;
  private final ColumnRole[] roles;
  private final boolean local;

  /** The two horizontal columns of each set, in the file's order. */
  private final List<int[]> pairs = new ArrayList<>();

  private HeaderRoles(List<Heading> headings, List<Profile> profiles, boolean local) {
    this.local = local;
    this.headings = headings;
    this.profiles = profiles;
    this.roles = Roles.none(profiles.size());
  }

  /**
   * The roles, names aside.
   *
   * @param levelled for each set, whether it has a geoid, and so wants levelled heights
   * @param local whether the coordinates are in a local frame
   */
  static ColumnRole[] guess(
      List<Heading> headings, List<Profile> profiles, boolean[] levelled, boolean local) {
    HeaderRoles guess = new HeaderRoles(headings, profiles, local);
    guess.findPairs();
    if (!guess.pairs.isEmpty()) {
      guess.findHeights(levelled);
      guess.findPrecisions();
    }
    return guess.roles;
  }

  private void findPairs() {
    boolean[] used = new boolean[roles.length];
    // In lat_d, lat_m, lat_s only the first is the coordinate's column.
    for (int column = 0; column + 1 < roles.length; column++) {
      Kind kind = headings.get(column).kind();
      if ((kind == Kind.LATITUDE || kind == Kind.LONGITUDE)
          && !used[column]
          && ValueRoles.hasMinutes(profiles, column)) {
        for (int part = column + 1; part < Math.min(column + 3, roles.length); part++) {
          used[part] = headings.get(part).kind() == kind;
        }
      }
    }
    // Words such as "Easting" come before letters, of which N may be a geoid's height.
    for (int leastRank = 1; leastRank >= 0; leastRank--) {
      for (int a = 0; a < roles.length; a++) {
        for (int b = a + 1; b < roles.length && !used[a]; b++) {
          if (!used[b] && arePair(a, b, leastRank)) {
            pairs.add(insertionPoint(a), new int[] {a, b});
            used[a] = true;
            used[b] = true;
          }
        }
      }
    }
    if (pairs.size() > 1 && side(0) != side(1) && (side(0) == 2 || side(1) == 1)) {
      pairs.add(0, pairs.remove(1));
    }
    while (pairs.size() > 2) {
      pairs.remove(2);
    }
    for (int set = 0; set < pairs.size(); set++) {
      for (int column : pairs.get(set)) {
        roles[column] = new ColumnRole(headings.get(column).kind(), set == 1);
      }
    }
  }

  private int insertionPoint(int column) {
    int index = 0;
    while (index < pairs.size() && pairs.get(index)[0] < column) {
      index++;
    }
    return index;
  }

  private boolean arePair(int a, int b, int leastRank) {
    Heading first = headings.get(a);
    Heading second = headings.get(b);
    return first.isHorizontal()
        && Roles.partner(first.kind()) == second.kind()
        && Math.min(first.rank(), second.rank()) >= leastRank
        && first.side() * second.side() != 2
        && (profiles.get(a).isNumeric() || profiles.get(b).isNumeric());
  }

  private int side(int set) {
    return headings.get(pairs.get(set)[0]).side();
  }

  private void findHeights(boolean[] levelled) {
    boolean[] done = new boolean[pairs.size()];
    for (int round = 0; round < done.length; round++) {
      double best = Double.NEGATIVE_INFINITY;
      int bestSet = -1;
      int bestColumn = -1;
      for (int set = 0; set < done.length; set++) {
        for (int column = 0; column < roles.length && !done[set]; column++) {
          double claim = claim(set, column, levelled[set]);
          if (claim > best) {
            best = claim;
            bestSet = set;
            bestColumn = column;
          }
        }
      }
      if (bestSet >= 0) {
        done[bestSet] = true;
        boolean z = headings.get(bestColumn).kind() == Kind.Z && isXy(bestSet);
        roles[bestColumn] = new ColumnRole(z ? Kind.Z : Kind.HEIGHT, bestSet == 1);
      }
    }
  }

  private boolean isXy(int set) {
    Kind kind = headings.get(pairs.get(set)[0]).kind();
    return kind == Kind.X || kind == Kind.Y;
  }

  /** How strongly a column claims to be a set's height; minus infinity if not at all. */
  private double claim(int set, int column, boolean levelled) {
    Heading heading = headings.get(column);
    Profile profile = profiles.get(column);
    int[] pair = pairs.get(set);
    if (roles[column].kind() != Kind.OTHER || heading.side() * side(set) == 2) {
      return Double.NEGATIVE_INFINITY;
    } else if (!heading.isVertical()) {
      // A scale factor or a precision stays below 1 or just above, as heights hardly do.
      boolean plausible =
          profile.isFractional()
              && !profile.isWithin(0, 1.1)
              && (profile.magnitude() < Profile.GREATEST_HEIGHT
                  || profiles.get(pair[0]).isAtEarthRadius(profiles.get(pair[1]), profile, 1));
      return heading.isUnknown() && column == pair[1] + 1 && plausible
          ? -50
          : Double.NEGATIVE_INFINITY;
    }
    int[] other = pairs.get(pairs.size() - 1 - set);
    boolean follows = column > pair[0] && (other[0] <= pair[0] || column < other[0]);
    int rank = heading.kind() == Kind.Z ? Heading.ANY_HEIGHT : heading.rank();
    return (profile.isNumeric() ? 0 : -200)
        + (heading.kind() == Kind.Z && isXy(set) ? claimOfZ(profile) : 0)
        + (heading.side() > 0 && heading.side() == side(set) ? 50 : 0)
        + (follows && !isInterleaved() ? 20 : 0)
        + (levelled ? -2 * rank : rank)
        - 1e-4 * column;
  }

  /** Z completes X and Y, but beside a single grid it yields to a height that says what it is. */
  private double claimOfZ(Profile z) {
    return pairs.size() == 1 && !local && z.magnitude() < Profile.GREATEST_HEIGHT ? 1.5 : 100;
  }

  /** As in x, x, y, y, z, z. */
  private boolean isInterleaved() {
    return pairs.size() == 2
        && pairs.get(1)[0] < pairs.get(0)[1]
        && pairs.get(0)[0] < pairs.get(1)[1];
  }

  private void findPrecisions() {
    boolean residuals = false;
    for (Heading heading : headings) {
      residuals |= heading.isResidual() || heading.isBareError();
    }
    for (int column = 0; column < roles.length; column++) {
      Heading heading = headings.get(column);
      Profile profile = profiles.get(column);
      // Whole numbers before the coordinates are a serial number, even under "SN".
      boolean serial = !profile.isFractional() && column < pairs.get(0)[0] && profile.isDistinct();
      // Beside residuals, an "RMS" with no axis is their length.
      boolean length = residuals && heading.kind() == Kind.SIGMA;
      if (heading.kind().isPrecision() && profile.isNumeric() && !serial && !length) {
        int set = setOf(column);
        Kind kind = heading.kind();
        if (kind == Kind.SIGMA_HEIGHT && isFollowedByVertical(column)) {
          kind = Kind.SIGMA_HORIZONTAL;
        }
        if (Roles.find(roles, kind, set == 1) < 0) {
          roles[column] = new ColumnRole(kind, set == 1);
        }
      }
    }
  }

  /** In "sigma_h, sigma_v" the h is for horizontal, not for height. */
  private boolean isFollowedByVertical(int column) {
    return column + 1 < roles.length
        && headings.get(column + 1).kind() == Kind.SIGMA_HEIGHT
        && headings.get(column + 1).side() == headings.get(column).side()
        && (column == 0
            || !headings.get(column - 1).kind().isPrecision()
            || headings.get(column - 1).kind() == Kind.SIGMA_HEIGHT);
  }

  private int setOf(int column) {
    Heading heading = headings.get(column);
    if (pairs.size() == 1) {
      return 0;
    } else if (heading.side() > 0) {
      return heading.side() - 1;
    }
    int left = pairs.get(0)[0] < pairs.get(1)[0] ? 0 : 1;
    boolean beforeRight = column < pairs.get(1 - left)[0];
    boolean firstOfTwo = false;
    for (int later = column + 2; later < roles.length; later++) {
      firstOfTwo |= headings.get(later).kind() == heading.kind();
    }
    return beforeRight || firstOfTwo ? left : 1 - left;
  }
}
