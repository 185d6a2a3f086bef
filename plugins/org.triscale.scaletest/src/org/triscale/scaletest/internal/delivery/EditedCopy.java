package org.triscale.scaletest.internal.delivery;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.Attributes;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.project.EmbeddedFile;
import org.triscale.layers.support.Numbers;

/**
 * One side of a layer with the user's edits, as a list that can be transformed in place of the
 * layer's file, which lacks them. It has the names, the coordinates and then the attributes.
 *
 * @param options how to read the list
 */
record EditedCopy(Path file, ReadOptions options) {
  /**
   * Writes the list into the user's cache. Of a layer with both sides it takes the one asked for.
   */
  static EditedCopy write(PointLayer layer, boolean target) {
    CoordinateSet set = layer.sets().get(target ? layer.sets().size() - 1 : 0);
    List<ColumnRole> roles = roles(set.crs());
    List<Attributes.Column> attributes = layer.attributes().columns();
    String field = layer.names().field();
    StringBuilder text = new StringBuilder();
    List<String> cells = new ArrayList<>(roles.stream().map(ColumnRole::token).toList());
    cells.set(0, field.isEmpty() ? "id" : quoted(field));
    attributes.forEach(column -> cells.add(quoted(column.name())));
    text.append(String.join(",", cells)).append('\n');
    for (int row = 0; row < layer.size(); row++) {
      if (set.hasPosition(row)) {
        text.append(quoted(layer.id(row)));
        for (double[] axis : List.of(set.east(), set.north(), set.height())) {
          text.append(',').append(Double.isNaN(axis[row]) ? "" : Numbers.exact(axis[row]));
        }
        for (Attributes.Column column : attributes) {
          text.append(',').append(quoted(text(column.values().get(row))));
        }
        text.append('\n');
      }
    }
    EmbeddedFile copy =
        new EmbeddedFile(layer.name().replaceFirst("\\.[^.]*$", "") + ".csv", text.toString());
    copy.writeCopy();
    copy.path().toFile().deleteOnExit();
    boolean degrees = set.crs().kind() == Crs.Kind.GEOGRAPHIC && set.crs().unit().factor() == 1;
    return new EditedCopy(
        copy.path(),
        ReadOptions.NONE
            .withCrs(set.crsKnown() ? set.crs() : null)
            .withColumns(roles)
            .withAngles(degrees ? ReadOptions.Angles.DEGREES : null)
            .withGeoid(set.options().geoid())
            .withMissingHeights(set.options().missingHeights())
            .withEncoding("UTF-8")
            .withDelimiter(","));
  }

  private static List<ColumnRole> roles(Crs crs) {
    String height = crs.heightUnit().factor() == 1 ? "height-m" : "height";
    return ColumnRole.parseList(
        switch (crs.kind()) {
          case GEOGRAPHIC -> "id,lon,lat,height";
          case PROJECTED -> "id,east,north," + (crs.unit().factor() == 1 ? "height" : height);
          case GEOCENTRIC, CARTESIAN -> "id,x,y,z";
        });
  }

  private static String text(@Nullable Object value) {
    if (value instanceof byte[] bytes) {
      return HexFormat.of().formatHex(bytes);
    }
    return value instanceof Double number ? Numbers.exact(number) : Objects.toString(value, "");
  }

  private static String quoted(String cell) {
    return '"' + cell.replace("\"", "\"\"") + '"';
  }
}
