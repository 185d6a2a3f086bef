package org.triscale.formats;

import org.jspecify.annotations.Nullable;
import org.triscale.formats.spi.Table;
import org.triscale.layers.Layer;

/**
 * One part of a file that is read as a stream.
 *
 * @param layer its points or shapes; null if none of its rows has a place
 * @param table its rows as the file stores them; null for a text file of points
 */
public record Part(@Nullable Layer layer, @Nullable Table table) {}
