package org.triscale.formats.common;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.GeometryColumn;
import org.triscale.formats.spi.Schema;
import org.triscale.formats.spi.Sink;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.CrsVariants;
import org.triscale.layers.crs.Unit;
import org.triscale.layers.support.Notice;

/**
 * Features as rows under a header: the name, the coordinates, then the other attributes. A line or
 * a polygon has one column of well-known text in place of coordinates, headed as GDAL expects.
 */
public abstract class TabularSink implements Sink {
  /** A tenth of a millimetre. */
  private static final int LENGTH_DECIMALS = 4;

  /** A hundredth of a millimetre on the ground; nine places would be just over a tenth. */
  private static final int ANGLE_DECIMALS = 10;

  private int[] columnOfField = {};
  private int firstPlaceColumn;
  private int placeColumns;
  private GeometryColumn geometryColumn = GeometryColumn.UNDECLARED;
  private boolean points;
  private final Losses losses;

  /** Starts a sink whose warnings name {@code file}. */
  protected TabularSink(Path file) {
    losses = new Losses(file);
  }

  /** Where a subclass notes what its format could not hold. */
  protected final Losses losses() {
    return losses;
  }

  @Override
  public final List<Notice> notices() {
    return losses.notices();
  }

  /** Starts a table and writes its header. */
  protected abstract void header(String layer, List<Field> columns) throws IOException;

  protected abstract void row(@Nullable Object[] cells) throws IOException;

  @Override
  public final void begin(Schema schema) throws IOException {
    List<Field> place = placeColumns(schema);
    List<String> names = losses.distinctNames(schema, place.stream().map(Field::name).toList());
    List<Field> columns = new ArrayList<>();
    columnOfField = new int[names.size()];
    addFields(columns, schema, names, true);
    firstPlaceColumn = columns.size();
    placeColumns = place.size();
    columns.addAll(place);
    addFields(columns, schema, names, false);
    geometryColumn = schema.geometry();
    points = schema.shape() == Schema.Shape.POINT;
    header(schema.name(), columns);
  }

  private void addFields(List<Field> columns, Schema schema, List<String> names, boolean naming) {
    for (int i = 0; i < names.size(); i++) {
      Field field = schema.fields().get(i);
      if ((field.type() == Field.Type.NAME) == naming) {
        columnOfField[i] = columns.size();
        columns.add(field.named(names.get(i)));
      }
    }
  }

  private static List<Field> placeColumns(Schema schema) {
    if (schema.shape() == Schema.Shape.NONE) {
      return List.of();
    } else if (schema.shape() != Schema.Shape.POINT) {
      return List.of(Field.text("WKT"));
    }
    List<Field> axes =
        switch (CrsVariants.isSiteGrid(schema.crs()) ? Crs.Kind.PROJECTED : schema.crs().kind()) {
          case GEOGRAPHIC ->
              List.of(
                  Field.real("longitude", ANGLE_DECIMALS),
                  Field.real("latitude", ANGLE_DECIMALS),
                  height(schema));
          case PROJECTED -> List.of(length("easting"), length("northing"), height(schema));
          case GEOCENTRIC, CARTESIAN -> List.of(length("x"), length("y"), length("z"));
        };
    List<Field> columns = new ArrayList<>(schema.hasZ() ? axes : axes.subList(0, 2));
    if (schema.hasM()) {
      columns.add(Field.real("measure"));
    }
    return columns;
  }

  /**
   * The header names the heights' unit, unless it is the grid's own, or the metre beside angles.
   */
  private static Field height(Schema schema) {
    Crs crs = schema.crs();
    double unit = crs.heightUnit().factor();
    if (unit == 1) {
      return length(
          crs.kind() == Crs.Kind.PROJECTED && crs.unit().factor() != 1 ? "height_m" : "height");
    } else if (crs.kind() == Crs.Kind.PROJECTED && unit == crs.unit().factor()) {
      return length("height");
    }
    return length(unit == Unit.US_SURVEY_FOOT.factor() ? "height_usft" : "height_ft");
  }

  private static Field length(String name) {
    return Field.real(name, LENGTH_DECIMALS);
  }

  @Override
  public final void point(double x, double y, double z, @Nullable Object[] values)
      throws IOException {
    @Nullable Object[] cells = cells(values);
    place(cells, x, y, z);
    row(cells);
  }

  private void place(@Nullable Object[] cells, double x, double y, double z) {
    cells[firstPlaceColumn] = x;
    cells[firstPlaceColumn + 1] = y;
    if (geometryColumn.hasZ() && !Double.isNaN(z)) {
      cells[firstPlaceColumn + 2] = z;
    }
  }

  @Override
  public final void feature(@Nullable Geometry geometry, @Nullable Object[] values)
      throws IOException {
    @Nullable Object[] cells = cells(values);
    if (geometry != null && points) {
      Coordinate point = geometry.getCoordinate();
      place(cells, point.getX(), point.getY(), point.getZ());
      if (geometryColumn.hasM() && !Double.isNaN(point.getM())) {
        cells[firstPlaceColumn + placeColumns - 1] = point.getM();
      }
    } else if (geometry != null) {
      cells[firstPlaceColumn] = Geometries.wellKnownText(geometry, geometryColumn);
    }
    row(cells);
  }

  private @Nullable Object[] cells(@Nullable Object[] values) {
    @Nullable Object[] cells = new Object[values.length + placeColumns];
    for (int i = 0; i < values.length; i++) {
      cells[columnOfField[i]] = values[i];
    }
    return cells;
  }
}
