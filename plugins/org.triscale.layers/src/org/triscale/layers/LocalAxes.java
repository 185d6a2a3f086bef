package org.triscale.layers;

import org.triscale.layers.crs.Ellipsoid;

/** The directions east, north and up at a place on the Earth. */
public final class LocalAxes {
  private LocalAxes() {}

  /** Turns a vector's east, north and up components at a geocentric position into X, Y and Z. */
  public static double[] toGeocentric(double[] position, double[] eastNorthUp) {
    double[] place = Ellipsoid.GRS80.toGeodetic(position[0], position[1], position[2]);
    double longitude = Math.toRadians(place[0]);
    double latitude = Math.toRadians(place[1]);
    double outward = eastNorthUp[2] * Math.cos(latitude) - eastNorthUp[1] * Math.sin(latitude);
    return new double[] {
      outward * Math.cos(longitude) - eastNorthUp[0] * Math.sin(longitude),
      outward * Math.sin(longitude) + eastNorthUp[0] * Math.cos(longitude),
      eastNorthUp[1] * Math.cos(latitude) + eastNorthUp[2] * Math.sin(latitude)
    };
  }
}
