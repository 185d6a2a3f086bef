package org.triscale.analysis.apply;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.Part;
import org.triscale.formats.spi.Field;
import org.triscale.layers.Attributes;
import org.triscale.layers.PointLayer;

/** A first pass over a list of points, for an output that declares its columns' types. */
final class PointSurvey implements Consumer<Part> {
  private final List<ColumnSurvey> columns = new ArrayList<>();
  private int nameWidth;
  private boolean hasHeights;

  @Override
  public void accept(Part part) {
    if (!(part.layer() instanceof PointLayer points)) {
      return;
    }
    List<Attributes.Column> attributes = points.attributes().columns();
    for (int i = 0; i < attributes.size(); i++) {
      if (i == columns.size()) {
        columns.add(new ColumnSurvey(attributes.get(i).name(), null, decimalMark(part)));
      }
      attributes.get(i).values().forEach(columns.get(i)::add);
    }
    for (int row = 0; row < points.size(); row++) {
      nameWidth = Math.max(nameWidth, points.id(row).getBytes(StandardCharsets.UTF_8).length);
      hasHeights |= points.coordinates().hasHeight(row);
    }
  }

  private static @Nullable Character decimalMark(Part part) {
    if (part.table() != null || part.cells() == null) {
      return null;
    }
    return part.cells().layout().style().decimal() == ',' ? ',' : '.';
  }

  /** A field for each attribute. */
  List<Field> fields() {
    return columns.stream().map(ColumnSurvey::field).toList();
  }

  /** The UTF-8 bytes of the longest name. */
  int nameWidth() {
    return nameWidth;
  }

  boolean hasHeights() {
    return hasHeights;
  }
}
