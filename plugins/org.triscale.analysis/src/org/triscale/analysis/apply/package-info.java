/** Transforms files of points, lines and polygons with a stored result. */
@NullMarked
package org.triscale.analysis.apply;

import org.jspecify.annotations.NullMarked;
