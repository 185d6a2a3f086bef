/** The forms and dialogs that the workbench and its tools are made of. */
@NullMarked
package org.triscale.workbench.forms;

import org.jspecify.annotations.NullMarked;
