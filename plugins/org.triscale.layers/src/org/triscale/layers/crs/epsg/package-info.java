/** Looks up definitions in the EPSG dataset. */
@NullMarked
package org.triscale.layers.crs.epsg;

import org.jspecify.annotations.NullMarked;
