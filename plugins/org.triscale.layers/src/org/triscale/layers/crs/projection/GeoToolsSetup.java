package org.triscale.layers.crs.projection;

import java.util.logging.Level;
import java.util.logging.Logger;
import org.geotools.referencing.operation.projection.MapProjection;
import org.triscale.layers.support.Log4jSetup;
import org.triscale.layers.support.UserFolders;

/**
 * Prepares GeoTools before its first use: no log on the console, no database in the temp folder.
 */
public final class GeoToolsSetup {
  private static final String DATABASE_FOLDER = "EPSG-HSQL.directory";

  /** Held because the logging system forgets the level of a logger that nothing refers to. */
  private static final Logger LOGGER = Logger.getLogger("org.geotools");

  /**
   * GeoTools reads Java's preferences, which announce their folder or complain of a read-only one.
   */
  private static final Logger PREFERENCES = Logger.getLogger("java.util.prefs");

  private static boolean done;

  private GeoToolsSetup() {}

  public static synchronized void ensure() {
    if (done) {
      return;
    }
    done = true;
    Log4jSetup.ensure();
    if (LOGGER.getLevel() == null) {
      LOGGER.setLevel(Level.SEVERE);
      PREFERENCES.setLevel(Level.SEVERE);
    }
    if (System.getProperty(DATABASE_FOLDER) == null) {
      System.setProperty(DATABASE_FOLDER, UserFolders.cache().resolve("geotools").toString());
    }
    // With assertions on, GeoTools would reject the inexact inverses that are only our first guess.
    MapProjection.SKIP_SANITY_CHECKS = true;
  }
}
