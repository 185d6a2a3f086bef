/** Delimited text: its encoding, delimiter and quotes, read as bytes and on several threads. */
@NullMarked
package org.triscale.formats.text;

import org.jspecify.annotations.NullMarked;
