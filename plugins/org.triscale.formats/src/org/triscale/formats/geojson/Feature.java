package org.triscale.formats.geojson;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One feature as the file has it.
 *
 * @param number its place in the file, from 1
 */
record Feature(
    int number,
    @Nullable Object id,
    Map<String, @Nullable Object> properties,
    @Nullable Geometry geometry) {}
