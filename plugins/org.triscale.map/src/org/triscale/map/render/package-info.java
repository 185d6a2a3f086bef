/** Draws a scene into an image, and finds what stands at a pixel. */
@NullMarked
package org.triscale.map.render;

import org.jspecify.annotations.NullMarked;
