package org.triscale.layers;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Notice;

/**
 * One way to understand the columns of a coordinate set.
 *
 * @param swapped whether the first horizontal column is north
 * @param packed whether the angles are yet to be unpacked from dd.mmss
 * @param rezoned whether some eastings carry the zone prefix and some do not
 * @param scales from each of the three columns, in the file's order, to the CRS's unit
 * @param likely whether this file's own evidence supports the reading
 * @param options that ask for this reading outright
 */
public record Reading(
    Crs crs,
    boolean crsKnown,
    boolean swapped,
    boolean packed,
    boolean rezoned,
    List<Double> scales,
    boolean likely,
    ReadOptions options,
    List<Notice> notices,
    @Nullable Obstacle obstacle) {

  public Reading judged(boolean isLikely, List<Notice> more) {
    List<Notice> all = new ArrayList<>(notices);
    all.addAll(more);
    return new Reading(
        crs,
        crsKnown,
        swapped,
        packed,
        rezoned,
        scales,
        isLikely,
        options,
        List.copyOf(all),
        obstacle);
  }
}
