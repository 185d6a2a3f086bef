package org.triscale.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.triscale.formats.columns.Cells;
import org.triscale.formats.columns.Columns;
import org.triscale.formats.columns.Layout;
import org.triscale.formats.columns.NameColumn;
import org.triscale.formats.columns.RowParser;
import org.triscale.formats.columns.Sheet;
import org.triscale.formats.columns.Sheet.Form;
import org.triscale.formats.columns.ValueRow;
import org.triscale.formats.points.PointLayers;
import org.triscale.formats.spi.Blob;
import org.triscale.formats.spi.JsonValue;
import org.triscale.formats.spi.Table;
import org.triscale.layers.Attributes;
import org.triscale.layers.Layer;
import org.triscale.layers.LayerFactory;
import org.triscale.layers.Obstacle;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.ShapeLayer;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Texts;

/** A format reader's tables as point or shape layers. The first table decides for all. */
final class TableSource implements RowSource {
  private static final Phrases WORDS = Phrases.of(TableSource.class);

  private final Path file;
  private final Table first;
  private final ReadOptions options;
  private final Side side;
  private final List<String> header;
  private final boolean features;
  private final boolean shapes;
  private final boolean flat;
  private final Sheet sheet;
  private final Map<Integer, Class<?>> types = new HashMap<>();
  private @Nullable Layout layout;
  private @Nullable PointLayers points;
  private long shapesBefore;

  TableSource(Path file, Table first, ReadOptions options, Side side) {
    this.file = file;
    this.first = first;
    this.options = options;
    this.side = side;
    header = first.header() == null ? List.of() : first.header();
    features = first.rows().stream().anyMatch(row -> row.geometry() != null);
    shapes = first.rows().stream().anyMatch(TableSource::isShape);
    flat = features && first.rows().stream().allMatch(TableSource::isFlat) && !isSpatial(crs());
    List<String> names = new ArrayList<>(header);
    if (features && !shapes) {
      names.addAll(List.of("(x)", "(y)", "(z)"));
    }
    List<Cells> sample = first.rows().stream().limit(Sheet.SAMPLE_ROWS).map(this::cells).toList();
    sheet =
        new Sheet(
            file,
            features ? Form.FEATURES : Form.GRID,
            sample,
            first.header() == null && !features ? null : names,
            first.roles(),
            first.crs());
  }

  private static boolean isShape(Table.Row row) {
    Geometry geometry = row.geometry();
    return geometry != null && geometry.getNumPoints() > 1;
  }

  /** A GIS fills z with 0 where it has no height; so a file with no other z has no heights. */
  private static boolean isFlat(Table.Row row) {
    Geometry geometry = row.geometry();
    return geometry == null
        || Arrays.stream(geometry.getCoordinates())
            .noneMatch(vertex -> Math.abs(vertex.getZ()) > 0);
  }

  private static boolean isSpatial(@Nullable Crs crs) {
    return crs != null && crs.isSpatial();
  }

  private Cells cells(Table.Row row) {
    if (!features || shapes) {
      return new ValueRow(
          row.line(),
          IntStream.range(0, row.cells().size()).mapToObj(column -> value(row, column)).toList());
    }
    List<@Nullable Object> cells = new ArrayList<>(header.size() + 3);
    for (int column = 0; column < header.size(); column++) {
      cells.add(value(row, column));
    }
    Geometry geometry = row.geometry();
    Coordinate point = geometry == null ? null : geometry.getCoordinate();
    if (point == null) {
      cells.addAll(Collections.nCopies(3, ""));
    } else {
      boolean missing = Double.isNaN(point.getZ()) || (flat && point.getZ() == 0);
      cells.addAll(List.of(point.getX(), point.getY(), missing ? "" : point.getZ()));
    }
    return new ValueRow(row.line(), cells);
  }

  /** A cell as a layer holds it: nested values as text, and no binary ones. */
  private static @Nullable Object value(Table.Row row, int column) {
    Object cell = row.cell(column);
    if (cell instanceof JsonValue json) {
      return json.text();
    }
    return cell instanceof Blob ? null : cell;
  }

  @Override
  public String format() {
    return first.format();
  }

  @Override
  public Sheet sheet() {
    return sheet;
  }

  @Override
  public List<String> sheets() {
    return first.sheets();
  }

  @Override
  public ReadOptions detected() {
    return options.withEncoding(first.encoding()).withSheet(first.sheet()).withCrs(crs());
  }

  private @Nullable Crs crs() {
    return options.crs() == null ? first.crs() : options.crs();
  }

  @Override
  public @Nullable Layout layout() {
    if (layout == null && !shapes) {
      Layout usual = new Layout(sheet, options, side);
      int width = usual.width();
      for (int row = 0; usual.admitsLateColumns() && row < first.rows().size(); row++) {
        width = Math.max(width, usual.widthFor(cells(first.rows().get(row))));
      }
      layout = usual.widened(width);
    }
    return layout;
  }

  @Override
  public Layer read() {
    Layout columns = layout();
    return columns == null ? shapes(first) : Objects.requireNonNull(points(first, columns, true));
  }

  /** The layer of the next table of a stream; null if it has no points. */
  @Nullable Layer part(Table table) {
    Layout columns = layout();
    if (columns != null) {
      return points(table, columns, false);
    } else if (crs() == null) {
      throw new InputException(Obstacle.of("crs.unknown", file).on(side));
    }
    return shapes(table);
  }

