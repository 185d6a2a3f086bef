/**
 * The scale test and the transformation for networks whose errors are unequal or correlated.
 *
 * <p>An old network's errors are noise plus a smooth signal, the distortion, and both differ
 * between position and height. {@link org.triscale.engine.distortion.Confirmation} estimates them
 * by restricted maximum likelihood, tests a family of models under them with Kenward and Roger's
 * correction, and gives the {@link org.triscale.engine.distortion.Surface} that follows the
 * distortion by least-squares collocation. Any family of affine models can be tested: it is
 * described by a {@link org.triscale.engine.distortion.Design} and its hypotheses.
 */
@NullMarked
package org.triscale.engine.distortion;

import org.jspecify.annotations.NullMarked;
