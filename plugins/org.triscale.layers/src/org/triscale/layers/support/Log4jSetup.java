package org.triscale.layers.support;

import java.util.Properties;

/**
 * Keeps Log4j off the console. POI needs it, and HSQLDB and GeoTools use it wherever they find it;
 * unless it is told where to log, it complains at its first use.
 */
public final class Log4jSetup {
  private Log4jSetup() {}

  /** Call this before any of those libraries. */
  public static void ensure() {
    Properties system = System.getProperties();
    system.putIfAbsent(
        "log4j2.loggerContextFactory",
        "org.apache.logging.log4j.simple.SimpleLoggerContextFactory");
    system.putIfAbsent("log4j2.simplelogLevel", "OFF");
  }
}
