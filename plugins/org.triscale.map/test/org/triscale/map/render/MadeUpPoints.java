package org.triscale.map.render;

import java.nio.file.Path;
import java.util.List;
import org.triscale.layers.Attributes;
import org.triscale.layers.Decoding;
import org.triscale.layers.Layer;
import org.triscale.layers.LayerFactory;
import org.triscale.layers.PointLayer;
import org.triscale.layers.PointNames;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Reading;
import org.triscale.layers.SetColumns;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.TextColumn;

/** Makes point layers without a file, since this bundle knows no reader. */
final class MadeUpPoints {
  private MadeUpPoints() {}

  /** The layer of lines that each hold a name, longitude, latitude and height. */
  static PointLayer of(String rows) {
    List<String> lines = rows.lines().toList();
    TextColumn.Builder ids = new TextColumn.Builder(lines.size());
    double[][] axes = new double[3][lines.size()];
    for (int row = 0; row < lines.size(); row++) {
      String[] cells = lines.get(row).split(",");
      ids.add(cells[0]);
      for (int axis = 0; axis < 3; axis++) {
        axes[axis][row] = Double.parseDouble(cells[axis + 1]);
      }
    }
    Path file = Path.of("made-up.csv");
    PointNames names = LayerFactory.names(ids.build(), null, "id", new int[lines.size()], 0);
    SetColumns columns = new SetColumns(file, names, axes, true, null, null, null, null);
    Reading reading =
        new Reading(
            Crs.WGS84,
            new Decoding(
                Decoding.Order.EAST_FIRST,
                ReadOptions.Angles.DEGREES,
                Decoding.ZoneNumbers.KEPT,
                List.of(1.0, 1.0, 1.0)),
            true,
            ReadOptions.NONE.withCrs(Crs.WGS84),
            List.of(),
            null,
            null);
    return LayerFactory.points(
        new Layer.Origin(file, "Text", ReadOptions.NONE, List.of()),
        List.of(),
        names,
        new Attributes(List.of()),
        List.of(LayerFactory.coordinates(columns, reading, List.of(reading))));
  }
}
