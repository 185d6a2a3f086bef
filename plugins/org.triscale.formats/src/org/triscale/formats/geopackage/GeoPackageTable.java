package org.triscale.formats.geopackage;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.triscale.formats.common.Geometries;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.Schema;

/**
 * One feature table of a GeoPackage while it is filled.
 *
 * <p>A table declares one geometry type, and whether its lines or polygons have several parts is
 * known only at the end. So the rows go to a table whose column is declared by the simple type, and
 * the declaration is widened to {@code GEOMETRY} if a feature of another type arrives.
 */
final class GeoPackageTable {
  private static final String ANY = "GEOMETRY";

  private final GeoPackageCatalog catalog;
  private final Schema schema;
  private final String name;
  private final int srsId;
  private final String simpleType;
  private final PreparedStatement insert;
  private final Envelope extent = new Envelope();
  private boolean onlySimple = true;
  private boolean alwaysZ = true;

  GeoPackageTable(Connection database, GeoPackageCatalog catalog, Schema schema)
      throws SQLException {
    this.catalog = catalog;
    this.schema = schema;
    name = catalog.freeName(schema.name());
    srsId = catalog.srsId(schema);
    simpleType =
        switch (schema.shape()) {
          case POINT -> "POINT";
          case LINE -> "LINESTRING";
          case POLYGON -> "POLYGON";
          case MIXED -> ANY;
        };
    catalog.execute(definition(name, simpleType));
    insert =
        database.prepareStatement(
            "INSERT INTO "
                + quoted(name)
                + " VALUES (NULL, ?"
                + ", ?".repeat(schema.fields().size())
                + ")");
  }

  private String definition(String table, String geometryType) {
    StringBuilder sql = new StringBuilder("CREATE TABLE ").append(quoted(table));
    sql.append(" (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom ").append(geometryType);
    List<String> names = schema.distinctNames(List.of("fid", "geom"));
    for (int i = 0; i < names.size(); i++) {
      Field.Type type = schema.fields().get(i).type();
      sql.append(", ").append(quoted(names.get(i))).append(' ');
      sql.append(type == Field.Type.NAME ? Field.Type.TEXT.name() : type.name());
    }
    return sql.append(')').toString();
  }

  private static String quoted(String identifier) {
    return '"' + identifier.replace("\"", "\"\"") + '"';
  }

  void point(double x, double y, double z, @Nullable Object[] values) throws SQLException {
    extent.expandToInclude(x, y);
    alwaysZ &= !Double.isNaN(z);
    add(Geometries.blob(srsId, x, y, z), values);
  }

  void feature(@Nullable Geometry geometry, @Nullable Object[] values) throws SQLException {
    if (geometry == null) {
      add(null, values);
      return;
    }
    boolean withZ = schema.hasZ() && Geometries.hasZ(geometry);
    extent.expandToInclude(geometry.getEnvelopeInternal());
    alwaysZ &= withZ;
    onlySimple &= Geometries.typeName(geometry).toUpperCase(Locale.ROOT).equals(simpleType);
    add(Geometries.blob(srsId, geometry, withZ), values);
  }

  private void add(byte @Nullable [] blob, @Nullable Object[] values) throws SQLException {
    insert.setBytes(1, blob);
    for (int i = 0; i < values.length; i++) {
      insert.setObject(i + 2, values[i]);
    }
    insert.executeUpdate();
  }

  /** Enters the table in the catalogue, now that its extent and type are known. */
  void finish() throws SQLException {
    insert.close();
    String type = onlySimple ? simpleType : ANY;
    if (!type.equals(simpleType)) {
      catalog.execute("ALTER TABLE " + quoted(name) + " RENAME TO gpkg_narrow");
      catalog.execute(definition(name, type));
      catalog.execute("INSERT INTO " + quoted(name) + " SELECT * FROM gpkg_narrow");
      catalog.execute("DROP TABLE gpkg_narrow");
    }
    int prohibited = 0;
    int mandatory = 1;
    int optional = 2;
    int whenAllowed = alwaysZ ? mandatory : optional;
    catalog.register(name, type, srsId, schema.hasZ() ? whenAllowed : prohibited, extent);
  }
}
