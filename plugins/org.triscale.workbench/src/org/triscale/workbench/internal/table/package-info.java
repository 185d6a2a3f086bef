/** The attribute table, and the dialogs that correct, add and paste points. */
@NullMarked
package org.triscale.workbench.internal.table;

import org.jspecify.annotations.NullMarked;
