package org.triscale.layers.crs.definition;

/**
 * A geodetic datum, without any shift to another.
 *
 * @param crsName the name of the geographic CRS on this datum
 * @param name the datum's own name
 * @param ellipsoid its ellipsoid
 * @param meridianName the name of its prime meridian
 * @param meridian the longitude of its prime meridian, in degrees east of Greenwich
 */
public record Datum(
    String crsName, String name, Spheroid ellipsoid, String meridianName, double meridian) {
  /**
   * 2°20′14.025″, the value that PROJ computes with. EPSG rounds it to 2.5969213 grads, which lies
   * 0.25 mm away on the ground.
   */
  public static final double PARIS = 2 + 20 / 60.0 + 14.025 / 3600;

  /** Anything within 10 cm of Paris is a rounding of it; Paris RGS lies 1.5 m away. */
  private static final double PARIS_ROUNDING = 1e-6;

  public Datum {
    if (isParis(meridian)) {
      meridian = PARIS;
    }
  }

  public static boolean isParis(double degrees) {
    return Math.abs(degrees - PARIS) < PARIS_ROUNDING;
  }

  /** Returns a datum of which only the ellipsoid and prime meridian are known. */
  public static Datum unknown(Spheroid ellipsoid, double meridian) {
    String name = "Unknown based on " + ellipsoid.name() + " ellipsoid";
    return new Datum(name, name, ellipsoid, meridian == 0 ? "Greenwich" : "unknown", meridian);
  }
}
