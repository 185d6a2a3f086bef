package org.triscale.formats.geopackage;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Runs single statements on a database that is being written. */
record Sql(Connection database) {
  static String quoted(String identifier) {
    return '"' + identifier.replace("\"", "\"\"") + '"';
  }

  void execute(String sql, @Nullable Object... values) throws SQLException {
    try (PreparedStatement statement = prepare(sql, values)) {
      statement.execute();
    }
  }

  /** The first value of the query's first row; null if there is no row. */
  @Nullable String first(String sql, @Nullable Object... values) throws SQLException {
    try (PreparedStatement statement = prepare(sql, values);
        ResultSet rows = statement.executeQuery()) {
      return rows.next() ? rows.getString(1) : null;
    }
  }

  boolean finds(String sql, @Nullable Object... values) throws SQLException {
    return first(sql, values) != null;
  }

  /** Whether a table, view, index or trigger has the name, in any letter case. */
  boolean exists(String name) throws SQLException {
    return finds("SELECT 1 FROM sqlite_master WHERE name = ? COLLATE NOCASE", name);
  }

  private PreparedStatement prepare(String sql, @Nullable Object... values) throws SQLException {
    PreparedStatement statement = database.prepareStatement(sql);
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
    return statement;
  }
}
