package org.triscale.layers.crs;

import java.util.Locale;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.EngineeringCRS;
import org.geotools.api.referencing.crs.GeocentricCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.referencing.wkt.Formattable;

/**
 * The CRS of GeoTools features. GeoTools orders a geometry's ordinates as its CRS orders the axes,
 * whereas layers always have east first.
 *
 * @param northFirst whether a geometry's x is the latitude or northing
 */
public record FeatureCrs(Crs crs, boolean northFirst) {
  /**
   * Converts a GeoTools CRS.
   *
   * @throws org.triscale.layers.support.InputException if it is of a kind that cannot be used
   */
  public static FeatureCrs of(CoordinateReferenceSystem system) {
    // Strict formatting refuses a geographic CRS with heights, which WKT 1 does not provide for.
    String wkt = system instanceof Formattable text ? text.toWKT(0, false) : system.toWKT();
    return new FeatureCrs(Crs.fromDefinition(wkt), isNorthFirst(system));
  }

  /** Whether the first ordinate is a latitude or northing. A local frame keeps its x and y. */
  public static boolean isNorthFirst(CoordinateReferenceSystem system) {
    if (system instanceof GeocentricCRS || system instanceof EngineeringCRS) {
      return false;
    }
    CoordinateSystem axes = system.getCoordinateSystem();
    AxisDirection first = axes.getAxis(0).getDirection().absolute();
    AxisDirection second = axes.getAxis(1).getDirection().absolute();
    if (first == AxisDirection.EAST || second == AxisDirection.EAST) {
      return second == AxisDirection.EAST;
    }
    // Both axes of a polar grid run along meridians, so only their names tell them apart.
    return axes.getAxis(0).getName().getCode().toLowerCase(Locale.ROOT).startsWith("north");
  }
}
