package org.triscale.layers.crs.projection;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.crs.definition.Conversion;
import org.triscale.layers.crs.definition.Definition;
import org.triscale.layers.crs.definition.Parameter.Role;

/**
 * Takes the horizontal coordinates of a geographic or projected CRS, in its own unit, directions
 * and origin, to degrees from Greenwich and back. Columns are overwritten, with NaN for a point
 * that has no place.
 */
public final class Horizontal {
  private final Definition parts;
  private final @Nullable Projection projection;

  /** Refuses a projection whose parameters are out of range. */
  public Horizontal(Definition parts) {
    this.parts = parts;
    Conversion conversion = parts.conversion();
    if (conversion != null) {
      conversion.check();
    }
    projection = conversion == null ? null : Projection.of(parts.datum().ellipsoid(), conversion);
  }

  public boolean isTransverseMercator() {
    return projection instanceof TransverseMercator;
  }

  public void toDegrees(double[] east, double[] north) {
    double meridian = originLongitude();
    double originEast = parts.originEast();
    double originNorth = parts.originNorth();
    double[] point = new double[2];
    for (int i = 0; i < east.length; i++) {
      point[0] =
          (east[i] * parts.unit().factor() - originEast) * (parts.axes().westward() ? -1 : 1);
      point[1] =
          (north[i] * parts.unit().factor() - originNorth) * (parts.axes().southward() ? -1 : 1);
      if (projection != null) {
        projection.inverse(point);
      }
      if (!(Math.abs(point[0]) <= 360 && Math.abs(point[1]) <= 90)) {
        Arrays.fill(point, Double.NaN);
      }
      east[i] = wrap(point[0] + meridian);
      north[i] = point[1];
    }
  }

  public void fromDegrees(double[] longitude, double[] latitude) {
    double meridian = originLongitude();
    double originEast = parts.originEast();
    double originNorth = parts.originNorth();
    double[] point = new double[2];
    for (int i = 0; i < longitude.length; i++) {
      point[0] = wrap(longitude[i] - meridian);
      point[1] = latitude[i];
      if (!(Math.abs(point[0]) <= 180 && Math.abs(point[1]) <= 90)) {
        Arrays.fill(point, Double.NaN);
      } else if (projection != null) {
        projection.forward(point);
      }
      longitude[i] =
          (originEast + (parts.axes().westward() ? -point[0] : point[0])) / parts.unit().factor();
      latitude[i] =
          (originNorth + (parts.axes().southward() ? -point[1] : point[1])) / parts.unit().factor();
    }
  }

  public double originLongitude() {
    Conversion conversion = parts.conversion();
    return parts.datum().meridian() + (conversion == null ? 0 : conversion.get(Role.LONGITUDE));
  }

  private static double wrap(double longitude) {
    return Math.abs(longitude) <= 180 ? longitude : Math.IEEEremainder(longitude, 360);
  }
}
