/** Reads Excel workbooks (xlsx). */
@NullMarked
package org.triscale.formats.workbook;

import org.jspecify.annotations.NullMarked;
