package org.triscale.formats;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.columns.Cells;
import org.triscale.formats.columns.Layout;
import org.triscale.formats.spi.Table;
import org.triscale.layers.Layer;
import org.triscale.layers.ReadOptions;

/**
 * One part of a file that is read as a stream.
 *
 * @param layer its points or shapes; null if none of its rows has a place
 * @param table its rows as the file stores them; null for a text file of points
 * @param cells where the coordinates of its points stand; null for shapes
 */
public record Part(@Nullable Layer layer, @Nullable Table table, Part.@Nullable CellRows cells) {
  /**
   * The rows of a part as cells.
   *
   * @param rows gives every row, titles and comments too. Ask before the next part is read
   * @param options those that were given, with the encoding, delimiter and sheet found so far
   */
  public record CellRows(Layout layout, Supplier<List<Cells>> rows, ReadOptions options) {}
}
