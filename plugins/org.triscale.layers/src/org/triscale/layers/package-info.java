/** What a layer is: points, shapes or an image, with a CRS. It knows no file format. */
@NullMarked
package org.triscale.layers;

import org.jspecify.annotations.NullMarked;
