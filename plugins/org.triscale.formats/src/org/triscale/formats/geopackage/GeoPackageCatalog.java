package org.triscale.formats.geopackage;

import java.nio.file.Path;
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
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrases;

/** The tables in which a GeoPackage describes its layers and their coordinate systems. */
final class GeoPackageCatalog {
  /** "GPKG" in ASCII. */
  private static final int APPLICATION_ID = 0x47504B47;

  /** Above every EPSG code of a CRS in use, as GDAL numbers its own. */
  private static final int FIRST_CUSTOM_ID = 100_000;

  /** The comment by which the definition of a table says that TriScale wrote it. */
  static final String OWN_MARK = "/* written by TriScale */";

  /** Release 1.0 left no mark, but no other program begins a table's columns in just this way. */
  private static final String OLD_MARK =
      "\" (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom ";

  /** The tables in which the standard, and GDAL, keep rows about a layer. */
  private static final List<String> REGISTERS =
      List.of(
          "gpkg_extensions",
          "gpkg_data_columns",
          "gpkg_metadata_reference",
          "gpkg_ogr_contents",
          "gpkg_geometry_columns",
          "gpkg_contents");

  private static final Phrases WORDS = Phrases.of(GeoPackageCatalog.class);

  private final Sql sql;
  private final Path file;
  private final Set<String> written = new HashSet<>();
  private final List<Notice> notices = new ArrayList<>();

  GeoPackageCatalog(Sql sql, Path file) {
    this.sql = sql;
    this.file = file;
  }

  /** Makes the tables and rows that the standard requires, where the file lacks them. */
  void prepare() throws SQLException {
    if (!sql.exists("gpkg_contents")) {
      if (sql.finds("SELECT 1 FROM sqlite_master")) {
        throw new InputException(WORDS.get("write.otherDatabase", file));
      }
      create();
    }
    sql.execute(
        """
        CREATE TABLE IF NOT EXISTS gpkg_geometry_columns (
          table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),
          column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
          srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id),
          z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name))
        """);
  }

  private void create() throws SQLException {
    sql.execute("PRAGMA application_id = " + APPLICATION_ID);
    sql.execute("PRAGMA user_version = 10200");
    sql.execute(
        """
        CREATE TABLE gpkg_spatial_ref_sys (
          srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
          organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT)
        """);
    sql.execute(
        """
        CREATE TABLE gpkg_contents (
          table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
          description TEXT DEFAULT '',
          last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
          min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
          srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id))
        """);
    addSystem("Undefined Cartesian SRS", -1, "NONE", -1, null);
    addSystem("Undefined geographic SRS", 0, "NONE", 0, null);
    addSystem("WGS 84 geodetic", 4326, "EPSG", 4326, Crs.WGS84);
  }

  /** The number under which the file knows a layer's CRS, which is entered if it is new. */
  int srsId(Schema layer) throws SQLException {
    Crs crs = layer.declaredCrs();
    int code = layer.epsgCode();
    String query = "SELECT srs_id FROM gpkg_spatial_ref_sys WHERE ";
    String known =
        code == 0
            ? sql.first(query + "organization = 'NONE' AND definition = ?", crs.toWkt())
            : sql.first(
                query + "upper(organization) = 'EPSG' AND organization_coordsys_id = ?", code);
    if (known != null) {
      return Integer.parseInt(known);
    }
    int id = code == 0 ? FIRST_CUSTOM_ID : code;
    while (sql.finds(query + "srs_id = ?", id)) {
      id = Math.max(id + 1, FIRST_CUSTOM_ID);
    }
    addSystem(layer.crs().name(), id, code == 0 ? "NONE" : "EPSG", code == 0 ? id : code, crs);
    return id;
  }

  private void addSystem(String name, int id, String organization, int code, @Nullable Crs crs)
      throws SQLException {
    String insert =
        "INSERT INTO gpkg_spatial_ref_sys (srs_name, srs_id, organization, organization_coordsys_id, definition";
    String wkt = crs == null ? "undefined" : crs.toWkt();
    if (sql.finds(
        "SELECT 1 FROM pragma_table_info('gpkg_spatial_ref_sys') WHERE name = 'definition_12_063'")) {
      sql.execute(
          insert + ", definition_12_063) VALUES (?, ?, ?, ?, ?, 'undefined')",
          name,
          id,
          organization,
          code,
          wkt);
    } else {
      sql.execute(insert + ") VALUES (?, ?, ?, ?, ?)", name, id, organization, code, wkt);
    }
  }

  /**
   * Returns the wanted name for a table, changed as little as it takes to be allowed and to spare
   * other programs' tables. A table of that name that TriScale wrote earlier is removed.
   */
  String takeName(String wanted) throws SQLException {
    String lower = wanted.toLowerCase(Locale.ROOT);
    boolean reserved = wanted.isBlank() || lower.startsWith("gpkg") || lower.startsWith("sqlite_");
    String stem = (reserved ? "layer_" : "") + wanted.replace('\0', ' ');
    String name = stem;
    for (int n = 2; written.contains(name.toLowerCase(Locale.ROOT)) || isForeign(name); n++) {
      name = stem + "_" + n;
    }
    if (!name.equals(wanted)) {
      notices.add(new Notice("layer-renamed", WORDS.get("write.renamed", file, wanted, name)));
    }
    if (sql.exists(name)) {
      remove(name);
      notices.add(Notice.remark(WORDS.get("write.replaced", file, name)));
    }
    written.add(name.toLowerCase(Locale.ROOT));
    return name;
  }

  private boolean isForeign(String name) throws SQLException {
    String definition =
        sql.first(
            "SELECT coalesce(sql, '') FROM sqlite_master WHERE name = ? COLLATE NOCASE", name);
    return definition != null && !definition.contains(OWN_MARK) && !definition.contains(OLD_MARK);
  }

  private void remove(String table) throws SQLException {
    String ofTable = " WHERE table_name = ? COLLATE NOCASE";
    String column = sql.first("SELECT column_name FROM gpkg_geometry_columns" + ofTable, table);
    sql.execute("DROP TABLE " + Sql.quoted(table));
    if (column != null) {
      sql.execute("DROP TABLE IF EXISTS " + Sql.quoted(SpatialIndex.nameFor(table, column)));
    }
    for (String register : REGISTERS) {
      if (sql.exists(register)) {
        sql.execute("DELETE FROM " + register + ofTable, table);
      }
    }
  }

  /** Lists a table among the file's contents; {@code srsId} is null for attributes alone. */
  void register(String table, String description, @Nullable Integer srsId, Envelope extent)
      throws SQLException {
    boolean taken = sql.finds("SELECT 1 FROM gpkg_contents WHERE identifier = ?", table);
    sql.execute(
        "INSERT INTO gpkg_contents (table_name, data_type, identifier, description, srs_id)"
            + " VALUES (?, ?, ?, ?, ?)",
        table,
        srsId == null ? "attributes" : "features",
        taken ? null : table,
        description,
        srsId);
    if (!extent.isNull()) {
      sql.execute(
          "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ?"
              + " WHERE table_name = ?",
          extent.getMinX(),
          extent.getMinY(),
          extent.getMaxX(),
          extent.getMaxY(),
          table);
    }
  }

  /** Which layers were replaced, and which had to take another name. */
  List<Notice> notices() {
    return notices;
  }
}
