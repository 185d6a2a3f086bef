/** Looks for the slip behind a misfit that no survey has: a unit, a meridian or a shifted row. */
@NullMarked
package org.triscale.analysis.misfit;

import org.jspecify.annotations.NullMarked;
