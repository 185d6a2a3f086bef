/**
 * From rows of cells, of any format, to columns with a meaning: headers, roles, numbers, angles.
 */
@NullMarked
package org.triscale.formats.columns;

import org.jspecify.annotations.NullMarked;
