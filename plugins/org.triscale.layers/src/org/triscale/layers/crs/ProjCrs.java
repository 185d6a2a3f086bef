package org.triscale.layers.crs;

import org.triscale.layers.crs.proj.ProjStringWriter;

/** Gives a {@link Crs} as the PROJ string that QGIS takes for a custom CRS. */
public final class ProjCrs {
  private ProjCrs() {}

  /**
   * Returns the string, with the axes in the order of {@link GisAxes}. Angles are always degrees,
   * since such a string cannot state another unit.
   *
   * @param shift what ties the datum to WGS 84, such as {@code +towgs84=0,0,0}
   */
  public static String of(Crs crs, String shift) {
    return ProjStringWriter.crs(crs.parts()) + " " + shift + " +type=crs";
  }
}
