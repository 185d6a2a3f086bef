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
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.GeometryColumn;
import org.triscale.layers.crs.Crs;

/** What a GeoPackage says of its own tables and their coordinate systems. */
final class Catalog {
  /** The names that programs give to a key that only numbers the rows. */
  private static final Set<String> SERIAL_KEYS = Set.of("fid", "ogc_fid", "objectid");

  private final InputFile source;
  private final Connection database;

  /** A table of features, or of attributes if it has no geometry column. */
  record Entry(String table, String description, @Nullable GeometryColumn geometry, int srsId) {
    /** The lower, the likelier it is to be the table that is wanted. */
    int rank() {
      if (geometry == null) {
        return 2;
      }
      return geometry.type().endsWith("POINT") ? 0 : 1;
    }
  }

  /**
   * The columns of a table.
   *
   * @param key the name of its integer primary key; empty if it has none, as a view has
   */
  record Columns(String key, List<Field> fields) {}

  Catalog(InputFile source, Connection database) {
    this.source = source;
    this.database = database;
  }

  List<Entry> entries() throws SQLException {
    String sql =
        """
        SELECT c.table_name, g.column_name, upper(coalesce(g.geometry_type_name, '')), g.srs_id,
          g.z, g.m, coalesce(c.description, '')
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
        String column = row.getString(2);
        GeometryColumn geometry =
            column == null
                ? null
                : new GeometryColumn(
                    column, row.getString(3), row.getInt(5) > 0, row.getInt(6) > 0);
        entries.add(new Entry(row.getString(1), row.getString(7), geometry, row.getInt(4)));
      }
    }
    return entries;
  }

  /**
   * The names of the contents that are not among the {@link #entries}, such as rasters and styles.
   */
  List<String> otherContents(List<String> entries) throws SQLException {
    List<String> others = new ArrayList<>();
    // A table that was added with SQL alone is not listed among the contents.
    String sql =
        """
        SELECT table_name FROM gpkg_contents WHERE table_name != 'ogr_empty_table'
        UNION SELECT name FROM sqlite_master WHERE type = 'table'
          AND name NOT LIKE 'gpkg%' AND name NOT LIKE 'rtree%' AND name NOT LIKE 'sqlite%'
          AND lower(name) NOT IN (SELECT lower(table_name) FROM gpkg_contents)
        """;
    try (PreparedStatement query = database.prepareStatement(sql);
        ResultSet row = query.executeQuery()) {
      while (row.next()) {
        others.add(row.getString(1));
      }
    }
    others.removeAll(entries);
    return others;
  }

  /**
   * The key and the attributes. The key is no attribute, lest points be paired by their row
   * numbers, unless it has a name of its own and no text could name them.
   */
  Columns columns(Entry entry) throws SQLException {
    List<Field> fields = new ArrayList<>();
    List<Field> primary = new ArrayList<>();
    String geometry = entry.geometry() == null ? null : entry.geometry().name();
    String sql = "SELECT name, upper(type), pk, \"notnull\", dflt_value FROM pragma_table_info(?)";
    try (PreparedStatement query = database.prepareStatement(sql)) {
      query.setString(1, entry.table());
      try (ResultSet row = query.executeQuery()) {
        while (row.next()) {
          Field field =
              ColumnDeclaration.field(
                  row.getString(1), row.getString(2), row.getBoolean(4), row.getString(5));
          if (row.getInt(3) > 0) {
            primary.add(field);
          }
          if (!field.name().equalsIgnoreCase(geometry)) {
            fields.add(field);
          }
        }
      }
    }
    source.checkColumns(fields.size());
    if (primary.size() != 1 || primary.get(0).type() != Field.Type.INTEGER) {
      return new Columns("", fields);
    }
    Field key = primary.get(0);
    fields.remove(key);
    if (!SERIAL_KEYS.contains(key.name().toLowerCase(Locale.ROOT))
        && fields.stream().noneMatch(field -> field.type() == Field.Type.TEXT)) {
      fields.add(0, key);
    }
    return new Columns(key.name(), fields);
  }

  /** The table's CRS: by its EPSG code, else from its WKT 2, else from its WKT 1. */
  DeclaredCrs crs(Entry entry) throws SQLException {
    List<String> definitions = new ArrayList<>();
    String sql = "SELECT * FROM gpkg_spatial_ref_sys WHERE srs_id = ?";
    try (PreparedStatement query = database.prepareStatement(sql)) {
      query.setInt(1, entry.srsId());
      try (ResultSet row = query.executeQuery()) {
        if (entry.geometry() != null && row.next()) {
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
