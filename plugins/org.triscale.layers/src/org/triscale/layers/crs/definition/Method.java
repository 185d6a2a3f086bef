package org.triscale.layers.crs.definition;

import static org.triscale.layers.crs.definition.Parameter.CENTRE_EASTING;
import static org.triscale.layers.crs.definition.Parameter.CENTRE_LATITUDE;
import static org.triscale.layers.crs.definition.Parameter.CENTRE_LONGITUDE;
import static org.triscale.layers.crs.definition.Parameter.CENTRE_NORTHING;
import static org.triscale.layers.crs.definition.Parameter.CONE_AXIS;
import static org.triscale.layers.crs.definition.Parameter.ELLIPSOID_SCALE;
import static org.triscale.layers.crs.definition.Parameter.FALSE_EASTING;
import static org.triscale.layers.crs.definition.Parameter.FALSE_LATITUDE;
import static org.triscale.layers.crs.definition.Parameter.FALSE_LONGITUDE;
import static org.triscale.layers.crs.definition.Parameter.FALSE_NORTHING;
import static org.triscale.layers.crs.definition.Parameter.FIRST_PARALLEL;
import static org.triscale.layers.crs.definition.Parameter.GRID_SKEW;
import static org.triscale.layers.crs.definition.Parameter.LINE_AZIMUTH;
import static org.triscale.layers.crs.definition.Parameter.LINE_SCALE;
import static org.triscale.layers.crs.definition.Parameter.LONGITUDE;
import static org.triscale.layers.crs.definition.Parameter.ORIGIN_EASTING;
import static org.triscale.layers.crs.definition.Parameter.ORIGIN_LATITUDE;
import static org.triscale.layers.crs.definition.Parameter.ORIGIN_LONGITUDE;
import static org.triscale.layers.crs.definition.Parameter.ORIGIN_NORTHING;
import static org.triscale.layers.crs.definition.Parameter.ORIGIN_SCALE;
import static org.triscale.layers.crs.definition.Parameter.PLANE_HEIGHT;
import static org.triscale.layers.crs.definition.Parameter.POLAR_PARALLEL;
import static org.triscale.layers.crs.definition.Parameter.PSEUDO_PARALLEL;
import static org.triscale.layers.crs.definition.Parameter.PSEUDO_SCALE;
import static org.triscale.layers.crs.definition.Parameter.SECOND_PARALLEL;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The map projections that are known to agree with PROJ, each with its EPSG and WKT 1 names. */
public enum Method {
  TRANSVERSE_MERCATOR(9807, "Transverse Mercator", "Transverse_Mercator"),
  TRANSVERSE_MERCATOR_SOUTH(
      9808, "Transverse Mercator (South Orientated)", "Transverse_Mercator_South_Orientated"),
  LAMBERT_1SP(9801, "Lambert Conic Conformal (1SP)", "Lambert_Conformal_Conic_1SP"),
  LAMBERT_2SP(9802, "Lambert Conic Conformal (2SP)", "Lambert_Conformal_Conic_2SP"),
  LAMBERT_MICHIGAN(1051, "Lambert Conic Conformal (2SP Michigan)", "Lambert_Conformal_Conic"),
  LAMBERT_BELGIUM(
      9803, "Lambert Conic Conformal (2SP Belgium)", "Lambert_Conformal_Conic_2SP_Belgium"),
  LAMBERT_WEST(
      9826, "Lambert Conic Conformal (West Orientated)", "Lambert_Conic_Conformal_West_Orientated"),
  LAMBERT_NEAR_CONFORMAL(9817, "Lambert Conic Near-Conformal", "Lambert_Conic_Near_Conformal"),
  ALBERS(9822, "Albers Equal Area", "Albers_Conic_Equal_Area"),
  CASSINI(9806, "Cassini-Soldner", "Cassini_Soldner"),
  CASSINI_HYPERBOLIC(9833, "Hyperbolic Cassini-Soldner", "Hyperbolic_Cassini_Soldner"),
  GUAM(9831, "Guam Projection", "Guam_Projection"),
  COLOMBIA_URBAN(1052, "Colombia Urban", "IGAC_Plano_Cartesiano"),
  HOTINE_A(9812, "Hotine Oblique Mercator (variant A)", "Hotine_Oblique_Mercator"),
  HOTINE_B(9815, "Hotine Oblique Mercator (variant B)", "Hotine_Oblique_Mercator_Azimuth_Center"),
  KROVAK(9819, "Krovak", "Krovak"),
  KROVAK_NORTH(1041, "Krovak (North Orientated)", "Krovak"),
  LAMBERT_AZIMUTHAL(9820, "Lambert Azimuthal Equal Area", "Lambert_Azimuthal_Equal_Area"),
  MERCATOR_A(9804, "Mercator (variant A)", "Mercator_1SP"),
  MERCATOR_B(9805, "Mercator (variant B)", "Mercator_2SP"),
  PSEUDO_MERCATOR(1024, "Popular Visualisation Pseudo Mercator", "Mercator_Auxiliary_Sphere"),
  NEW_ZEALAND(9811, "New Zealand Map Grid", "New_Zealand_Map_Grid"),
  OBLIQUE_STEREOGRAPHIC(9809, "Oblique Stereographic", "Oblique_Stereographic"),
  POLAR_A(9810, "Polar Stereographic (variant A)", "Polar_Stereographic"),
  POLAR_B(9829, "Polar Stereographic (variant B)", "Polar_Stereographic"),
  POLYCONIC(9818, "American Polyconic", "Polyconic");

