package org.triscale.layers.crs.wkt;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.crs.definition.AxisLayout;
import org.triscale.layers.crs.definition.Conversion;
import org.triscale.layers.crs.definition.CrsType;
import org.triscale.layers.crs.definition.Datum;
import org.triscale.layers.crs.definition.Definition;
import org.triscale.layers.crs.definition.Definition.Identity;
import org.triscale.layers.crs.definition.Ellipsoids;
import org.triscale.layers.crs.definition.Extent;
import org.triscale.layers.crs.definition.Heights;
import org.triscale.layers.crs.definition.Messages;
import org.triscale.layers.crs.definition.Method;
import org.triscale.layers.crs.definition.Names;
import org.triscale.layers.crs.definition.Spheroid;
import org.triscale.layers.crs.definition.UnitOfMeasure;

/**
 * Reads a CRS from WKT 1, in the spellings of OGC, GDAL and ESRI, and from WKT 2. Datum shifts
 * ({@code TOWGS84}, {@code BOUNDCRS}) are passed over. What cannot be honoured is refused.
 */
public final class WktReader {
  private static final String[] VERTICAL = {"VERT_CS", "VERTCS", "VERTCRS", "VERTICALCRS"};
  private static final String[] UNITS = {"UNIT", "LENGTHUNIT", "ANGLEUNIT"};

  private WktReader() {}

  public static Definition read(String text) {
    WktNode top = WktNode.parse(text);
    Definition first = crs(firstChild(top));
    WktNode vertical = top.find(VERTICAL);
    if (vertical == null) {
      return first;
    }
    return compound(
        first,
        Identity.named(first.identity().name() + " + " + vertical.name()),
        heights(vertical));
  }

  private static WktNode firstChild(WktNode node) {
    if (node.children().isEmpty()) {
      throw Messages.refusal("wkt.missing", node.keyword(), "CRS");
    }
    return node.children().get(0);
  }

  private static Definition crs(WktNode node) {
    return switch (node.keyword()) {
      case "GEOGCS", "GEOCCS", "GEOGCRS", "GEOGRAPHICCRS", "GEODCRS", "GEODETICCRS" ->
          geodetic(node);
      case "PROJCS", "PROJCRS", "PROJECTEDCRS" -> projected(node);
      case "BOUNDCRS" -> crs(firstChild(node.require("SOURCECRS")));
      case "COMPD_CS", "COMPOUNDCRS" -> {
        WktNode bound =
            node.children().size() > 1 ? node.children().get(1).find("SOURCECRS") : null;
        yield compound(
            crs(firstChild(node)),
            identity(node),
            heights((bound == null ? node : bound).require(VERTICAL)));
      }
      case "LOCAL_CS", "ENGCRS", "ENGINEERINGCRS" ->
          Definition.spatial(
              CrsType.CARTESIAN,
              identity(node),
              Datum.unknown(Spheroid.GRS80, 0),
              length(axisUnit(node, 0)));
      default ->
          throw Messages.refusal(
              "crs.kind", Messages.excerpt(node.name()), Messages.excerpt(node.keyword()));
    };
  }

  public static Definition compound(Definition horizontal, Identity identity, Heights heights) {
    if (horizontal.kind() != CrsType.GEOGRAPHIC && horizontal.kind() != CrsType.PROJECTED) {
      throw Messages.refusal("crs.kind", identity.name(), "COMPOUNDCRS");
    }
    return horizontal.with(identity, heights);
  }

  public static Heights heights(WktNode vertical) {
    WktNode axis = vertical.find("AXIS");
    boolean down = axis != null && axis.text(1).equalsIgnoreCase("down");
    for (WktNode parameter : vertical.all("PARAMETER")) {
      down |= Names.key(parameter.name()).equals("direction") && parameter.number(1) < 0;
      if (Names.key(parameter.name()).equals("verticalshift") && parameter.number(1) != 0) {
        throw Messages.refusal("parameter.unknown", parameter.name());
      }
    }
    if (down) {
      throw Messages.refusal("crs.depth", vertical.name());
    }
    UnitOfMeasure unit = length(axisUnit(vertical, 0));
    WktNode datum = vertical.find("VERT_DATUM", "VDATUM", "VERTICALDATUM", "VRF", "ENSEMBLE");
    // ESRI marks ellipsoidal heights by a geodetic DATUM, and OGC by the datum type 2002.
    return datum == null || datum.text(1).equals("2002")
        ? Heights.ellipsoidal(unit)
        : new Heights(unit, vertical.name(), datum.name());
  }

  private static Definition geodetic(WktNode node) {
    if (node.find("DERIVINGCONVERSION") != null) {
      throw Messages.refusal("crs.kind", node.name(), "DERIVINGCONVERSION");
    }
    WktNode system = node.find("CS");
    String type = system == null ? "" : Names.key(system.name());
    if (node.keyword().equals("GEOCCS") || type.equals("cartesian")) {
      return Definition.spatial(
          CrsType.GEOCENTRIC,
          identity(node),
          datum(node, UnitOfMeasure.DEGREE),
          length(axisUnit(node, 0)));
    }
    if (type.equals("spherical")) {
      throw Messages.refusal("crs.kind", node.name(), type);
    }
    UnitOfMeasure unit = angle(axisUnit(node, 0));
    return new Definition(
        CrsType.GEOGRAPHIC,
        identity(node),
        datum(node, unit),
        unit,
        axes(node, AxisLayout.EAST_NORTH),
        null,
        thirdAxis(node));
  }

