package org.triscale.formats.common;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPoint;
import org.triscale.formats.spi.Table;
import org.triscale.formats.spi.TableConsumer;
import org.triscale.layers.support.Phrases;

/** Gathers a file's features into tables of a given size, and checks their geometries. */
public final class FeatureParts {
  private final InputFile source;
  private final Table.Builder table;
  private final int rows;
  private final TableConsumer parts;
  private boolean delivered;
  private boolean wanted = true;

  /** Gives {@code parts} a table whenever {@code rows} features have come together. */
  public FeatureParts(InputFile source, Table.Builder table, int rows, TableConsumer parts) {
    this.source = source;
    this.table = table;
    this.rows = rows;
    this.parts = parts;
  }

  /**
   * Adds a feature. An empty geometry counts as none, and a multipoint of one point as that point,
   * which is how many programs store points.
   */
  public void add(int number, @Nullable Object[] cells, @Nullable Geometry geometry) {
    Geometry kept = geometry == null || geometry.isEmpty() ? null : geometry;
    if (kept instanceof MultiPoint && kept.getNumGeometries() == 1) {
      kept = kept.getGeometryN(0);
    }
    if (kept != null) {
      for (Coordinate vertex : kept.getCoordinates()) {
        if (!vertex.isValid() || Double.isInfinite(vertex.getZ())) {
          throw source.atFeature(number, Phrases.of(FeatureParts.class).get("notFinite"));
        }
      }
    }
    table.row(number, Arrays.asList(cells), kept);
    if (table.size() >= rows) {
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
    wanted = parts.accept(table.build());
  }
}
