package org.triscale.layers.crs.definition;

/**
 * A CRS's area of use as its definition states it, in degrees.
 *
 * @param name the place in English, or empty
 * @param west the western bound, east of the eastern one where the box crosses 180°
 * @param south the southern bound
 * @param east the eastern bound
 * @param north the northern bound
 */
public record Extent(String name, double west, double south, double east, double north) {
  /** Returns the box's extent in longitude. */
  public double width() {
    return east >= west ? east - west : east - west + 360;
  }
}
