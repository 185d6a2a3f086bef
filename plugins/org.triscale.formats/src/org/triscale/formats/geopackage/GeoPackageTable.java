package org.triscale.formats.geopackage;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.triscale.formats.common.Geometries;
import org.triscale.formats.common.Losses;
import org.triscale.formats.spi.Blob;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.Schema;

/** One table of a GeoPackage while it is filled. */
final class GeoPackageTable {
  static final GeometryFactory FACTORY = new GeometryFactory();

  private static final String ANY = "GEOMETRY";

  private final Sql sql;
  private final GeoPackageCatalog catalog;
  private final Schema schema;
  private final String name;
  private final String geometryColumn;
  private String geometryType;
  private final List<String> columns = new ArrayList<>();
  private final int srsId;

  /** The field that is the primary key; -1 if the rows are numbered instead. */
  private final int keyField;

  private final PreparedStatement insert;
  private final @Nullable SpatialIndex index;
  private final Envelope extent = new Envelope();
  private long rows;
  private boolean alwaysZ = true;
  private boolean alwaysM = true;
  private boolean typeHolds = true;

  GeoPackageTable(Sql sql, GeoPackageCatalog catalog, Schema schema, Losses losses)
      throws SQLException {
    this.sql = sql;
    this.catalog = catalog;
    this.schema = schema;
    name = catalog.takeName(schema.name());
    boolean spatial = schema.shape() != Schema.Shape.NONE;
    srsId = spatial ? catalog.srsId(schema) : 0;
    geometryType = geometryType(schema);
    List<Field> fields = schema.fields();
    keyField =
        schema.key() >= 0 && fields.get(schema.key()).type() == Field.Type.INTEGER
            ? schema.key()
            : -1;
    List<String> names = losses.distinctNames(schema, List.of());
    String keyColumn = keyField >= 0 ? names.get(keyField) : unused("fid", names);
    String declared = schema.geometry().name();
    geometryColumn = unused(declared.isEmpty() ? "geom" : declared, names);
    columns.add(Sql.quoted(keyColumn) + " INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL");
    if (spatial) {
      columns.add(Sql.quoted(geometryColumn) + " " + geometryType);
    }
    for (int i = 0; i < fields.size(); i++) {
      if (i != keyField) {
        columns.add(Sql.quoted(names.get(i)) + " " + declaration(fields.get(i), losses));
      }
    }
    String table = Sql.quoted(name);
    create();
    insert =
        sql.database()
            .prepareStatement(
                "INSERT INTO " + table + " VALUES (?" + ", ?".repeat(columns.size() - 1) + ")");
    index = spatial ? new SpatialIndex(sql, name, geometryColumn, keyColumn) : null;
  }

  private void create() throws SQLException {
    String definition = String.join(", ", columns) + " " + GeoPackageCatalog.OWN_MARK;
    sql.execute("CREATE TABLE " + Sql.quoted(name) + " (" + definition + ")");
  }

  private static String geometryType(Schema schema) {
    if (!schema.geometry().type().isEmpty()) {
      return schema.geometry().type();
    }
    return switch (schema.shape()) {
      case POINT -> "POINT";
      case MULTIPOINT -> "MULTIPOINT";
      case LINE -> "LINESTRING";
      case POLYGON -> "POLYGON";
      case MIXED, NONE -> ANY;
    };
  }

  /** A name for one of the table's own columns, which gives way to the user's attributes. */
  private static String unused(String wanted, List<String> attributes) {
    String name = wanted;
    for (int n = 2; attributes.stream().anyMatch(name::equalsIgnoreCase); n++) {
      name = wanted + "_" + n;
    }
    return name;
  }

  private static String declaration(Field field, Losses losses) {
    if (!field.storage().sql().isEmpty()) {
      return field.storage().sql();
    } else if (field.type() == Field.Type.MIXED) {
      losses.writtenAsText(field);
    }
    return switch (field.type()) {
      case NAME, TEXT, MIXED -> "TEXT";
      case DATE_TIME -> "DATETIME";
      case BINARY -> "BLOB";
      case INTEGER, REAL, BOOLEAN, DATE -> field.type().name();
    };
  }

