/** Reads ESRI Shapefiles. */
@NullMarked
package org.triscale.formats.shapefile;

import org.jspecify.annotations.NullMarked;
