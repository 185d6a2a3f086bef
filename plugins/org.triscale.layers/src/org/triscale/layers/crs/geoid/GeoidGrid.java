package org.triscale.layers.crs.geoid;

/**
 * The nodes of a geoid grid, counted from the south-western one. Angles are degrees.
 *
 * @param west the longitude of the first column
 * @param south the latitude of the first row
 * @param longitudeStep the distance between columns
 * @param latitudeStep the distance between rows
 * @param columns the number of columns
 * @param rows the number of rows
 * @param nodes the values
 */
record GeoidGrid(
    double west,
    double south,
    double longitudeStep,
    double latitudeStep,
    int columns,
    int rows,
    Nodes nodes) {
  /** Gives a node's value in metres, or NaN where it has none. */
  interface Nodes {
    double at(int column, int row);
  }

  /** Tells whether the nodes can be longitudes and latitudes, allowing a cell beyond the poles. */
  boolean isGeographic() {
    return columns >= 2
        && rows >= 2
        && longitudeStep > 0
        && latitudeStep > 0
        && Math.abs(west) <= 361
        && longitudeStep * (columns - 1) <= 400
        && south >= -91
        && south + latitudeStep * (rows - 1) <= 91;
  }
}
