package org.triscale.formats.common;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.triscale.formats.spi.Blob;
import org.triscale.formats.spi.Table;
import org.triscale.formats.spi.TableConsumer;
import org.triscale.layers.support.Phrases;

/** Gathers a file's features into tables of a given size, and checks their geometries. */
public final class FeatureParts {
  /** A part of a stream ends early once its vertices and binary values take this much memory. */
  private static final long PART_BYTES = 16 << 20;

  private static final int VERTEX_BYTES = 48;

  private final InputFile source;
  private final Table.Builder table;
  private final int rows;
  private final TableConsumer parts;
  private long bytes;
  private boolean delivered;
  private boolean wanted = true;

  /** Gives {@code parts} a table whenever {@code rows} features have come together. */
  public FeatureParts(InputFile source, Table.Builder table, int rows, TableConsumer parts) {
    this.source = source;
    this.table = table;
    this.rows = rows;
    this.parts = parts;
  }

  /** Adds a feature that has no key. */
  public void add(int number, @Nullable Object[] cells, @Nullable Geometry geometry) {
    add(number, cells, geometry, null);
  }

  /** Adds a feature. An empty geometry counts as none. */
  public void add(
      int number, @Nullable Object[] cells, @Nullable Geometry geometry, @Nullable Object key) {
    parts.checkCancelled();
    Geometry kept = geometry == null || geometry.isEmpty() ? null : geometry;
    if (kept != null) {
      for (Coordinate vertex : kept.getCoordinates()) {
        if (!vertex.isValid() || Double.isInfinite(vertex.getZ())) {
          throw source.atFeature(number, Phrases.of(FeatureParts.class).get("notFinite"));
        }
        bytes += VERTEX_BYTES;
      }
    }
    boolean whole = rows == Integer.MAX_VALUE;
    for (int i = 0; i < cells.length; i++) {
      if (cells[i] instanceof Blob blob) {
        // A layer on the map has no use for photographs, and they might not fit in memory.
        cells[i] = whole ? null : blob;
        bytes += blob.bytes().length;
      }
    }
    table.row(new Table.Row(number, Arrays.asList(cells), kept, key));
    if (table.size() >= rows || (!whole && bytes > PART_BYTES)) {
      deliver();
    }
  }

  /** False once the consumer has had enough, so that the reader can stop. */
  public boolean wantsMore() {
    return wanted;
  }

  /** Gives the last table; a file without features gives one that is empty. */
  public void finish() {
    if (table.size() > 0 || !delivered) {
      deliver();
    }
  }

  private void deliver() {
    delivered = true;
    bytes = 0;
    wanted = parts.accept(table.build());
  }
}
