/** Writes a stored result in the forms that other software reads. */
@NullMarked
package org.triscale.analysis.export;

import org.jspecify.annotations.NullMarked;