  /** The cells of a table of points; null for shapes. */
  Part.@Nullable CellRows cells(Table table) {
    Layout columns = layout();
    return columns == null
        ? null
        : new Part.CellRows(
            columns, () -> table.rows().stream().map(this::cells).toList(), detected());
  }

  /** Refuses a stream that has ended without a point. */
  void finish() {
    if (points != null) {
      points.finish();
    }
  }

  /**
   * A stream hands on a feature without a geometry among its stored rows, so it is not passed over.
   */
  private boolean hasNoPlace(Table.Row row, Layout columns) {
    return features
        && row.geometry() == null
        && columns.sets().get(0).axes().get(0) >= header.size();
  }

  private Layer.Origin origin(Table table) {
    List<Notice> notices = new ArrayList<>();
    String name = String.valueOf(file.getFileName());
    notices.add(Notice.remark(WORDS.get("read.format", name, table.format())));
    Crs given = options.crs();
    Crs declared = table.crs();
    if (given != null && declared != null && !given.equals(declared)) {
      notices.add(
          Notice.remark(WORDS.get("crs.overridden", name, given.label(), declared.label())));
    }
    notices.addAll(table.notices());
    return new Layer.Origin(file, table.format(), options, shapesBefore == 0 ? notices : List.of());
  }

  private @Nullable PointLayer points(Table table, Layout columns, boolean whole) {
    if (points == null) {
      points = new PointLayers(columns, side, table.obstacle());
    }
    PointLayers layers = points;
    RowParser parser = new RowParser(columns, table.rows().size());
    List<Table.Row> kept = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      if (isShape(row)) {
        throw new InputException(WORDS.get("shapes.mixed", file, row.line()), row.line());
      } else if ((whole || !hasNoPlace(row, columns)) && parser.accept(cells(row))) {
        kept.add(row);
      }
    }
    Columns parsed = parser.finish();
    List<Attributes.Column> attributes = new ArrayList<>();
    for (int column = 0; column < (features ? header.size() : columns.width()); column++) {
      if (columns.isAttribute(column)) {
        attributes.add(
            attribute(layers.attributeName(column), kept.subList(0, parsed.size()), column, whole));
      }
    }
    if (whole) {
      return layers.whole(origin(table), parsed, attributes);
    }
    return parsed.size() == 0 ? null : layers.part(origin(table), parsed, attributes);
  }

  /**
   * A column of one type: whole numbers among others become Doubles, and a mixture text. In a
   * stream, which is written out again, each value of a mixture keeps its type.
   */
  private Attributes.Column attribute(
      String name, List<Table.Row> rows, int column, boolean uniform) {
    Class<?> type = types.get(column);
    for (Table.Row row : rows) {
      Object value = value(row, column);
      if (value != null && value.getClass() != type) {
        boolean numbers =
            value instanceof Number && type != null && Number.class.isAssignableFrom(type);
        type = type == null ? value.getClass() : numbers ? Double.class : String.class;
      }
    }
    type = type == null ? String.class : type;
    types.put(column, type);
    if (type == String.class && !uniform) {
      type = Object.class;
    }
    List<@Nullable Object> values = new ArrayList<>(rows.size());
    for (Table.Row row : rows) {
      Object value = value(row, column);
      if (value == null || type.isInstance(value)) {
        values.add(value);
      } else {
        values.add(
            type == Double.class && value instanceof Number number
                ? (Object) number.doubleValue()
                : Texts.textOf(value));
      }
    }
    return new Attributes.Column(name, type, Collections.unmodifiableList(values));
  }

  private ShapeLayer shapes(Table table) {
    List<Attributes.Column> columns = new ArrayList<>();
    for (int column = 0; column < header.size(); column++) {
      columns.add(attribute(header.get(column), table.rows(), column, true));
    }
    Attributes attributes = LayerFactory.attributes(columns);
    String field = options.nameField();
    int guessed = NameColumn.choose(header, sheet.rows());
    Attributes.Column named =
        field != null ? attributes.column(field) : guessed < 0 ? null : columns.get(guessed);
    if (field != null && named == null) {
      throw new InputException(WORDS.get("field.unknown", file, field, String.join(", ", header)));
    }
    List<String> names = new ArrayList<>();
    List<Geometry> geometries = new ArrayList<>();
    Geometry none = new GeometryFactory().createGeometryCollection();
    for (Table.Row row : table.rows()) {
      String name = named == null ? "" : Texts.textOf(named.values().get(names.size()));
      names.add(name.isEmpty() ? Long.toString(shapesBefore + names.size() + 1) : name);
      Geometry geometry = row.geometry();
      geometries.add(geometry == null ? none : geometry);
    }
    Crs crs = crs();
    Layer.Origin origin = origin(table);
    shapesBefore += names.size();
    return new ShapeLayer(
        origin,
        crs == null ? standIn(geometries) : crs,
        crs != null,
        List.copyOf(names),
        List.copyOf(geometries),
        attributes);
  }

  private static Crs standIn(List<Geometry> geometries) {
    Envelope world = new Envelope(-180, 360, -90, 90);
    return geometries.stream()
            .allMatch(shape -> shape.isEmpty() || world.covers(shape.getEnvelopeInternal()))
        ? Crs.WGS84
        : Crs.CARTESIAN;
  }
}
