/** The names by which people know the models. */
@NullMarked
package org.triscale.analysis.naming;

import org.jspecify.annotations.NullMarked;
