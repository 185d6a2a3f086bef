/** What a file format implements, and the tables and schemas that it exchanges. */
@NullMarked
package org.triscale.formats.spi;

import org.jspecify.annotations.NullMarked;
