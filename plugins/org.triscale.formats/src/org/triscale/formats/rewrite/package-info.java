/** Copies a list of points with new coordinates, and leaves all else as its owner keeps it. */
@NullMarked
package org.triscale.formats.rewrite;

import org.jspecify.annotations.NullMarked;
