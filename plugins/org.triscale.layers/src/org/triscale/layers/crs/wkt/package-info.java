/** Reads and writes well-known text, versions 1 and 2. */
@NullMarked
package org.triscale.layers.crs.wkt;

import org.jspecify.annotations.NullMarked;
