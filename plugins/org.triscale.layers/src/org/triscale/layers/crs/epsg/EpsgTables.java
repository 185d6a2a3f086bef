package org.triscale.layers.crs.epsg;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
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
import org.triscale.layers.crs.wkt.Wkt2Writer;

/** Reads the tables of the EPSG database and joins them into one definition for each CRS. */
final class EpsgTables {
  /** The unit in which 12.3456 means 12°34′56″. */
  private static final int SEXAGESIMAL_DMS = 9110;

  private final Table systems;
  private final Table units;
  private final Table axes;
  private final Table datums;
  private final Table members;
  private final Table ellipsoids;
  private final Table meridians;
  private final Table usages;
  private final Table extents;
  private final Table conversions;
  private final Table methods;
  private final Table parameters;

  EpsgTables(Statement sql) throws SQLException {
    systems =
        new Table(
            sql,
            "COORDINATEREFERENCESYSTEM ORDER BY 1",
            "COORD_REF_SYS_CODE, COORD_REF_SYS_NAME name, COORD_REF_SYS_KIND kind, COORD_SYS_CODE axes,"
                + " DATUM_CODE datum, BASE_CRS_CODE base, PROJECTION_CONV_CODE conversion,"
                + " CMPD_HORIZCRS_CODE horizontal, CMPD_VERTCRS_CODE vertical, DEPRECATED");
    units =
        new Table(sql, "UNITOFMEASURE", "UOM_CODE, UNIT_OF_MEAS_NAME name, FACTOR_B b, FACTOR_C c");
    axes =
        new Table(
            sql,
            "COORDINATEAXIS NATURAL JOIN EPSG_COORDINATEAXISNAME ORDER BY COORD_AXIS_ORDER",
            "COORD_SYS_CODE, COORD_AXIS_NAME name, COORD_AXIS_ORIENTATION direction, UOM_CODE unit");
    datums =
        new Table(
            sql,
            "DATUM",
            "DATUM_CODE code, DATUM_NAME name, ELLIPSOID_CODE ellipsoid, PRIME_MERIDIAN_CODE meridian");
    members = new Table(sql, "DATUMENSEMBLEMEMBER", "DATUM_ENSEMBLE_CODE, DATUM_CODE datum");
    ellipsoids =
        new Table(
            sql,
            "ELLIPSOID",
            "ELLIPSOID_CODE, ELLIPSOID_NAME name, SEMI_MAJOR_AXIS a, SEMI_MINOR_AXIS b, INV_FLATTENING rf, UOM_CODE unit");
    meridians =
        new Table(
            sql,
            "PRIMEMERIDIAN",
            "PRIME_MERIDIAN_CODE, PRIME_MERIDIAN_NAME name, GREENWICH_LONGITUDE amount, UOM_CODE unit");
    usages =
        new Table(
            sql,
            "USAGE WHERE LOWER(OBJECT_TABLE_NAME) = 'epsg_coordinatereferencesystem'",
            "OBJECT_CODE, EXTENT_CODE extent");
    extents =
        new Table(
            sql,
            "EXTENT WHERE BBOX_WEST_BOUND_LON IS NOT NULL",
            "EXTENT_CODE, EXTENT_NAME name, BBOX_WEST_BOUND_LON west, BBOX_SOUTH_BOUND_LAT south,"
                + " BBOX_EAST_BOUND_LON east, BBOX_NORTH_BOUND_LAT north");
    conversions = new Table(sql, "COORDOPERATION", "COORD_OP_CODE, COORD_OP_METHOD_CODE formula");
    methods =
        new Table(sql, "COORDOPERATIONMETHOD", "COORD_OP_METHOD_CODE, COORD_OP_METHOD_NAME name");
    parameters =
        new Table(
            sql,
            "COORDOPERATIONPARAMVALUE",
            "COORD_OP_CODE, PARAMETER_CODE code, PARAMETER_VALUE amount, UOM_CODE unit");
  }