  private final int code;
  private final String epsgName;
  private final String wkt1Name;

  Method(int code, String epsgName, String wkt1Name) {
    this.code = code;
    this.epsgName = epsgName;
    this.wkt1Name = wkt1Name;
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

  /** Returns the axes that the method's own formulas yield. */
  public AxisLayout axes() {
    if (this == LAMBERT_WEST) {
      return new AxisLayout(false, true, false);
    }
    return this == KROVAK || this == TRANSVERSE_MERCATOR_SOUTH
        ? new AxisLayout(this == KROVAK, true, true)
        : AxisLayout.EAST_NORTH;
  }

  /** Returns the method's parameters in EPSG's order. */
  public List<Parameter> parameters() {
    return switch (this) {
      case TRANSVERSE_MERCATOR,
          TRANSVERSE_MERCATOR_SOUTH,
          LAMBERT_1SP,
          LAMBERT_WEST,
          LAMBERT_NEAR_CONFORMAL,
          MERCATOR_A,
          OBLIQUE_STEREOGRAPHIC,
          POLAR_A ->
          List.of(ORIGIN_LATITUDE, ORIGIN_LONGITUDE, ORIGIN_SCALE, FALSE_EASTING, FALSE_NORTHING);
      case CASSINI,
          CASSINI_HYPERBOLIC,
          GUAM,
          LAMBERT_AZIMUTHAL,
          PSEUDO_MERCATOR,
          NEW_ZEALAND,
          POLYCONIC ->
          List.of(ORIGIN_LATITUDE, ORIGIN_LONGITUDE, FALSE_EASTING, FALSE_NORTHING);
      case COLOMBIA_URBAN ->
          List.of(ORIGIN_LATITUDE, ORIGIN_LONGITUDE, FALSE_EASTING, FALSE_NORTHING, PLANE_HEIGHT);
      case LAMBERT_2SP, LAMBERT_BELGIUM, ALBERS ->
          List.of(
              FALSE_LATITUDE,
              FALSE_LONGITUDE,
              FIRST_PARALLEL,
              SECOND_PARALLEL,
              ORIGIN_EASTING,
              ORIGIN_NORTHING);
      case LAMBERT_MICHIGAN ->
          List.of(
              FALSE_LATITUDE,
              FALSE_LONGITUDE,
              FIRST_PARALLEL,
              SECOND_PARALLEL,
              ORIGIN_EASTING,
              ORIGIN_NORTHING,
              ELLIPSOID_SCALE);
      case HOTINE_A ->
          List.of(
              CENTRE_LATITUDE,
              CENTRE_LONGITUDE,
              LINE_AZIMUTH,
              GRID_SKEW,
              LINE_SCALE,
              FALSE_EASTING,
              FALSE_NORTHING);
      case HOTINE_B ->
          List.of(
              CENTRE_LATITUDE,
              CENTRE_LONGITUDE,
              LINE_AZIMUTH,
              GRID_SKEW,
              LINE_SCALE,
              CENTRE_EASTING,
              CENTRE_NORTHING);
      case KROVAK, KROVAK_NORTH ->
          List.of(
              CENTRE_LATITUDE,
              LONGITUDE,
              CONE_AXIS,
              PSEUDO_PARALLEL,
              PSEUDO_SCALE,
              FALSE_EASTING,
              FALSE_NORTHING);
      case MERCATOR_B -> List.of(FIRST_PARALLEL, ORIGIN_LONGITUDE, FALSE_EASTING, FALSE_NORTHING);
      case POLAR_B -> List.of(POLAR_PARALLEL, LONGITUDE, FALSE_EASTING, FALSE_NORTHING);
    };
  }

  /** Returns the method with this EPSG code or, failing that, this name in any dialect. */
  public static @Nullable Method find(int code, String name) {
    for (Method method : values()) {
      if (method.code == code) {
        return method;
      }
    }
    String key = Names.key(name);
    for (Method method : values()) {
      if (key.equals(Names.key(method.epsgName)) || key.equals(Names.key(method.wkt1Name))) {
        return method;
      }
    }
    return switch (key) {
      case "gausskruger",
          "transversemercatorcomplex",
          "transversemercatornga2014",
          "transversemercator3d" ->
          TRANSVERSE_MERCATOR;
      case "albers" -> ALBERS;
      case "cassini" -> CASSINI;
      case "doublestereographic" -> OBLIQUE_STEREOGRAPHIC;
      case "hotineobliquemercatorazimuthnaturalorigin", "rectifiedskeworthomorphicnaturalorigin" ->
          HOTINE_A;
      case "obliquemercator", "rectifiedskeworthomorphiccenter" -> HOTINE_B;
      case "mercator" -> MERCATOR_B;
      case "stereographicnorthpole", "stereographicsouthpole" -> POLAR_B;
      default -> null;
    };
  }
}
