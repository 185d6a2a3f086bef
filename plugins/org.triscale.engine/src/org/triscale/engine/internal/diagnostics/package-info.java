/** Checks of an adjustment of any family: leave-one-out, blunders, robust weights, correlation. */
@NullMarked
package org.triscale.engine.internal.diagnostics;

import org.jspecify.annotations.NullMarked;