  /** Returns the entries of an {@link EpsgStore}. */
  Map<String, String> entries() {
    Map<String, String> entries = new LinkedHashMap<>();
    StringJoiner index = new StringJoiner("\n");
    for (int code : systems.rows.keySet()) {
      Row row = systems.one(code);
      String text;
      try {
        if (row.text("KIND").equals("vertical")) {
          Heights heights = heights(row);
          text = Wkt2Writer.vertical(row.text("NAME"), heights.verticalDatum(), heights.unit());
        } else {
          Definition crs = definition(code);
          text = Wkt2Writer.write(crs);
          Extent area = crs.identity().area();
          boolean deprecated = row.text("DEPRECATED").matches("1|true");
          index.add(
              code
                  + "\t"
                  + row.text("NAME")
                  + "\t"
                  + crs.kind()
                  + "\t"
                  + (area == null ? "" : area.name())
                  + "\t"
                  + deprecated);
        }
      } catch (Unusable e) {
        text = e.key + "\t" + row.text("NAME") + "\t" + e.getMessage();
      }
      entries.put(Integer.toString(code), text);
    }
    entries.put(EpsgStore.INDEX, index.toString());
    return entries;
  }

  private Definition definition(int code) throws Unusable {
    Row row = systems.one(code);
    Identity identity = new Identity(row.text("NAME"), code, area(code));
    String kind = row.text("KIND");
    if (kind.equals("compound")) {
      return definition(row.code("HORIZONTAL"))
          .with(identity, heights(systems.one(row.code("VERTICAL"))));
    }
    boolean projected = kind.equals("projected");
    if (!projected && !kind.startsWith("geo")) {
      throw new Unusable("crs.kind", kind);
    }
    List<Row> own = axes.all(row.code("AXES"));
    int unit = own.get(0).code("UNIT");
    Datum datum = datum(projected ? systems.one(row.code("BASE")) : row);
    if (kind.equals("geocentric")) {
      return Definition.spatial(CrsType.GEOCENTRIC, identity, datum, length(unit));
    }
    AxisLayout order =
        AxisLayout.of(
            own.get(0).text("NAME"), own.get(0).text("DIRECTION"), own.get(1).text("DIRECTION"));
    Heights heights = own.size() < 3 ? null : Heights.ellipsoidal(length(own.get(2).code("UNIT")));
    return projected
        ? new Definition(
            CrsType.PROJECTED,
            identity,
            datum,
            length(unit),
            order,
            conversion(row.code("CONVERSION")),
            heights)
        : new Definition(CrsType.GEOGRAPHIC, identity, datum, angle(unit), order, null, heights);
  }

  private Heights heights(Row vertical) throws Unusable {
    Row axis = axes.one(vertical.code("AXES"));
    if (!axis.text("DIRECTION").equals("up")) {
      throw new Unusable("crs.depth", "");
    }
    return new Heights(
        length(axis.code("UNIT")), vertical.text("NAME"), datumName(datumRow(vertical)));
  }

  private Row datumRow(Row crs) {
    return crs.code("DATUM") == 0
        ? datumRow(systems.one(crs.code("BASE")))
        : datums.one(crs.code("DATUM"));
  }

  private static String datumName(Row datum) {
    return datum.text("NAME").replace(" ensemble", "");
  }

  private Datum datum(Row crs) {
    Row datum = datumRow(crs);
    Row frame =
        datum.code("ELLIPSOID") == 0
            ? datums.one(members.one(datum.code("CODE")).code("DATUM"))
            : datum;
    Row shape = ellipsoids.one(frame.code("ELLIPSOID"));
    double metres = length(shape.code("UNIT")).factor();
    Spheroid ellipsoid =
        shape.number("RF") == 0
            ? Spheroid.ofAxes(
                shape.text("NAME"), shape.number("A") * metres, shape.number("B") * metres)
            : new Spheroid(shape.text("NAME"), shape.number("A") * metres, shape.number("RF"));
    Row meridian = meridians.one(frame.code("MERIDIAN"));
    return new Datum(
        crs.text("NAME"), datumName(datum), ellipsoid, meridian.text("NAME"), degrees(meridian));
  }

