package org.triscale.formats.columns;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;

/**
 * Where one coordinate set lies in a row.
 *
 * @param axes the columns of x, y and z, or of east, north and height; the last is -1 if absent
 * @param side whose flags a refusal names
 * @param options the user's, for this set
 * @param crs given, declared, or geocentric by the evidence of the values; else null
 * @param atEarthRadius whether the values, taken as X, Y and Z, lie on the Earth
 * @param tall whether the third column is too large for heights
 * @param notation that which the user or the header states; its angles become degrees as they are
 *     read
 */
public record SetLayout(
    boolean second,
    List<Integer> axes,
    Side side,
    ReadOptions options,
    @Nullable Crs crs,
    boolean atEarthRadius,
    boolean tall,
    ReadOptions.Angles notation) {
  /** Whether minutes or seconds are stated to be packed into the numbers. */
  public boolean packed() {
    return notation != ReadOptions.Angles.DEGREES;
  }
}
