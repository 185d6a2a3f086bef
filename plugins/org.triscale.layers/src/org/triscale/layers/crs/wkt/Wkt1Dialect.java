package org.triscale.layers.crs.wkt;

import org.triscale.layers.crs.definition.Conversion;
import org.triscale.layers.crs.definition.Method;
import org.triscale.layers.crs.definition.Parameter;
import org.triscale.layers.crs.definition.Parameter.Role;

/** The names that readers of WKT 1 expect, where they differ. */
public enum Wkt1Dialect {
  /** As GDAL, QGIS and PROJ read it. */
  GDAL,
  /** As GeoTools reads it. */
  GEOTOOLS;

  public String methodName(Method method) {
    if (this == GDAL) {
      return method.wkt1Name();
    }
    return switch (method) {
      case HOTINE_B -> "Oblique_Mercator";
      case POLAR_B, PSEUDO_MERCATOR, TRANSVERSE_MERCATOR_SOUTH -> method.epsgName();
      default -> method.wkt1Name();
    };
  }

  public String parameterName(Method method, Parameter parameter) {
    boolean centred =
        switch (method) {
          case LAMBERT_AZIMUTHAL, KROVAK, KROVAK_NORTH, COLOMBIA_URBAN -> true;
          case ALBERS -> this == GDAL;
          default -> false;
        };
    if (centred && parameter.role() == Role.LATITUDE) {
      return Parameter.CENTRE_LATITUDE.wkt1Name();
    }
    if (centred && parameter.role() == Role.LONGITUDE) {
      return Parameter.CENTRE_LONGITUDE.wkt1Name();
    }
    if (this == GDAL && parameter == Parameter.POLAR_PARALLEL) {
      return Parameter.ORIGIN_LATITUDE.wkt1Name();
    }
    return parameter.wkt1Name();
  }

  /** Returns a parameter's value in degrees or metres; GeoTools takes no angle beyond 180°. */
  public double value(Conversion conversion, Role role) {
    double value = conversion.get(role);
    return this == GEOTOOLS && role.isAngle() ? Math.IEEEremainder(value, 360) : value;
  }
}
