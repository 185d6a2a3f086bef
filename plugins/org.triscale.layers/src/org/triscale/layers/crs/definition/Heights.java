package org.triscale.layers.crs.definition;

import org.jspecify.annotations.Nullable;

/**
 * What a three-dimensional or compound CRS says of its heights.
 *
 * @param unit their unit
 * @param verticalCrs the name of the vertical CRS of levelled heights; null for ellipsoidal ones
 * @param verticalDatum the name of that CRS's datum, or empty
 */
public record Heights(UnitOfMeasure unit, @Nullable String verticalCrs, String verticalDatum) {
  public static Heights ellipsoidal(UnitOfMeasure unit) {
    return new Heights(unit, null, "");
  }
}
