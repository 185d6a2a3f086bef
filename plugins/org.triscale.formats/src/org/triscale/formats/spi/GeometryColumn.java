package org.triscale.formats.spi;

/**
 * The geometry column of a table.
 *
 * @param name empty if the format should choose
 * @param type as a GeoPackage names it, such as "MULTIPOLYGON" or "GEOMETRY"; empty if undeclared
 * @param hasZ whether vertices may have a third coordinate
 * @param hasM whether vertices may have a measure, such as a chainage
 */
public record GeometryColumn(String name, String type, boolean hasZ, boolean hasM) {
  /** A column of which nothing is known. */
  public static final GeometryColumn UNDECLARED = new GeometryColumn("", "", false, false);
}
