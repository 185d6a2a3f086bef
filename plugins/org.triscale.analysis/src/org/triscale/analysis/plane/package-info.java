/**
 * The one plane in which both sides are compared when east and north are fitted apart from heights.
 */
@NullMarked
package org.triscale.analysis.plane;

import org.jspecify.annotations.NullMarked;
