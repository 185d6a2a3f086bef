/** Geoid grids, which turn levelled heights into ellipsoidal ones. */
@NullMarked
package org.triscale.layers.crs.geoid;

import org.jspecify.annotations.NullMarked;
