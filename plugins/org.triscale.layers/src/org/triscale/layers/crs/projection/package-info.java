/** The formulas of the map projections. */
@NullMarked
package org.triscale.layers.crs.projection;

import org.jspecify.annotations.NullMarked;
