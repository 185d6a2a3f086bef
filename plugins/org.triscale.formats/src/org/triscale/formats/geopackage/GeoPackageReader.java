package org.triscale.formats.geopackage;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.common.FeatureParts;
import org.triscale.formats.common.FeatureReader;
import org.triscale.formats.common.InputFile;
import org.triscale.formats.geopackage.Catalog.Entry;
import org.triscale.formats.spi.Blob;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.GeometryColumn;
import org.triscale.formats.spi.Table;
import org.triscale.formats.spi.TableConsumer;
import org.triscale.formats.spi.TableDefinition;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;

/**
 * Reads one table of a GeoPackage: the one that is named, or else the first of points, of other
 * features, or of plain attributes, in that order.
 */
public final class GeoPackageReader extends FeatureReader {
  private static final Phrases WORDS = Phrases.of(GeoPackageReader.class);

  public GeoPackageReader() {
    super("GeoPackage");
  }

  @Override
  protected void parse(InputFile source, ReadOptions options, int rows, TableConsumer parts)
      throws IOException {
    try (Connection database = Database.open(source)) {
      Catalog catalog = new Catalog(source, database);
      List<Entry> entries = catalog.entries();
      if (entries.isEmpty()) {
        throw new InputException(WORDS.get("noTables", source.file()));
      }
      List<String> names = entries.stream().map(Entry::table).toList();
      List<String> candidates =
          options.sheet() == null
              ? likeliest(entries)
              : List.of(source.sheetNamed(options.sheet(), names));
      Entry entry = entries.get(names.indexOf(candidates.get(0)));
      Catalog.Columns columns = catalog.columns(entry);
      Table.Builder table =
          Table.withHeader(source.format(), columns.fields().stream().map(Field::name).toList());
      table.sheets(names, entry.table());
      table.definition(
          new TableDefinition(
              entry.table(),
              entry.description(),
              columns.key(),
              Objects.requireNonNullElse(entry.geometry(), GeometryColumn.UNDECLARED),
              columns.fields(),
              List.of(),
              catalog.otherContents(names)));
      if (candidates.size() > 1) {
        table.notice(source.sheetAssumed(candidates));
      }
      catalog.crs(entry).addTo(table, options);
      FeatureParts out = new FeatureParts(source, table.total(count(database, entry)), rows, parts);
      try (PreparedStatement query = database.prepareStatement(query(entry, columns));
          ResultSet result = query.executeQuery()) {
        copy(source, result, columns.fields(), out);
      }
      out.finish();
    } catch (SQLException e) {
      throw Database.refusal(source, e);
    }
  }

  private static List<String> likeliest(List<Entry> entries) {
    int best = entries.stream().mapToInt(Entry::rank).min().orElseThrow();
    return entries.stream().filter(entry -> entry.rank() == best).map(Entry::table).toList();
  }

  private static long count(Connection database, Entry entry) throws SQLException {
    try (PreparedStatement query =
            database.prepareStatement("SELECT count(*) FROM " + quoted(entry.table()));
        ResultSet result = query.executeQuery()) {
      return result.next() ? result.getLong(1) : 0;
    }
  }

  private static String query(Entry entry, Catalog.Columns columns) {
    StringBuilder sql = new StringBuilder("SELECT ");
    sql.append(entry.geometry() == null ? "NULL" : quoted(entry.geometry().name()));
    sql.append(", ").append(columns.key().isEmpty() ? "NULL" : quoted(columns.key()));
    columns.fields().forEach(column -> sql.append(", ").append(quoted(column.name())));
    // Without an index, rows come in the order in which they were written.
    return sql.append(" FROM ").append(quoted(entry.table())).append(" NOT INDEXED").toString();
  }

  /** In double quotes, SQLite would take the name of a missing column for a string. */
  private static String quoted(String identifier) {
    return '`' + identifier.replace("`", "``") + '`';
  }

  private static void copy(
      InputFile source, ResultSet result, List<Field> columns, FeatureParts out)
      throws SQLException {
    GeometryBlob geometries = new GeometryBlob(source);
    for (int number = 1; out.wantsMore() && result.next(); number++) {
      @Nullable Object[] cells = new Object[columns.size()];
      for (int i = 0; i < cells.length; i++) {
        cells[i] = cell(result.getObject(i + 3), columns.get(i).type());
      }
      byte[] blob = result.getBytes(1);
      out.add(
          number,
          cells,
          blob == null ? null : geometries.read(blob, number),
          cell(result.getObject(2), Field.Type.INTEGER));
    }
  }

  private static @Nullable Object cell(@Nullable Object value, Field.Type type) {
    if (value instanceof Integer || value instanceof Long) {
      long whole = ((Number) value).longValue();
      return type == Field.Type.BOOLEAN ? (Object) (whole != 0) : (Object) whole;
    }
    return value instanceof byte[] bytes ? new Blob(bytes) : value;
  }
}
