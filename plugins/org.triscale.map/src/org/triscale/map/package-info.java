/** What a tool draws with: overlays, their rules and symbols, and the styles of layers. */
@NullMarked
package org.triscale.map;

import org.jspecify.annotations.NullMarked;
