/** Reads station positions and velocities from SINEX and ITRF SSC files. */
@NullMarked
package org.triscale.formats.stations;

import org.jspecify.annotations.NullMarked;
