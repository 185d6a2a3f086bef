/** Reads a GeoTIFF as a backdrop. */
@NullMarked
package org.triscale.formats.geotiff;

import org.jspecify.annotations.NullMarked;
