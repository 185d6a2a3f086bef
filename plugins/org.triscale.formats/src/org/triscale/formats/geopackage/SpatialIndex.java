package org.triscale.formats.geopackage;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Envelope;

/** The R-tree of one feature table, as the GeoPackage standard's extension defines it. */
final class SpatialIndex {
  /** GeoPackage 1.4 replaced two of the triggers by three others. */
  private static final int VERSION_1_4 = 10_400;

  private static final String PLACED = "NEW.{g} NOT NULL AND NOT ST_IsEmpty(NEW.{g})";
  private static final String UNPLACED = "(NEW.{g} IS NULL OR ST_IsEmpty(NEW.{g}))";
  private static final String ENTER =
      "INSERT OR REPLACE INTO {r} VALUES (NEW.{k}, ST_MinX(NEW.{g}), ST_MaxX(NEW.{g}),"
          + " ST_MinY(NEW.{g}), ST_MaxY(NEW.{g}));";
  private static final String REMOVE = "DELETE FROM {r} WHERE id = OLD.{k};";
  private static final String MOVED = "UPDATE OF {g} ON {t} WHEN OLD.{k} = NEW.{k} AND ";
  private static final String RENUMBERED = "UPDATE ON {t} WHEN OLD.{k} != NEW.{k} AND ";
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([tgkr])}");

  private final Sql sql;
  private final String name;
  private final Map<String, String> identifiers;
  private final PreparedStatement insert;

  /** Creates the empty index, and registers it. */
  SpatialIndex(Sql sql, String table, String geometryColumn, String keyColumn) throws SQLException {
    this.sql = sql;
    name = nameFor(table, geometryColumn);
    identifiers = Map.of("t", table, "g", geometryColumn, "k", keyColumn, "r", name);
    sql.execute(filled("CREATE VIRTUAL TABLE {r} USING rtree(id, minx, maxx, miny, maxy)"));
    sql.execute(
        """
        CREATE TABLE IF NOT EXISTS gpkg_extensions (
          table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL,
          definition TEXT NOT NULL, scope TEXT NOT NULL,
          CONSTRAINT ge_tce UNIQUE (table_name, column_name, extension_name))
        """);
    sql.execute(
        "INSERT OR REPLACE INTO gpkg_extensions VALUES (?, ?, 'gpkg_rtree_index',"
            + " 'http://www.geopackage.org/spec120/#extension_rtree', 'write-only')",
        table,
        geometryColumn);
    insert = sql.database().prepareStatement(filled("INSERT INTO {r} VALUES (?, ?, ?, ?, ?)"));
  }

  static String nameFor(String table, String geometryColumn) {
    return "rtree_" + table + "_" + geometryColumn;
  }

  void add(long key, Envelope box) throws SQLException {
    insert.setLong(1, key);
    insert.setDouble(2, box.getMinX());
    insert.setDouble(3, box.getMaxX());
    insert.setDouble(4, box.getMinY());
    insert.setDouble(5, box.getMaxY());
    insert.executeUpdate();
  }

  /**
   * Adds the triggers that keep the index current when a GIS edits the table. They come last,
   * because they call functions that only a GIS provides.
   */
  void finish() throws SQLException {
    insert.close();
    trigger("insert", "INSERT ON {t} WHEN " + PLACED, ENTER);
    trigger("delete", "DELETE ON {t} WHEN OLD.{g} NOT NULL", REMOVE);
    trigger("update2", MOVED + UNPLACED, REMOVE);
    trigger("update4", RENUMBERED + UNPLACED, "DELETE FROM {r} WHERE id IN (OLD.{k}, NEW.{k});");
    if (sql.finds("SELECT 1 FROM pragma_user_version WHERE user_version < ?", VERSION_1_4)) {
      trigger("update1", MOVED + PLACED, ENTER);
      trigger("update3", RENUMBERED + PLACED, REMOVE + ENTER);
    } else {
      trigger("update5", RENUMBERED + PLACED, REMOVE + ENTER);
      trigger("update6", MOVED + PLACED + " AND " + PLACED.replace("NEW", "OLD"), REMOVE + ENTER);
      trigger("update7", MOVED + PLACED + " AND " + UNPLACED.replace("NEW", "OLD"), ENTER);
    }
  }

  private void trigger(String suffix, String event, String action) throws SQLException {
    String rule = filled(" AFTER " + event + " BEGIN " + action + " END");
    sql.execute("CREATE TRIGGER " + Sql.quoted(name + "_" + suffix) + rule);
  }

  private String filled(String template) {
    return PLACEHOLDER
        .matcher(template)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    Sql.quoted(Objects.requireNonNull(identifiers.get(match.group(1))))));
  }
}
