package org.triscale.formats.geopackage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.triscale.formats.common.Losses;
import org.triscale.formats.spi.Schema;
import org.triscale.formats.spi.Sink;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrases;

/**
 * Writes a table for each layer, into a new GeoPackage or beside the layers of an existing one. All
 * that it does is one transaction, so an existing file gets every layer or stays as it was.
 */
final class GeoPackageSink implements Sink {
  private static final Phrases WORDS = Phrases.of(GeoPackageSink.class);

  /** Long enough for a GIS to finish drawing the file, and short enough not to seem to hang. */
  private static final int LOCK_WAIT_MILLIS = 2000;

  /** Room for the spatial index, whose pages are visited in no order. */
  private static final int CACHE_KILOBYTES = 32_000;

  private static final String SIGNATURE = "SQLite format 3";

  private final Path file;
  private final Sql sql;
  private final GeoPackageCatalog catalog;
  private final Losses losses;
  private @Nullable GeoPackageTable table;

  /** Work on the database. */
  @FunctionalInterface
  private interface Work {
    void run() throws SQLException;
  }

  private GeoPackageSink(Path database, Path file, SQLiteConfig config) throws IOException {
    this.file = file;
    losses = new Losses(file);
    config.setGetGeneratedKeys(false);
    config.setCacheSize(-CACHE_KILOBYTES);
    config.setBusyTimeout(LOCK_WAIT_MILLIS);
    try {
      sql = new Sql(config.createConnection("jdbc:sqlite:" + database.toUri().toASCIIString()));
    } catch (SQLException e) {
      throw failure(file, e);
    }
    catalog = new GeoPackageCatalog(sql, file);
  }

  /** Starts a new GeoPackage in a temporary file, which will take the place of {@code file}. */
  static GeoPackageSink create(Path temporary, Path file) throws IOException {
    // SQLite would replay the log of an earlier file into the new one.
    for (String ending : List.of("-wal", "-journal")) {
      Path log = file.resolveSibling(file.getFileName() + ending);
      if (Files.exists(log) && Files.size(log) > 0) {
        throw new InputException(WORDS.get("write.strayLog", file, log));
      }
    }
    // The file is thrown away if anything fails, so it needs no journal.
    SQLiteConfig config = new SQLiteConfig();
    config.setJournalMode(SQLiteConfig.JournalMode.OFF);
    config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
    return new GeoPackageSink(temporary, file, config).started();
  }

  /** Starts to add to a GeoPackage; null if the file is no database, and so holds no layers. */
  static @Nullable GeoPackageSink into(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      if (!SIGNATURE.equals(
          new String(in.readNBytes(SIGNATURE.length()), StandardCharsets.ISO_8859_1))) {
        return null;
      }
    }
    if (!Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    return new GeoPackageSink(file.toRealPath(), file, new SQLiteConfig()).started();
  }

  /** Takes the write lock now, so that a locked file is refused before any work is done. */
  private GeoPackageSink started() throws IOException {
    try {
      run(
          () -> {
            sql.execute("BEGIN IMMEDIATE");
            catalog.prepare();
          });
      return this;
    } catch (IOException | InputException e) {
      close();
      throw e;
    }
  }

  @Override
  public void begin(Schema schema) throws IOException {
    run(
        () -> {
          if (table != null) {
            table.finish();
          }
          table = new GeoPackageTable(sql, catalog, schema, losses);
        });
  }

  @Override
  public void point(double x, double y, double z, @Nullable Object[] values) throws IOException {
    feature(GeoPackageTable.FACTORY.createPoint(new Coordinate(x, y, z)), values);
  }

  @Override
  public void feature(@Nullable Geometry geometry, @Nullable Object[] values) throws IOException {
    run(() -> Objects.requireNonNull(table).add(geometry, values));
  }

  @Override
  public void finish() throws IOException {
    run(
        () -> {
          Objects.requireNonNull(table).finish();
          sql.execute("COMMIT");
        });
  }

  @Override
  public List<Notice> notices() {
    List<Notice> all = new ArrayList<>(catalog.notices());
    all.addAll(losses.notices());
    return all;
  }

  /** Closing the connection rolls back whatever has not been committed. */
  @Override
  public void close() throws IOException {
    run(sql.database()::close);
  }

  private void run(Work work) throws IOException {
    try {
      work.run();
    } catch (SQLException e) {
      throw failure(file, e);
    }
  }

  private static IOException failure(Path file, SQLException cause) {
    int code = cause.getErrorCode();
    if (code == SQLiteErrorCode.SQLITE_BUSY.code || code == SQLiteErrorCode.SQLITE_LOCKED.code) {
      throw new InputException(WORDS.get("write.locked", file));
    }
    return new IOException(cause.getMessage(), cause);
  }
}
