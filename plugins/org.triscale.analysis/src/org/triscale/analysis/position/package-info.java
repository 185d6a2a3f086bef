/** Finds which points of two sides are the same from where they lie, whatever their names. */
@NullMarked
package org.triscale.analysis.position;

import org.jspecify.annotations.NullMarked;
