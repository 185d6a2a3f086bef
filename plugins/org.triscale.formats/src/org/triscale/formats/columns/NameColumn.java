package org.triscale.formats.columns;

import java.util.ArrayList;
import java.util.List;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.ColumnRole.Kind;

/** Chooses the column that names the rows. */
public final class NameColumn {
  private NameColumn() {}

  /** The attribute that best names some features; -1 if none does. */
  public static int choose(List<String> header, List<? extends Cells> rows) {
    List<SampleRow> sample = new ArrayList<>();
    for (Cells row : rows) {
      sample.add(new SampleRow(row));
    }
    List<Heading> headings = new ArrayList<>();
    List<Profile> profiles = new ArrayList<>();
    for (int column = 0; column < header.size(); column++) {
      headings.add(HeaderWords.read(header.get(column)));
      profiles.add(new Profile(sample, column));
    }
    return choose(headings, profiles, Roles.none(header.size()), true);
  }

  /**
   * The best of the columns that have no role; -1 if none will do.
   *
   * @param features whether the columns are attributes, so that their place means nothing
   */
  static int choose(
      List<Heading> headings, List<Profile> profiles, ColumnRole[] roles, boolean features) {
    int best = -1;
    int bestClaim = 0;
    boolean leading = !features;
    for (int column = 0; column < roles.length; column++) {
      leading &= !roles[column].kind().isCoordinate();
      int claim =
          roles[column].kind() == Kind.OTHER
              ? claim(headings.get(column), profiles.get(column), leading)
              : 0;
      if (claim > bestClaim) {
        best = column;
        bestClaim = claim;
      }
    }
    return best;
  }

  private static int claim(Heading heading, Profile profile, boolean leading) {
    boolean declared = heading.kind() == Kind.ID;
    // Under "Tree" or "Building" stand names, and under "Tree height" numbers with decimals.
    boolean things = heading.rank() == Heading.MEASURE && !profile.isFractional();
    boolean known =
        heading.kind() == Kind.DOMES
            || (heading.kind() == Kind.OTHER && heading.rank() > 0 && !things);
    boolean distinct = profile.isDistinct();
    if (profile.isBlank() || known) {
      return 0;
    } else if (declared && heading.rank() > 0) {
      // A declared name that repeats is still the name, and its repeats are for the user to see.
      return (distinct ? 40 : 20) + (profile.isCounter() ? 0 : 4) + heading.rank();
    } else if (!distinct) {
      return leading ? 1 : 0;
    } else if (leading || declared) {
      return profile.isCounter() ? 10 : profile.isNumeric() && !declared ? 9 : 12;
    }
    return profile.isNumeric() ? 0 : 5;
  }
}
