package org.triscale.layers.crs.wkt;

import static org.triscale.layers.crs.wkt.Wkt.element;
import static org.triscale.layers.crs.wkt.Wkt.quote;

import java.util.ArrayList;
import java.util.List;
import org.triscale.layers.crs.definition.AxisLayout;
import org.triscale.layers.crs.definition.Conversion;
import org.triscale.layers.crs.definition.CrsType;
import org.triscale.layers.crs.definition.Datum;
import org.triscale.layers.crs.definition.Definition;
import org.triscale.layers.crs.definition.Definition.Identity;
import org.triscale.layers.crs.definition.Heights;
import org.triscale.layers.crs.definition.Method;
import org.triscale.layers.crs.definition.Parameter;
import org.triscale.layers.crs.definition.Parameter.Role;
import org.triscale.layers.crs.definition.Spheroid;
import org.triscale.layers.crs.definition.UnitOfMeasure;

/**
 * Writes a CRS as WKT 1, which has no place for an area of use or for ellipsoidal heights. For
 * GeoTools the east-west axis always comes first, and a vertical CRS is left out.
 */
public final class Wkt1Writer {
  /** GDAL's way of telling the web's spherical Mercator from the ellipsoidal one. */
  private static final String WEB_MERCATOR =
      "EXTENSION[\"PROJ4\",\"+proj=merc +a=6378137 +b=6378137 +lat_ts=0 +lon_0=0 +x_0=0 +y_0=0"
          + " +k=1 +units=m +nadgrids=@null +wktext +no_defs\"]";

  private final Wkt1Dialect dialect;

  public Wkt1Writer(Wkt1Dialect dialect) {
    this.dialect = dialect;
  }

  public String write(Definition crs) {
    Identity identity = crs.identity();
    String name = name(identity.name());
    String authority =
        identity.code() == 0
            ? ""
            : element("AUTHORITY", quote("EPSG"), quote(Integer.toString(identity.code())));
    Heights heights = crs.heights();
    if (heights != null && heights.verticalCrs() != null) {
      String horizontal =
          write(crs.with(Identity.named(Wkt2Writer.horizontalName(identity.name())), null));
      String vertical =
          element(
              "VERT_CS",
              name(heights.verticalCrs()),
              element("VERT_DATUM", name(heights.verticalDatum()), 2005),
              length(heights.unit()),
              "AXIS[\"Up\",UP]");
      return dialect == Wkt1Dialect.GEOTOOLS
          ? horizontal
          : element("COMPD_CS", name, horizontal, vertical, authority);
    }
    Conversion conversion = crs.conversion();
    if (conversion != null) {
      String base =
          element(
              "GEOGCS",
              name(crs.datum().crsName()),
              datum(crs.datum(), UnitOfMeasure.DEGREE),
              angle(UnitOfMeasure.DEGREE));
      return element(
          "PROJCS",
          name,
          base,
          projection(conversion, crs.unit()),
          length(crs.unit()),
          axes(crs),
          isWebMercator(conversion) ? WEB_MERCATOR : "",
          authority);
    }
    if (crs.kind() == CrsType.GEOGRAPHIC) {
      return element(
          "GEOGCS", name, datum(crs.datum(), crs.unit()), angle(crs.unit()), axes(crs), authority);
    }
    if (crs.kind() == CrsType.GEOCENTRIC) {
      String second = dialect == Wkt1Dialect.GDAL ? "OTHER" : "EAST";
      String axes =
          "AXIS[\"Geocentric X\",OTHER],AXIS[\"Geocentric Y\","
              + second
              + "],AXIS[\"Geocentric Z\",NORTH]";
      return element(
          "GEOCCS",
          name,
          datum(crs.datum(), UnitOfMeasure.DEGREE),
          length(crs.unit()),
          axes,
          authority);
    }
    return element(
        "LOCAL_CS",
        name,
        "LOCAL_DATUM[\"unknown\",32767]",
        length(crs.unit()),
        "AXIS[\"x\",EAST],AXIS[\"y\",NORTH]",
        authority);
  }

  private boolean isWebMercator(Conversion conversion) {
    return dialect == Wkt1Dialect.GDAL
        && conversion.method() == Method.PSEUDO_MERCATOR
        && conversion.values().values().stream().allMatch(value -> value == 0 || value == 1);
  }

  private String datum(Datum datum, UnitOfMeasure unit) {
    Spheroid shape = datum.ellipsoid();
    String spheroid =
        element("SPHEROID", name(shape.name()), shape.semiMajorAxis(), shape.inverseFlattening());
    double meridian = datum.meridian() / (dialect == Wkt1Dialect.GDAL ? 1 : unit.factor());
    return element("DATUM", name(datum.name()), spheroid)
        + ","
        + element("PRIMEM", name(datum.meridianName()), meridian);
  }

  private String projection(Conversion conversion, UnitOfMeasure unit) {
    Method method = isWebMercator(conversion) ? Method.MERCATOR_A : conversion.method();
    List<String> parts = new ArrayList<>();
    parts.add(element("PROJECTION", quote(dialect.methodName(method))));
    for (Parameter parameter : method.parameters()) {
      Role role = parameter.role();
      double value = dialect.value(conversion, role) / (role.isLength() ? unit.factor() : 1);
      parts.add(element("PARAMETER", quote(dialect.parameterName(method, parameter)), value));
    }
    return String.join(",", parts);
  }

  private String axes(Definition crs) {
    boolean geographic = crs.kind() == CrsType.GEOGRAPHIC;
    AxisLayout axes = crs.axes();
    String east =
        element(
            "AXIS",
            quote(geographic ? "Longitude" : axes.westward() ? "Westing" : "Easting"),
            axes.westward() ? "WEST" : "EAST");
    String north =
        element(
            "AXIS",
            quote(geographic ? "Latitude" : axes.southward() ? "Southing" : "Northing"),
            axes.southward() ? "SOUTH" : "NORTH");
    return axes.northFirst() && dialect == Wkt1Dialect.GDAL
        ? north + "," + east
        : east + "," + north;
  }

  /** WKT 1 has no way to write a quotation mark in a name. */
  private static String name(String name) {
    return quote(name.replace('"', '\''));
  }

  private static String length(UnitOfMeasure unit) {
    return element("UNIT", name(unit.name()), unit.factor());
  }

  private static String angle(UnitOfMeasure unit) {
    return element("UNIT", name(unit.name()), Math.toRadians(unit.factor()));
  }
}