  private Conversion conversion(int code) throws Unusable {
    int formula = conversions.one(code).code("FORMULA");
    Method method = Method.find(formula, methods.one(formula).text("NAME"));
    if (method == null) {
      throw new Unusable("projection.unsupported", methods.one(formula).text("NAME"));
    }
    Map<Role, Double> values = new EnumMap<>(Role.class);
    for (Row parameter : parameters.all(code)) {
      Role role = Parameter.roleOf(parameter.code("CODE"), "");
      if (role == null) {
        throw new Unusable("projection.unsupported", method.epsgName());
      }
      values.put(
          role,
          role.isAngle()
              ? degrees(parameter)
              : parameter.number("AMOUNT") * factor(parameter.code("UNIT")));
    }
    return new Conversion(method, values);
  }

  /** Returns the widest of a CRS's areas; a few have one for each of their uses. */
  private @Nullable Extent area(int code) {
    Extent widest = null;
    for (Row usage : usages.all(code)) {
      for (Row box : extents.all(usage.code("EXTENT"))) {
        Extent area =
            new Extent(
                box.text("NAME"),
                box.number("WEST"),
                box.number("SOUTH"),
                box.number("EAST"),
                box.number("NORTH"));
        if (widest == null || area.width() > widest.width()) {
          widest = area;
        }
      }
    }
    return widest;
  }

  private double degrees(Row measure) {
    double amount = measure.number("AMOUNT");
    if (measure.code("UNIT") != SEXAGESIMAL_DMS) {
      return amount * angle(measure.code("UNIT")).factor();
    }
    BigDecimal digits = BigDecimal.valueOf(amount);
    BigDecimal minutes = digits.remainder(BigDecimal.ONE).movePointRight(2);
    BigDecimal seconds = minutes.remainder(BigDecimal.ONE).movePointRight(2);
    return (digits.intValue() * 3600 + minutes.intValue() * 60 + seconds.doubleValue()) / 3600;
  }

  private double factor(int unit) {
    return units.one(unit).number("B") / units.one(unit).number("C");
  }

  private UnitOfMeasure length(int code) {
    return UnitOfMeasure.ofLength(units.one(code).text("NAME"), factor(code));
  }

  /** The units with no factor are ways of writing degrees. */
  private UnitOfMeasure angle(int code) {
    return Double.isNaN(factor(code))
        ? UnitOfMeasure.DEGREE
        : UnitOfMeasure.ofAngle(units.one(code).text("NAME"), factor(code));
  }

  /** Says why a CRS cannot be used: the key of the refusal, and its detail as the message. */
  private static final class Unusable extends Exception {
    private static final long serialVersionUID = 1;
    private final String key;

    Unusable(String key, String detail) {
      super(detail);
      this.key = key;
    }
  }

  /** One row; a cell that is NULL reads as empty text or as 0. */
  private record Row(List<String> columns, @Nullable Object[] cells) {
    String text(String column) {
      Object cell = cells[columns.indexOf(column)];
      return cell == null ? "" : cell.toString().strip();
    }

    double number(String column) {
      return cells[columns.indexOf(column)] instanceof Number number ? number.doubleValue() : 0;
    }

    int code(String column) {
      return (int) number(column);
    }
  }

  /** The rows of a query, grouped by their first column. */
  private static final class Table {
    private final Map<Integer, List<Row>> rows = new LinkedHashMap<>();

    Table(Statement sql, String from, String select) throws SQLException {
      try (ResultSet result = sql.executeQuery("SELECT " + select + " FROM EPSG_" + from)) {
        List<String> columns = new ArrayList<>();
        for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
          columns.add(result.getMetaData().getColumnLabel(i));
        }
        while (result.next()) {
          @Nullable Object[] cells = new Object[columns.size()];
          for (int i = 0; i < cells.length; i++) {
            cells[i] = result.getObject(i + 1);
          }
          rows.computeIfAbsent(result.getInt(1), key -> new ArrayList<>())
              .add(new Row(columns, cells));
        }
      }
    }

    List<Row> all(int key) {
      return rows.getOrDefault(key, List.of());
    }

    Row one(int key) {
      return all(key).get(0);
    }
  }
}
