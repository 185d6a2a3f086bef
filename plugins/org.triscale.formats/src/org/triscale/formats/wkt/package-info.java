/** Reads tables whose geometries stand in a column of well-known text. */
@NullMarked
package org.triscale.formats.wkt;

import org.jspecify.annotations.NullMarked;
