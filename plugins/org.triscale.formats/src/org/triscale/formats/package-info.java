/** Reads files as layers and writes features to files, in every format that is registered. */
@NullMarked
package org.triscale.formats;

import org.jspecify.annotations.NullMarked;
