/** Turns parsed columns into point layers, weighing each way in which they could be read. */
@NullMarked
package org.triscale.formats.points;

import org.jspecify.annotations.NullMarked;
