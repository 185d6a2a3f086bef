/** What a map shows, in which projection and at which zoom. */
@NullMarked
package org.triscale.map.view;

import org.jspecify.annotations.NullMarked;
