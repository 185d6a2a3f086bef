package org.triscale.layers.crs;

/**
 * The order and directions of a CRS's two horizontal axes.
 *
 * @param northFirst whether the definition lists the north-south axis first, as for latitude and
 *     longitude or a Gauss-Krüger x and y; files often differ
 * @param westward whether the east-west ordinate grows to the west, as in South Africa's Lo grids
 * @param southward whether the north-south ordinate grows to the south
 */
public record Axes(boolean northFirst, boolean westward, boolean southward) {}
