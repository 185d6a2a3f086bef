package org.triscale.formats.wkt;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.triscale.formats.common.FeatureParts;
import org.triscale.formats.common.InputFile;
import org.triscale.formats.spi.Table;
import org.triscale.formats.spi.TableConsumer;
import org.triscale.layers.support.Phrases;

/**
 * Features from rows under a header that has a column "WKT", which is how GDAL, QGIS and our own
 * writers put lines and polygons into text and spreadsheets.
 */
public final class WktRows {
  private static final Phrases WORDS = Phrases.of(WktRows.class);

  private final InputFile source;
  private final int width;
  private final int column;
  private final Table.Builder table;
  private final FeatureParts out;
  private final WKTReader parser = new WKTReader();

  /** Starts under a header, which is refused unless {@link #isHeader} holds. */
  public WktRows(
      InputFile source, List<? extends @Nullable Object> header, int rows, TableConsumer parts) {
    this.source = source;
    width = header.size();
    column = column(header);
    if (column < 0) {
      throw source.atLine(1, WORDS.get("header"));
    }
    List<String> names = new ArrayList<>();
    header.forEach(cell -> names.add(cell == null ? "" : cell.toString().strip()));
    names.remove(column);
    table = Table.withHeader(source.format(), names);
    out = new FeatureParts(source, table, rows, parts);
  }

  /** Whether a first row names a column of well-known text. */
  public static boolean isHeader(List<? extends @Nullable Object> row) {
    return column(row) >= 0;
  }

  private static int column(List<? extends @Nullable Object> header) {
    for (int i = 0; i < header.size(); i++) {
      if (header.get(i) instanceof String name && name.strip().equalsIgnoreCase("WKT")) {
        return i;
      }
    }
    return -1;
  }

  /** The table that is being filled, for what else the format has to say. */
  public Table.Builder table() {
    return table;
  }

  public void add(int line, List<? extends @Nullable Object> row) {
    if (row.size() > width) {
      throw source.atLine(line, WORDS.get("cells", row.size(), width));
    }
    List<@Nullable Object> cells = new ArrayList<>(row);
    Object text = column < cells.size() ? cells.remove(column) : null;
    out.add(line, cells.toArray(), text == null ? null : geometry(line, text.toString()));
  }

  private Geometry geometry(int line, String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      source.checkDepth(depth);
    }
    try {
      return parser.read(text);
    } catch (ParseException | IllegalArgumentException e) {
      throw source.atLine(line, WORDS.get("geometry"));
    }
  }

  /** False once the consumer has had enough. */
  public boolean wantsMore() {
    return out.wantsMore();
  }

  /** Hands over the last table. */
  public void finish() {
    out.finish();
  }
}
