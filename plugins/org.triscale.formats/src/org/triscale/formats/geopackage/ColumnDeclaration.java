package org.triscale.formats.geopackage;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.spi.Field;

/** Understands how a GeoPackage declares a column. */
final class ColumnDeclaration {
  /** A type such as "TEXT(20)". A declaration is written again only if it is as plain as this. */
  private static final Pattern TYPE = Pattern.compile("([A-Z]+) ?(?:\\((\\d{1,9})\\))?");

  private static final Pattern PLAIN_DEFAULT =
      Pattern.compile("-?\\d+(\\.\\d+)?|'[^']*'|CURRENT_[A-Z]+");

  private ColumnDeclaration() {}

  /** The field for a column of a declared type, which is in upper case. */
  static Field field(String name, String declared, boolean notNull, @Nullable String byDefault) {
    Matcher parts = TYPE.matcher(declared);
    if (!parts.matches()) {
      return new Field(name, Field.Type.MIXED, Field.EXACT);
    }
    Field.Type type =
        switch (parts.group(1)) {
          case "TEXT", "VARCHAR" -> Field.Type.TEXT;
          case "INTEGER", "INT", "BIGINT", "MEDIUMINT", "SMALLINT", "TINYINT" -> Field.Type.INTEGER;
          case "REAL", "DOUBLE", "FLOAT" -> Field.Type.REAL;
          case "BOOLEAN" -> Field.Type.BOOLEAN;
          case "DATE" -> Field.Type.DATE;
          case "DATETIME" -> Field.Type.DATE_TIME;
          case "BLOB" -> Field.Type.BINARY;
          default -> Field.Type.MIXED;
        };
    if (type == Field.Type.MIXED) {
      return new Field(name, type, Field.EXACT);
    }
    String sql = declared + (notNull ? " NOT NULL" : "");
    if (byDefault != null && PLAIN_DEFAULT.matcher(byDefault).matches()) {
      sql += " DEFAULT " + byDefault;
    }
    int width = parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2));
    return new Field(name, type, Field.EXACT, new Field.Storage(sql, width, Field.EXACT));
  }
}
