package org.triscale.layers.crs;

/**
 * A box of longitudes from Greenwich and latitudes, in degrees. It crosses 180° when west is
 * greater than east.
 *
 * @param name the place in English, or empty
 * @param west the western bound
 * @param south the southern bound
 * @param east the eastern bound
 * @param north the northern bound
 */
public record Area(String name, double west, double south, double east, double north) {
  /** The whole Earth. */
  public static final Area WORLD = new Area("World", -180, -90, 180, 90);

  /** Returns the box's extent in longitude, in degrees. */
  public double width() {
    return east >= west ? east - west : east - west + 360;
  }

  /** Returns the longitude of the box's middle, between -180 and 180. */
  public double centreLongitude() {
    return Math.IEEEremainder(west + width() / 2, 360);
  }

  /** Tells whether a position lies in the box widened by a margin in degrees; false for NaN. */
  public boolean contains(double longitude, double latitude, double margin) {
    return latitude >= south - margin
        && latitude <= north + margin
        && Math.abs(Math.IEEEremainder(longitude - centreLongitude(), 360)) <= width() / 2 + margin;
  }
}
