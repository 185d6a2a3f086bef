/**
 * The least-squares core that every family of models shares. A model is an affine map with
 * constraints on its parameters, and a {@link org.triscale.engine.internal.solver.Family} says
 * which. Points in a plane are points in space whose third coordinate is zero and is not counted.
 *
 * <p>The internal packages work on plain arrays and use no type of the public package.
 */
@NullMarked
package org.triscale.engine.internal.solver;

import org.jspecify.annotations.NullMarked;
