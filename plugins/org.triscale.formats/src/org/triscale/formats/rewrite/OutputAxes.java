package org.triscale.formats.rewrite;

import org.triscale.layers.crs.Crs;

/**
 * What the new coordinates are.
 *
 * @param compass whether the first two axes are known as east and north, and not just as x and y
 * @param levelled whether the heights lie above a geoid
 */
public record OutputAxes(Crs crs, boolean compass, boolean levelled) {
  boolean areAngles() {
    return crs.kind() == Crs.Kind.GEOGRAPHIC;
  }
}
