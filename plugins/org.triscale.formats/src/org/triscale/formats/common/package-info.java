/** What the readers and writers of several formats share. */
@NullMarked
package org.triscale.formats.common;

import org.jspecify.annotations.NullMarked;
