package org.triscale.formats.geopackage;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.sqlite.SQLiteConfig;
import org.triscale.formats.spi.Schema;
import org.triscale.formats.spi.Sink;

/** A GeoPackage 1.2 with a feature table for each layer. */
final class GeoPackageSink implements Sink {
  private final Connection database;
  private final GeoPackageCatalog catalog;
  private @Nullable GeoPackageTable table;

  /** Work on the database. */
  @FunctionalInterface
  private interface Work {
    void run() throws SQLException;
  }

  GeoPackageSink(Path temporary) throws IOException {
    // The file is thrown away if anything fails, so it needs no journal.
    SQLiteConfig config = new SQLiteConfig();
    config.setJournalMode(SQLiteConfig.JournalMode.OFF);
    config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
    config.setGetGeneratedKeys(false);
    try {
      database = config.createConnection("jdbc:sqlite:" + temporary.toUri().toASCIIString());
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    }
    catalog = new GeoPackageCatalog(database);
  }

  @Override
  public void begin(Schema schema) throws IOException {
    run(
        () -> {
          if (table == null) {
            database.setAutoCommit(false);
            catalog.create();
          } else {
            table.finish();
          }
          table = new GeoPackageTable(database, catalog, schema);
        });
  }

  @Override
  public void point(double x, double y, double z, @Nullable Object[] values) throws IOException {
    run(() -> Objects.requireNonNull(table).point(x, y, z, values));
  }

  @Override
  public void feature(@Nullable Geometry geometry, @Nullable Object[] values) throws IOException {
    run(() -> Objects.requireNonNull(table).feature(geometry, values));
  }

  @Override
  public void finish() throws IOException {
    run(
        () -> {
          Objects.requireNonNull(table).finish();
          database.commit();
        });
  }

  @Override
  public void close() throws IOException {
    run(database::close);
  }

  private static void run(Work work) throws IOException {
    try {
      work.run();
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
