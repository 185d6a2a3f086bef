package org.triscale.layers;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.crs.geoid.Geoid;

/**
 * The numbers of one coordinate set as they stand in the file, shared by all its readings.
 *
 * @param axes east, north and height where those are known; else X, Y and Z, or the file's order
 * @param complete whether no coordinate is missing
 * @param obstacle one that holds whatever the reading
 */
@SuppressWarnings("ArrayRecordComponent") // Columns are shared, and never compared.
public record SetColumns(
    Path file,
    PointNames names,
    double[][] axes,
    boolean complete,
    @Nullable Precision precision,
    @Nullable Geoid geoid,
    @Nullable Motion motion,
    @Nullable Obstacle obstacle) {}