  private static Definition projected(WktNode node) {
    WktNode base = node.require("GEOGCS", "BASEGEOGCRS", "BASEGEODCRS");
    WktNode baseUnit = base.find(UNITS);
    UnitOfMeasure angle = baseUnit == null ? UnitOfMeasure.DEGREE : angle(baseUnit);
    UnitOfMeasure unit = length(axisUnit(node, 0));
    Datum datum = datum(base, angle);
    Conversion conversion = new ConversionReader(node, angle, unit).read();
    return new Definition(
        CrsType.PROJECTED,
        identity(node),
        datum,
        unit,
        axes(node, unstatedAxes(node, conversion.method())),
        conversion,
        thirdAxis(node));
  }

  /**
   * ESRI's WKT never states its axes. GDAL knows the few unusual grids by name and gives them the
   * axes that EPSG lists, and so must whoever reads the Shapefiles that it writes.
   */
  private static AxisLayout unstatedAxes(WktNode crs, Method method) {
    String name = Names.key(crs.name());
    if (method == Method.CASSINI && name.matches("(gusterberg|ststephen)gridferro")) {
      return new AxisLayout(true, true, true);
    } else if (method == Method.LAMBERT_WEST && name.matches(".*(greenlandzone|faroelambert).*")) {
      return new AxisLayout(true, true, false);
    }
    return method.axes();
  }

  private static Identity identity(WktNode node) {
    WktNode usage = node.find("USAGE");
    WktNode holder = usage == null ? node : usage;
    WktNode box = holder.find("BBOX");
    WktNode place = holder.find("AREA");
    Extent area =
        box == null
            ? null
            : new Extent(
                place == null ? "" : place.name(),
                box.number(1),
                box.number(0),
                box.number(3),
                box.number(2));
    return new Identity(node.name(), node.epsgCode(), area);
  }

  private static Datum datum(WktNode crs, UnitOfMeasure angle) {
    WktNode datum = crs.require("DATUM", "GEODETICDATUM", "TRF", "ENSEMBLE");
    WktNode shape = datum.require("SPHEROID", "ELLIPSOID");
    WktNode shapeUnit = shape.find(UNITS);
    double major = shape.number(1) * (shapeUnit == null ? 1 : length(shapeUnit).factor());
    Spheroid ellipsoid = Ellipsoids.checked(new Spheroid(shape.name(), major, shape.number(2)));
    WktNode meridian = crs.find("PRIMEM", "PRIMEMERIDIAN");
    if (meridian == null) {
      return new Datum(crs.name(), datum.name(), ellipsoid, "Greenwich", 0);
    }
    WktNode ownUnit = meridian.find(UNITS);
    double degrees = meridian.number(1) * (ownUnit == null ? angle : angle(ownUnit)).factor();
    // OGC gives a WKT 1 meridian in the CRS's unit, but GDAL and ESRI give it in degrees. Only
    // Paris goes with another unit in practice, and its value shows which was meant.
    if (crs.keyword().equals("GEOGCS") && !Datum.isParis(degrees)) {
      degrees = meridian.number(1);
    }
    return new Datum(crs.name(), datum.name(), ellipsoid, meridian.name(), degrees);
  }

  private static AxisLayout axes(WktNode crs, AxisLayout otherwise) {
    List<WktNode> axes = crs.all("AXIS");
    return axes.size() < 2
        ? otherwise
        : AxisLayout.of(axes.get(0).name(), axes.get(0).text(1), axes.get(1).text(1));
  }

  private static @Nullable Heights thirdAxis(WktNode crs) {
    WktNode esri = crs.find("LINUNIT");
    if (esri != null) {
      return Heights.ellipsoidal(length(esri));
    }
    List<WktNode> axes = crs.all("AXIS");
    if (axes.size() < 3) {
      return null;
    }
    boolean inherited = axes.get(2).find(UNITS) == null && crs.keyword().startsWith("GEO");
    return Heights.ellipsoidal(inherited ? UnitOfMeasure.METRE : length(axisUnit(crs, 2)));
  }

  private static WktNode axisUnit(WktNode crs, int index) {
    List<WktNode> axes = crs.all("AXIS");
    WktNode own = index < axes.size() ? axes.get(index).find(UNITS) : null;
    return own == null ? crs.require(UNITS) : own;
  }

  public static UnitOfMeasure length(WktNode unit) {
    return UnitOfMeasure.ofLength(unit.name(), factor(unit));
  }

  static UnitOfMeasure angle(WktNode unit) {
    return UnitOfMeasure.ofAngle(unit.name(), factor(unit));
  }

  private static double factor(WktNode unit) {
    double factor = unit.number(1);
    if (factor < 1e-12 || factor > 1e6) {
      throw Messages.refusal("parameter.range", unit.keyword(), unit.text(1));
    }
    return factor;
  }
}
