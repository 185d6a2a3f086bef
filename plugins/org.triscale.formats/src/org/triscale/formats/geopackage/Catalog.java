package org.triscale.formats.geopackage;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.common.DeclaredCrs;
import org.triscale.formats.common.InputFile;
import org.triscale.layers.crs.Crs;

/** What a GeoPackage says of its own tables and their coordinate systems. */
final class Catalog {
  /** The names that programs give to a key that only numbers the rows. */
  private static final Set<String> SERIAL_KEYS = Set.of("fid", "ogc_fid", "objectid");

  private final InputFile source;
  private final Connection database;

  /** A table of features, or of attributes if it has no geometry column. */
  record Entry(String table, @Nullable String geometryColumn, String geometryType, int srsId) {
    /** The lower, the likelier it is to be the table that is wanted. */
    int rank() {
      if (geometryColumn == null) {
        return 2;
      }
      return geometryType.toUpperCase(Locale.ROOT).endsWith("POINT") ? 0 : 1;
    }
  }

  /** A column, with its type as it is declared. */
  record Column(String name, String type) {}

  Catalog(InputFile source, Connection database) {
    this.source = source;
    this.database = database;
  }

  List<Entry> entries() throws SQLException {
    String sql =
        """
        SELECT c.table_name, g.column_name, coalesce(g.geometry_type_name, ''), g.srs_id
        FROM gpkg_contents c
        LEFT JOIN gpkg_geometry_columns g ON lower(g.table_name) = lower(c.table_name)
        WHERE lower(c.data_type) IN ('features', 'attributes', 'aspatial')
          AND c.table_name NOT IN ('layer_styles', 'ogr_empty_table')
        ORDER BY c.rowid
        """;
    List<Entry> entries = new ArrayList<>();
    try (PreparedStatement query = database.prepareStatement(sql);
        ResultSet row = query.executeQuery()) {
      while (row.next()) {
        entries.add(new Entry(row.getString(1), row.getString(2), row.getString(3), row.getInt(4)));
      }
    }
    return entries;
  }

  /**
   * The attributes. The key is left out, lest points be paired by their row numbers, unless it has
   * a name of its own and no text could name them.
   */
  List<Column> columns(Entry entry) throws SQLException {
    List<Column> columns = new ArrayList<>();
    Column key = null;
    String sql = "SELECT name, upper(type), pk FROM pragma_table_info(?)";
    try (PreparedStatement query = database.prepareStatement(sql)) {
      query.setString(1, entry.table());
      try (ResultSet row = query.executeQuery()) {
        while (row.next()) {
          Column column = new Column(row.getString(1), row.getString(2));
          if (row.getInt(3) == 1 && column.type().equals("INTEGER")) {
            key = column;
          } else if (!column.name().equalsIgnoreCase(entry.geometryColumn())) {
            columns.add(column);
          }
        }
      }
    }
    if (key != null && !SERIAL_KEYS.contains(key.name().toLowerCase(Locale.ROOT))) {
      if (columns.stream().noneMatch(column -> column.type().startsWith("TEXT"))) {
        columns.add(0, key);
      }
    }
    source.checkColumns(columns.size());
    return columns;
  }

  /** The table's CRS: by its EPSG code, else from its WKT 2, else from its WKT 1. */
  DeclaredCrs crs(Entry entry) throws SQLException {
    List<String> definitions = new ArrayList<>();
    String sql = "SELECT * FROM gpkg_spatial_ref_sys WHERE srs_id = ?";
    try (PreparedStatement query = database.prepareStatement(sql)) {
      query.setInt(1, entry.srsId());
      try (ResultSet row = query.executeQuery()) {
        if (entry.geometryColumn() != null && row.next()) {
          definitions = definitions(row);
        }
      }
    }
    DeclaredCrs declared = DeclaredCrs.NONE;
    for (String definition : definitions) {
      if (declared.crs() == null) {
        declared = DeclaredCrs.read(source, () -> Crs.fromDefinition(definition));
      }
    }
    return declared;
  }

  private static List<String> definitions(ResultSet row) throws SQLException {
    List<String> definitions = new ArrayList<>();
    if (String.valueOf(row.getString("srs_name"))
        .toLowerCase(Locale.ROOT)
        .startsWith("undefined")) {
      return definitions;
    }
    if ("EPSG".equalsIgnoreCase(row.getString("organization"))) {
      definitions.add("EPSG:" + row.getInt("organization_coordsys_id"));
    }
    for (int i = row.getMetaData().getColumnCount(); i > 0; i--) {
      String text = row.getString(i);
      boolean wkt = row.getMetaData().getColumnName(i).startsWith("definition");
      if (wkt && text != null && !text.isBlank() && !text.strip().equalsIgnoreCase("undefined")) {
        definitions.add(text);
      }
    }
    return definitions;
  }
}
