/** The result file of a test, and the coordinate operation that it defines. */
@NullMarked
package org.triscale.analysis.result;

import org.jspecify.annotations.NullMarked;
