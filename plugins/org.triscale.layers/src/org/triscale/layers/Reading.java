package org.triscale.layers;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Numbers;

/**
 * One way to understand the columns of a coordinate set.
 *
 * @param likely whether this file's own evidence supports the reading
 * @param options that ask for this reading outright
 * @param obstacle why the reading cannot be the right one, such as another zone's eastings
 * @param brokenRow the refusal of a row that breaks the reading, should it be the right one
 */
public record Reading(
    Crs crs,
    Decoding decoding,
    boolean likely,
    ReadOptions options,
    List<Notice> notices,
    @Nullable Obstacle obstacle,
    @Nullable Obstacle brokenRow) {
  /** False where the CRS is only a stand-in for display. */
  public boolean crsKnown() {
    return options.crs() != null;
  }

  /** Whether the first horizontal column is north. */
  public boolean swapped() {
    return decoding.order() == Decoding.Order.NORTH_FIRST;
  }

  public Reading judged(boolean isLikely, List<Notice> more) {
    List<Notice> all = new ArrayList<>(notices);
    all.addAll(more);
    return new Reading(crs, decoding, isLikely, options, List.copyOf(all), obstacle, brokenRow);
  }

  /** This reading for numbers that were edited, which may have mended the row that broke it. */
  Reading recheckedOn(SetColumns columns) {
    ReadOptions.Angles angles = decoding.angles();
    Obstacle broken = null;
    for (int row = 0; row < columns.names().size() && broken == null; row++) {
      for (int axis = 0; axis < 2; axis++) {
        double value = columns.axes()[axis][row];
        if (!Double.isNaN(value) && !angles.allows(value)) {
          broken =
              Obstacle.of(
                  "edits.broken",
                  columns.file(),
                  columns.names().get(row),
                  Numbers.exact(value),
                  angles.pattern());
        }
      }
    }
    return new Reading(crs, decoding, likely, options, notices, obstacle, broken);
  }
}
