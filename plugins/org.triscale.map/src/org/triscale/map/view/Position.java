package org.triscale.map.view;

/**
 * A pair of coordinates; the method that gives it says of which kind. Both are NaN where there is
 * no answer, such as for a pixel beyond the edge of the world.
 *
 * @param x longitude in degrees, or a distance to the right
 * @param y latitude in degrees, or the other distance
 */
public record Position(double x, double y) {
  public static final Position NOWHERE = new Position(Double.NaN, Double.NaN);

  /** Whether both coordinates are finite. */
  public boolean exists() {
    return Double.isFinite(x) && Double.isFinite(y);
  }
}
