package org.triscale.layers.crs.wkt;

import static org.triscale.layers.crs.wkt.Wkt.element;
import static org.triscale.layers.crs.wkt.Wkt.id;
import static org.triscale.layers.crs.wkt.Wkt.quote;

import java.util.ArrayList;
import java.util.List;
import org.triscale.layers.crs.definition.AxisLayout;
import org.triscale.layers.crs.definition.Conversion;
import org.triscale.layers.crs.definition.CrsType;
import org.triscale.layers.crs.definition.Datum;
import org.triscale.layers.crs.definition.Definition;
import org.triscale.layers.crs.definition.Definition.Identity;
import org.triscale.layers.crs.definition.Extent;
import org.triscale.layers.crs.definition.Heights;
import org.triscale.layers.crs.definition.Method;
import org.triscale.layers.crs.definition.Parameter;
import org.triscale.layers.crs.definition.Parameter.Role;
import org.triscale.layers.crs.definition.Spheroid;
import org.triscale.layers.crs.definition.UnitOfMeasure;

/** Writes a CRS as WKT 2 (ISO 19162:2019), which loses nothing of a {@link Definition}. */
public final class Wkt2Writer {
  private static final String DEGREE = angle(UnitOfMeasure.DEGREE);
  private static final String METRE = length(UnitOfMeasure.METRE);

  private Wkt2Writer() {}

  public static String write(Definition crs) {
    Identity identity = crs.identity();
    String name = quote(identity.name());
    Heights heights = crs.heights();
    if (heights != null && heights.verticalCrs() != null) {
      Identity horizontal = Identity.named(horizontalName(identity.name()));
      return element(
          "COMPOUNDCRS",
          name,
          write(crs.with(horizontal, null)),
          vertical(heights.verticalCrs(), heights.verticalDatum(), heights.unit()),
          tail(identity));
    }
    Conversion conversion = crs.conversion();
    if (conversion != null) {
      String base = element("BASEGEOGCRS", quote(crs.datum().crsName()), datum(crs.datum()));
      return element("PROJCRS", name, base, conversion(conversion), system(crs), tail(identity));
    }
    if (crs.kind() == CrsType.GEOGRAPHIC) {
      return element("GEOGCRS", name, datum(crs.datum()), system(crs), tail(identity));
    }
    boolean local = crs.kind() == CrsType.CARTESIAN;
    String axes =
        local
            ? "AXIS[\"(x)\",east],AXIS[\"(y)\",north],AXIS[\"(z)\",up]"
            : "AXIS[\"(X)\",geocentricX],AXIS[\"(Y)\",geocentricY],AXIS[\"(Z)\",geocentricZ]";
    return element(
        local ? "ENGCRS" : "GEODCRS",
        name,
        local ? "EDATUM[\"unknown\"]" : datum(crs.datum()),
        "CS[Cartesian,3]",
        axes,
        length(crs.unit()),
        tail(identity));
  }

  /** Returns the first half of a compound CRS's name, "horizontal + vertical". */
  static String horizontalName(String name) {
    return name.contains(" + ") ? name.substring(0, name.indexOf(" + ")) : name;
  }

  public static String vertical(String name, String datum, UnitOfMeasure unit) {
    return element(
        "VERTCRS",
        quote(name),
        element("VDATUM", quote(datum)),
        "CS[vertical,1]",
        axis("gravity-related height (H)", "up", length(unit)));
  }

  private static String datum(Datum datum) {
    Spheroid shape = datum.ellipsoid();
    String ellipsoid =
        element(
            "ELLIPSOID",
            quote(shape.name()),
            shape.semiMajorAxis(),
            shape.inverseFlattening(),
            METRE);
    return element("DATUM", quote(datum.name()), ellipsoid)
        + ","
        + element("PRIMEM", quote(datum.meridianName()), datum.meridian(), DEGREE);
  }

  private static String conversion(Conversion conversion) {
    Method method = conversion.method();
    List<String> parts = new ArrayList<>();
    parts.add(quote(method.epsgName()));
    parts.add(element("METHOD", quote(method.epsgName()), id(method.code())));
    for (Parameter parameter : method.parameters()) {
      Role role = parameter.role();
      String unit = role.isAngle() ? DEGREE : role.isLength() ? METRE : "SCALEUNIT[\"unity\",1]";
      parts.add(
          element(
              "PARAMETER",
              quote(parameter.epsgName()),
              conversion.get(role),
              unit,
              id(parameter.code())));
    }
    return element("CONVERSION", parts.toArray());
  }

  private static String system(Definition crs) {
    boolean geographic = crs.kind() == CrsType.GEOGRAPHIC;
    AxisLayout axes = crs.axes();
    String unit = geographic ? angle(crs.unit()) : length(crs.unit());
    String eastward = axes.westward() ? "west" : "east";
    String northward = axes.southward() ? "south" : "north";
    String east = axis(geographic ? "longitude" : eastward + "ing", eastward, unit);
    String north = axis(geographic ? "latitude" : northward + "ing", northward, unit);
    Heights heights = crs.heights();
    return element("CS", geographic ? "ellipsoidal" : "Cartesian", heights == null ? 2 : 3)
        + ","
        + (axes.northFirst() ? north + "," + east : east + "," + north)
        + (heights == null
            ? ""
            : "," + axis("ellipsoidal height (h)", "up", length(heights.unit())));
  }

  private static String axis(String name, String direction, String unit) {
    return element("AXIS", quote(name), direction, unit);
  }

  private static String tail(Identity identity) {
    Extent area = identity.area();
    if (area == null) {
      return id(identity.code());
    }
    String usage =
        element(
            "USAGE",
            "SCOPE[\"unknown\"]",
            area.name().isEmpty() ? "" : element("AREA", quote(area.name())),
            element("BBOX", area.south(), area.west(), area.north(), area.east()));
    return identity.code() == 0 ? usage : usage + "," + id(identity.code());
  }

  private static String length(UnitOfMeasure unit) {
    return element("LENGTHUNIT", quote(unit.name()), unit.factor());
  }

  private static String angle(UnitOfMeasure unit) {
    return element("ANGLEUNIT", quote(unit.name()), Math.toRadians(unit.factor()));
  }
}
