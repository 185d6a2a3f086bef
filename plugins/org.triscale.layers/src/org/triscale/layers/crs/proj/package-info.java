/** Reads and writes PROJ strings. */
@NullMarked
package org.triscale.layers.crs.proj;

import org.jspecify.annotations.NullMarked;