  void add(@Nullable Geometry geometry, @Nullable Object[] values) throws SQLException {
    rows++;
    long key = keyField >= 0 && values[keyField] instanceof Long given ? given : rows;
    int column = 1;
    insert.setLong(column++, key);
    if (index != null) {
      insert.setBytes(column++, geometry == null ? null : encode(geometry));
      if (geometry != null) {
        extent.expandToInclude(geometry.getEnvelopeInternal());
        index.add(key, geometry.getEnvelopeInternal());
      }
    }
    for (int i = 0; i < values.length; i++) {
      if (i != keyField) {
        insert.setObject(column++, stored(schema.fields().get(i), values[i]));
      }
    }
    insert.executeUpdate();
  }

  private static @Nullable Object stored(Field field, @Nullable Object value) {
    if (value instanceof Blob blob) {
      return blob.bytes();
    }
    if (value instanceof String time
        && field.type() == Field.Type.DATE_TIME
        && field.storage().sql().isEmpty()) {
      // The standard wants seconds and milliseconds.
      return time.replaceFirst("^(.{10})$", "$1T00:00")
          .replaceFirst("^(.{16})(?!:)", "$1:00")
          .replaceFirst("^(.{19})(?!\\.)", "$1.000");
    }
    boolean asText = field.type() == Field.Type.MIXED && field.storage().sql().isEmpty();
    return value != null && asText ? value.toString() : value;
  }

  private byte[] encode(Geometry geometry) {
    boolean withZ = schema.hasZ() && Geometries.hasZ(geometry);
    boolean withM = schema.hasM() && Geometries.hasM(geometry);
    alwaysZ &= withZ;
    alwaysM &= withM;
    boolean single = !(geometry instanceof GeometryCollection);
    Geometry declared = single && geometryType.startsWith("MULTI") ? asMulti(geometry) : geometry;
    typeHolds &=
        geometryType.equals(ANY) || geometryType.equalsIgnoreCase(Geometries.typeName(declared));
    return new GeometryEncoder(srsId, withZ, withM).encode(declared);
  }

  private static Geometry asMulti(Geometry part) {
    if (part instanceof Point point) {
      return FACTORY.createMultiPoint(new Point[] {point});
    } else if (part instanceof LineString line) {
      return FACTORY.createMultiLineString(new LineString[] {line});
    }
    return FACTORY.createMultiPolygon(new Polygon[] {(Polygon) part});
  }

  /** A column's type cannot be altered, so the table is made again with room for any geometry. */
  private void widen() throws SQLException {
    geometryType = ANY;
    columns.set(1, Sql.quoted(geometryColumn) + " " + ANY);
    String table = "main." + Sql.quoted(name);
    sql.execute("CREATE TEMP TABLE gpkg_rows AS SELECT * FROM " + table);
    sql.execute("DROP TABLE " + table);
    create();
    sql.execute("INSERT INTO " + table + " SELECT * FROM temp.gpkg_rows");
    sql.execute("DROP TABLE temp.gpkg_rows");
  }

  /** Enters the table in the catalogue, now that its extent is known. */
  void finish() throws SQLException {
    insert.close();
    if (!typeHolds) {
      widen();
    }
    catalog.register(name, schema.description(), index == null ? null : srsId, extent);
    if (index != null) {
      index.finish();
      sql.execute(
          "INSERT INTO gpkg_geometry_columns VALUES (?, ?, ?, ?, ?, ?)",
          name,
          geometryColumn,
          geometryType,
          srsId,
          presence(schema.hasZ(), alwaysZ),
          presence(schema.hasM(), alwaysM));
    }
  }

  /** The standard's code for Z or M: 0 is prohibited, 1 mandatory and 2 optional. */
  private static int presence(boolean allowed, boolean always) {
    if (!allowed) {
      return 0;
    }
    return always ? 1 : 2;
  }
}
