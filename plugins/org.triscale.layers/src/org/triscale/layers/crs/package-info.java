/**
 * Coordinate reference systems, and their conversion to geocentric coordinates with no datum shift.
 * These types stand for the parts in {@code definition}, which may change from release to release.
 */
@NullMarked
package org.triscale.layers.crs;

import org.jspecify.annotations.NullMarked;
