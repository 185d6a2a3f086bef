/**
 * The parts of a coordinate reference system, whichever text it came from. The other CRS packages
 * read, write and compute with them; programs see only {@code Crs} and the types beside it.
 */
@NullMarked
package org.triscale.layers.crs.definition;

import org.jspecify.annotations.NullMarked;
