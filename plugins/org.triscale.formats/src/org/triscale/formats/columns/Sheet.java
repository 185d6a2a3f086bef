package org.triscale.formats.columns;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.crs.Crs;

/**
 * The first rows of a file, and what its format tells about them.
 *
 * @param header null where it is among the rows, if there is one
 * @param roles null unless the format fixes them
 * @param crs the one that the file declares
 */
public record Sheet(
    Path file,
    Form form,
    List<? extends Cells> rows,
    @Nullable List<String> header,
    @Nullable List<ColumnRole> roles,
    @Nullable Crs crs) {

  /**
   * The most rows of a table in a sample: room for a long title block, and enough points after it.
   */
  public static final int SAMPLE_ROWS = 200;

  /** How the cells came about. */
  public enum Form {
    /** Every cell is in its column, and a row may leave out blank cells at its end. */
    GRID,
    /** As a grid, with a point geometry's x, y and z as the last three columns. */
    FEATURES,
    /** Text with a delimiter. */
    DELIMITED,
    /** Text that is split at blanks: a missing cell shifts all that follow. */
    BLANKS,
    /** CASS: name, code, east, north, height. */
    CASS
  }
}
