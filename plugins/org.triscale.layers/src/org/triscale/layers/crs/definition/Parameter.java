package org.triscale.layers.crs.definition;

import org.jspecify.annotations.Nullable;

/** The EPSG parameters of the supported map projections, with their names in WKT 1. */
public enum Parameter {
  ORIGIN_LATITUDE(8801, "Latitude of natural origin", "latitude_of_origin", Role.LATITUDE),
  ORIGIN_LONGITUDE(8802, "Longitude of natural origin", "central_meridian", Role.LONGITUDE),
  ORIGIN_SCALE(8805, "Scale factor at natural origin", "scale_factor", Role.SCALE),
  FALSE_EASTING(8806, "False easting", "false_easting", Role.EASTING),
  FALSE_NORTHING(8807, "False northing", "false_northing", Role.NORTHING),
  CENTRE_LATITUDE(8811, "Latitude of projection centre", "latitude_of_center", Role.LATITUDE),
  CENTRE_LONGITUDE(8812, "Longitude of projection centre", "longitude_of_center", Role.LONGITUDE),
  LINE_AZIMUTH(8813, "Azimuth of initial line", "azimuth", Role.AZIMUTH),
  GRID_SKEW(8814, "Angle from Rectified to Skew Grid", "rectified_grid_angle", Role.SKEW),
  LINE_SCALE(8815, "Scale factor on initial line", "scale_factor", Role.SCALE),
  CENTRE_EASTING(8816, "Easting at projection centre", "false_easting", Role.EASTING),
  CENTRE_NORTHING(8817, "Northing at projection centre", "false_northing", Role.NORTHING),
  PSEUDO_PARALLEL(
      8818, "Latitude of pseudo standard parallel", "pseudo_standard_parallel_1", Role.PARALLEL_1),
  PSEUDO_SCALE(8819, "Scale factor on pseudo standard parallel", "scale_factor", Role.SCALE),
  FALSE_LATITUDE(8821, "Latitude of false origin", "latitude_of_origin", Role.LATITUDE),
  FALSE_LONGITUDE(8822, "Longitude of false origin", "central_meridian", Role.LONGITUDE),
  FIRST_PARALLEL(8823, "Latitude of 1st standard parallel", "standard_parallel_1", Role.PARALLEL_1),
  SECOND_PARALLEL(
      8824, "Latitude of 2nd standard parallel", "standard_parallel_2", Role.PARALLEL_2),
  ORIGIN_EASTING(8826, "Easting at false origin", "false_easting", Role.EASTING),
  ORIGIN_NORTHING(8827, "Northing at false origin", "false_northing", Role.NORTHING),
  POLAR_PARALLEL(8832, "Latitude of standard parallel", "standard_parallel_1", Role.PARALLEL_1),
  LONGITUDE(8833, "Longitude of origin", "central_meridian", Role.LONGITUDE),
  CONE_AXIS(1036, "Co-latitude of cone axis", "azimuth", Role.AZIMUTH),
  ELLIPSOID_SCALE(1038, "Ellipsoid scaling factor", "scale_factor", Role.SCALE),
  PLANE_HEIGHT(1039, "Projection plane origin height", "height", Role.HEIGHT);

  /** What a parameter does; methods give one role many names. */
  public enum Role {
    LATITUDE,
    LONGITUDE,
    PARALLEL_1,
    PARALLEL_2,
    AZIMUTH,
    SKEW,
    SCALE,
    EASTING,
    NORTHING,
    HEIGHT;

    public boolean isLength() {
      return this == EASTING || this == NORTHING || this == HEIGHT;
    }

    public boolean isAngle() {
      return this != SCALE && !isLength();
    }
  }

  private final int code;
  private final String epsgName;
  private final String wkt1Name;
  private final Role role;

  Parameter(int code, String epsgName, String wkt1Name, Role role) {
    this.code = code;
    this.epsgName = epsgName;
    this.wkt1Name = wkt1Name;
    this.role = role;
  }

  public int code() {
    return code;
  }

  public String epsgName() {
    return epsgName;
  }

  public String wkt1Name() {
    return wkt1Name;
  }

  public Role role() {
    return role;
  }

  /** Returns the role of the parameter with this EPSG code or, failing that, name; else null. */
  public static @Nullable Role roleOf(int code, String name) {
    for (Parameter parameter : values()) {
      if (parameter.code == code) {
        return parameter.role;
      }
    }
    String key = Names.key(name);
    for (Parameter parameter : values()) {
      if (key.equals(Names.key(parameter.epsgName)) || key.equals(Names.key(parameter.wkt1Name))) {
        return parameter.role;
      }
    }
    return switch (key) {
      case "azimuthatprojectioncentre" -> Role.AZIMUTH;
      case "scalefactoratprojectioncentre" -> Role.SCALE;
      default -> null;
    };
  }
}
