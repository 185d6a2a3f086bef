/** Numerical tools that know nothing of transformations: matrices, distributions and searches. */
@NullMarked
package org.triscale.engine.internal.math;

import org.jspecify.annotations.NullMarked;
