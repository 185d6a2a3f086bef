package org.triscale.formats.points;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.columns.Layout;
import org.triscale.formats.columns.SetLayout;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.ColumnRole.Kind;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.geoid.Geoid;
import org.triscale.layers.support.Cure;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** Says what is assumed or in doubt about the heights of one set of grid coordinates or angles. */
final class HeightNotices {
  private static final Phrases WORDS = Phrases.of(HeightNotices.class);

  private final Layout layout;
  private final SetLayout set;
  private final Phrase label;

  /** Takes a set that has a column of heights, and its name for messages. */
  HeightNotices(Layout layout, SetLayout set, Phrase label) {
    this.layout = layout;
    this.set = set;
    this.label = label;
  }

  /** The warnings and remarks that these values of the column call for. */
  List<Notice> of(double[] heights, Crs crs, @Nullable Geoid geoid) {
    int column = set.axes().get(2);
    List<Notice> notices = new ArrayList<>();
    boolean zero = true;
    boolean whole = true;
    for (int row = 0; whole && row < heights.length; row++) {
      zero &= heights[row] == 0;
      whole = heights[row] == Math.rint(heights[row]);
    }
    if (zero && set.options().missingHeights() != ReadOptions.MissingHeights.ZERO) {
      notices.add(new Notice("heights-assumed", WORDS.get("heights.zero", label)));
    }
    boolean headed =
        layout.heading(set.axes().get(0)).kind().isCoordinate()
            && layout.heading(set.axes().get(1)).kind().isCoordinate();
    int rival = layout.rivalHeight(set);
    if (rival >= 0) {
      Phrase text =
          WORDS.get(
              "heights.rival",
              label,
              layout.describe(column),
              layout.describe(rival),
              Cure.of(
                  WORDS.get("cure.height"),
                  set.side().flag("columns"),
                  ColumnRole.format(withHeightIn(rival))));
      notices.add(new Notice("heights-assumed", text));
    }
    // With no header at all, whole numbers after coordinates may as well be codes.
    if (rival < 0
        && set.options().columns() == null
        && (headed || (whole && !zero))
        && !layout.heading(column).isVertical()
        && !layout.hasFixedRoles()) {
      Phrase text =
          WORDS.get("heights.unnamed", label, layout.describe(column), set.side().flag("columns"));
      notices.add(new Notice("heights-assumed", text));
    }
    if (geoid != null && layout.heading(column).isEllipsoidal()) {
      Phrase text =
          WORDS.get(
              "heights.twice",
              label,
              layout.describe(column),
              String.valueOf(geoid.file().getFileName()));
      notices.add(new Notice("heights-assumed", text));
    } else if (geoid != null) {
      notices.add(
          Notice.remark(
              WORDS.get("heights.geoid", label, String.valueOf(geoid.file().getFileName()))));
    } else if (layout.heading(column).isLevelled() || crs.verticalCrs().isPresent()) {
      notices.add(
          new Notice(
              "heights-assumed",
              WORDS.get(
                  "heights.levelled",
                  label,
                  Cure.of(WORDS.get("cure.geoid"), set.side().flag("geoid")))));
    }
    return notices;
  }

  /** This set's roles, with another column as its height. */
  private List<ColumnRole> withHeightIn(int other) {
    List<ColumnRole> roles = new ArrayList<>();
    for (ColumnRole role : layout.roles()) {
      boolean foreign = role.kind().isOfSet() && role.second() != set.second();
      roles.add(
          foreign && set.options().second() == null && !set.second() ? ColumnRole.OTHER : role);
    }
    roles.set(set.axes().get(2), ColumnRole.OTHER);
    roles.set(other, new ColumnRole(Kind.HEIGHT, set.second()));
    return roles;
  }
}
