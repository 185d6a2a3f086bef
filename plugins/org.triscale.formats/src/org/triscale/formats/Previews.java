package org.triscale.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.columns.Cells;
import org.triscale.formats.columns.Layout;
import org.triscale.formats.columns.RowParser;
import org.triscale.formats.columns.SetLayout;
import org.triscale.formats.columns.ValueRow;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.Layer;
import org.triscale.layers.LayerFactory;
import org.triscale.layers.Obstacle;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;

/** Builds a {@link Preview}, keeping whatever was found before a fault. */
final class Previews {
  private final RowSource source;
  private final List<String> header = new ArrayList<>();
  private final List<Preview.Row> rows = new ArrayList<>();
  private final List<Phrase> obstacles = new ArrayList<>();
  private List<Notice> notices = List.of();
  private ReadOptions detected;

  private Previews(RowSource source) {
    this.source = source;
    detected = source.detected();
  }

  static Preview of(RowSource source) throws IOException {
    return new Previews(source).build();
  }

  /** The preview of a file that has no rows to show. */
  static Preview bare(
      String format, ReadOptions options, List<Notice> notices, @Nullable Phrase error) {
    return new Preview(format, List.of(), List.of(), options, List.of(), notices, error, List.of());
  }

  private Preview build() throws IOException {
    Phrase error = null;
    Layout layout = null;
    try {
      layout = source.layout();
    } catch (InputException e) {
      error = e.phrase();
    }
    showRows(layout);
    if (layout != null) {
      showLayout(layout);
    }
    try {
      if (error == null) {
        showLayer(source.read());
      }
    } catch (InputException e) {
      error = e.phrase();
      if (rows.isEmpty() || e.line() > rows.get(rows.size() - 1).line()) {
        rows.add(new Preview.Row((int) e.line(), List.of(), true, error));
      }
    }
    String encoding = source.detected().encoding();
    return new Preview(
        source.format(),
        List.copyOf(header),
        List.copyOf(rows),
        detected.withEncoding(encoding),
        source.sheets(),
        notices,
        error,
        List.copyOf(obstacles));
  }

  private void showRows(@Nullable Layout layout) {
    List<String> given = source.sheet().header();
    RowParser parser = layout == null ? null : new RowParser(layout, source.sheet().rows().size());
    int width = 0;
    for (Cells row : source.sheet().rows()) {
      List<String> cells = List.copyOf(ValueRow.texts(row));
      width = Math.max(width, cells.size());
      try {
        boolean data = parser == null || parser.accept(row);
        if (!cells.isEmpty()) {
          rows.add(new Preview.Row(row.line(), cells, data, null));
        }
      } catch (InputException e) {
        rows.add(new Preview.Row(row.line(), cells, true, e.phrase()));
      }
    }
    if (layout == null && given != null) {
      header.addAll(given);
    }
    for (int column = header.size(); column < (layout == null ? width : layout.width()); column++) {
      header.add(layout == null ? "" : layout.header(column));
    }
  }

  private void showLayout(Layout layout) {
    detected = detected.withColumns(layout.roles());
    for (SetLayout set : layout.sets()) {
      detected =
          set.second()
              ? detected.withSecond(set.options().withColumns(null).withCrs(set.crs()))
              : detected.withCrs(set.crs());
    }
  }

  private void showLayer(Layer layer) {
    notices = layer.notices();
    if (layer instanceof PointLayer points) {
      for (int i = 0; i < points.sets().size(); i++) {
        CoordinateSet set = points.sets().get(i);
        Phrase obstacle = set.obstacle(Side.values()[i]);
        if (obstacle != null) {
          obstacles.add(obstacle);
        } else {
          showDecisions(set, i == 1);
        }
      }
    } else if (!layer.crsKnown()) {
      obstacles.add(Obstacle.of("crs.unknown", layer.name()).on(Side.SOURCE));
    }
  }

  /** Shows only what no other reading disputes, so that accepting the preview fixes no guess. */
  private void showDecisions(CoordinateSet set, boolean second) {
    List<ColumnRole> shown = detected.columns();
    List<ColumnRole> decided = set.options().columns();
    if (shown == null || decided == null) {
      return;
    }
    List<ColumnRole> roles = new ArrayList<>(shown);
    boolean sameAngles = true;
    boolean sameOrder = true;
    for (CoordinateSet other : set.readings()) {
      boolean rival = other.isLikely() || !set.isLikely();
      sameAngles &= other.options().angles() == set.options().angles();
      sameOrder &=
          !rival || LayerFactory.reading(other).swapped() == LayerFactory.reading(set).swapped();
    }
    for (int column = 0; column < roles.size() && sameOrder; column++) {
      ColumnRole.Kind kind = decided.get(column).kind();
      boolean unit = kind == ColumnRole.Kind.HEIGHT_FEET || kind == ColumnRole.Kind.HEIGHT_METRES;
      if (kind.isOfSet() && !unit) {
        roles.set(column, new ColumnRole(kind, second));
      }
    }
    detected = detected.withColumns(roles);
    ReadOptions own = detected.second();
    if (sameAngles && !second) {
      detected = detected.withAngles(set.options().angles());
    } else if (sameAngles && own != null) {
      detected = detected.withSecond(own.withAngles(set.options().angles()));
    }
  }
}
