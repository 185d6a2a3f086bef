package org.triscale.layers;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Notice;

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
}
