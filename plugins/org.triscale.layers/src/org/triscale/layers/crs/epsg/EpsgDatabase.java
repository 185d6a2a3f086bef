package org.triscale.layers.crs.epsg;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.hsqldb.jdbc.JDBCDriver;
import org.triscale.layers.crs.definition.Messages;
import org.triscale.layers.support.Log4jSetup;
import org.triscale.layers.support.UserFolders;

/**
 * Opens the EPSG database that GeoTools ships, in a private folder that is removed afterwards. It
 * is read by SQL because GeoTools' own factory takes a minute to build every CRS, and omits those
 * whose projection it lacks.
 */
final class EpsgDatabase {
  /** The version of the dataset; a test compares it with the database's own. */
  static final String VERSION = "11.0.31";

  static final String ARCHIVE = "/org/geotools/referencing/factory/epsg/hsql/EPSG.zip";

  /** Held because the logging system forgets the level of a logger that nothing refers to. */
  private static final Logger LOGGER = Logger.getLogger("hsqldb.db");

  private EpsgDatabase() {}

  /** Returns the entries of an {@link EpsgStore}. */
  static Map<String, String> export() {
    // Unless told otherwise, HSQL replaces the logging configuration of the whole program.
    System.setProperty("hsqldb.reconfig_logging", "false");
    LOGGER.setLevel(Level.SEVERE);
    Log4jSetup.ensure();
    try {
      Path folder = scratchFolder();
      try {
        unpack(folder);
        return read(folder);
      } finally {
        delete(folder);
      }
    } catch (IOException e) {
      throw Messages.refusal("epsg.unpack", String.valueOf(e.getMessage()));
    } catch (SQLException e) {
      throw new IllegalStateException("The EPSG database cannot be read", e);
    }
  }

  private static Path scratchFolder() throws IOException {
    try {
      return Files.createTempDirectory("triscale-epsg");
    } catch (IOException noTempFolder) {
      return Files.createTempDirectory(UserFolders.cache(), "epsg");
    }
  }

  private static void unpack(Path folder) throws IOException {
    InputStream archive = Objects.requireNonNull(JDBCDriver.class.getResourceAsStream(ARCHIVE));
    try (ZipInputStream zip = new ZipInputStream(archive)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Files.copy(zip, folder.resolve(Path.of(entry.getName()).getFileName()));
      }
    }
  }

  private static Map<String, String> read(Path folder) throws SQLException {
    Properties login = new Properties();
    login.setProperty("user", "SA");
    try (Connection connection =
            JDBCDriver.getConnection("jdbc:hsqldb:file:" + folder.resolve("EPSG"), login);
        Statement statement = connection.createStatement()) {
      try {
        return new EpsgTables(statement).entries();
      } finally {
        statement.execute("SHUTDOWN");
      }
    }
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        if (!file.toFile().delete()) {
          // Windows keeps a file that is still mapped into memory.
          file.toFile().deleteOnExit();
        }
      }
    }
    folder.toFile().delete();
  }
}
