package org.triscale.formats.geopackage;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.triscale.formats.spi.Schema;
import org.triscale.layers.crs.Crs;

/** The tables in which a GeoPackage describes its layers and their coordinate systems. */
final class GeoPackageCatalog {
  /** "GPKG" in ASCII. */
  private static final int APPLICATION_ID = 0x47504B47;

  /** Above every EPSG code of a CRS in use, as GDAL numbers its own. */
  private static final int FIRST_CUSTOM_ID = 100_000;

  private final Connection database;
  private final Set<String> tables = new HashSet<>();
  private final List<String> customSystems = new ArrayList<>();

  GeoPackageCatalog(Connection database) {
    this.database = database;
  }

  /** Makes the tables and rows that the standard requires of every file. */
  void create() throws SQLException {
    execute("PRAGMA application_id = " + APPLICATION_ID);
    execute("PRAGMA user_version = 10200");
    execute(
        """
        CREATE TABLE gpkg_spatial_ref_sys (
          srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
          organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT)
        """);
    execute(
        """
        CREATE TABLE gpkg_contents (
          table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
          description TEXT DEFAULT '',
          last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
          min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
          srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id))
        """);
    execute(
        """
        CREATE TABLE gpkg_geometry_columns (
          table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),
          column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
          srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id),
          z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name))
        """);
    addSystem("Undefined Cartesian SRS", -1, "NONE", "undefined");
    addSystem("Undefined geographic SRS", 0, "NONE", "undefined");
    addSystem("WGS 84 geodetic", 4326, "EPSG", Crs.WGS84.toWkt());
  }

  /** The number under which the file knows a system, which is entered if it is new. */
  int srsId(Schema layer) throws SQLException {
    String wkt = layer.declaredCrs().toWkt();
    int code = layer.epsgCode();
    if (code == 0 && !customSystems.contains(wkt)) {
      customSystems.add(wkt);
    }
    int id = code == 0 ? FIRST_CUSTOM_ID + customSystems.indexOf(wkt) : code;
    addSystem(layer.crs().name(), id, code == 0 ? "NONE" : "EPSG", wkt);
    return id;
  }

  private void addSystem(String name, int id, String organization, String wkt) throws SQLException {
    String sql = "INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)";
    execute(sql, name, id, organization, id, wkt);
  }

  /** The wanted name, changed as little as it takes to be allowed and unused. */
  String freeName(String wanted) {
    String lower = wanted.toLowerCase(Locale.ROOT);
    boolean reserved = wanted.isBlank() || lower.startsWith("gpkg") || lower.startsWith("sqlite_");
    String stem = (reserved ? "layer_" : "") + wanted.replace('\0', ' ');
    String name = stem;
    for (int n = 2; !tables.add(name.toLowerCase(Locale.ROOT)); n++) {
      name = stem + "_" + n;
    }
    return name;
  }

  void register(String table, String geometryType, int srsId, int z, Envelope extent)
      throws SQLException {
    execute(
        "INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id)"
            + " VALUES (?, 'features', ?, ?)",
        table,
        table,
        srsId);
    if (!extent.isNull()) {
      execute(
          "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ?"
              + " WHERE table_name = ?",
          extent.getMinX(),
          extent.getMinY(),
          extent.getMaxX(),
          extent.getMaxY(),
          table);
    }
    String sql = "INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, ?, 0)";
    execute(sql, table, geometryType, srsId, z);
  }

  void execute(String sql, @Nullable Object... values) throws SQLException {
    try (PreparedStatement statement = database.prepareStatement(sql)) {
      for (int i = 0; i < values.length; i++) {
        statement.setObject(i + 1, values[i]);
      }
      statement.execute();
    }
  }
}
