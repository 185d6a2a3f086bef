/** The tool's state, its edits and the live test that follows them. No widgets. */
@NullMarked
package org.triscale.scaletest.internal.live;

import org.jspecify.annotations.NullMarked;
