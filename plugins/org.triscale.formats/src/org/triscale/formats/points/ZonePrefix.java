package org.triscale.formats.points;

import org.triscale.layers.crs.Crs;

/**
 * The zone number that leads a file's Gauss-Krüger eastings, or is left off them.
 *
 * @param crs the grid with the prefix that the eastings have
 * @param mixed whether they do not all have the same
 * @param foreignRow the first row whose prefix is that of another zone; -1 if there is none
 */
record ZonePrefix(Crs crs, boolean mixed, int foreignRow) {
  /** Without a prefix, a grid that is used far beyond its zone reaches these millions. */
  private static final int WIDE = 2;

  static ZonePrefix of(Crs crs, double[] eastings, double scale) {
    if (!crs.isGaussKruger()) {
      return new ZonePrefix(crs, false, -1);
    }
    int own = crs.zonePrefix();
    int found = -1;
    boolean mixed = false;
    for (int row = 0; row < eastings.length; row++) {
      int zone = (int) Math.floor(eastings[row] * scale / 1e6);
      if ((found >= 0 && zone == found) || Double.isNaN(eastings[row])) {
        continue;
      } else if (zone != 0 && !crs.acceptsZonePrefix(zone)) {
        if (own != 0 || Math.abs(zone) > WIDE) {
          return new ZonePrefix(crs, false, row);
        }
        zone = 0;
      }
      mixed |= found >= 0 && zone != found;
      found = zone;
    }
    return new ZonePrefix(mixed || found < 0 ? crs : crs.withZonePrefix(found), mixed, -1);
  }
}
