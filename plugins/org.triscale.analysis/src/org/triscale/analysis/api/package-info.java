/** The scale test on GeoTools features, and its results as transforms, for other Java programs. */
@NullMarked
package org.triscale.analysis.api;

import org.jspecify.annotations.NullMarked;
