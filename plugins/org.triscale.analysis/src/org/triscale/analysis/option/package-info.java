/** The kinds of option that a test has, and the words for each option. */
@NullMarked
package org.triscale.analysis.option;

import org.jspecify.annotations.NullMarked;
