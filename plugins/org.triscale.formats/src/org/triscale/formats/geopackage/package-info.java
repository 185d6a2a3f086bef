/** Reads the feature and attribute tables of a GeoPackage. */
@NullMarked
package org.triscale.formats.geopackage;

import org.jspecify.annotations.NullMarked;
