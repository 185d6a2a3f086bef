/** Reads station positions and velocities from SINEX, SSC, Bernese and GAMIT files. */
@NullMarked
package org.triscale.formats.stations;

import org.jspecify.annotations.NullMarked;
