/** The parameters of the plane models, and the regression that fits heights apart from them. */
@NullMarked
package org.triscale.engine.internal.plane;

import org.jspecify.annotations.NullMarked;
