/** Reads GeoJSON, with the CRS member of its 2008 specification. */
@NullMarked
package org.triscale.formats.geojson;

import org.jspecify.annotations.NullMarked;
