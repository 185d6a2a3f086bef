/** Reads and writes KML, the format of Google Earth. */
@NullMarked
package org.triscale.formats.kml;

import org.jspecify.annotations.NullMarked;
