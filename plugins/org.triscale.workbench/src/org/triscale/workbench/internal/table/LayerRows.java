package org.triscale.workbench.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.triscale.layers.Attributes;
import org.triscale.layers.EditedLayer;
import org.triscale.layers.FileCoordinates;
import org.triscale.layers.ImageLayer;
import org.triscale.layers.Layer;
import org.triscale.layers.PointEdit;
import org.triscale.layers.PointLayer;
import org.triscale.layers.PointValues;
import org.triscale.layers.ShapeLayer;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrases;
import org.triscale.map.Palette;
import org.triscale.workbench.api.LayerPoint;
import org.triscale.workbench.api.Selection;
import org.triscale.workbench.forms.Forms;
import org.triscale.workbench.forms.TableRows;

/** The rows of a layer's attribute table: its names, its coordinates and then its attributes. */
final class LayerRows implements TableRows {
  private static final Phrases WORDS = Phrases.of(LayerRows.class);
  private static final Color EDITED = Forms.color(0xFDF0D0);

  /** So many rows decide whether a column is one of numbers, and how many decimals it shows. */
  private static final int SAMPLE = 200;

  // A micrometre, or a hundredth of a millimetre on the ground. What follows is rounding.
  private static final int LENGTH_DECIMALS = 6;
  private static final int ANGLE_DECIMALS = 10;

  private record Column(Heading heading, IntFunction<String> text, IntToDoubleFunction number) {}

  private final String id;
  private final Layer layer;
  private final int size;
  private final List<Column> columns = new ArrayList<>();
  private final Map<Integer, PointEdit> edits;

  LayerRows(String id, Layer layer) {
    this.id = id;
    this.layer = layer;
    if (layer instanceof PointLayer points) {
      size = points.size();
      edits = EditedLayer.of(points).applied();
      addText(WORDS.text(points.names().areGiven() ? "name" : "number"), points::id);
      FileCoordinates coordinates = new FileCoordinates(points);
      for (int i = 0; i < coordinates.count(); i++) {
        int column = i;
        addNumbers(
            coordinates.heading(i).toString(),
            row -> coordinates.value(row, column),
            coordinates.isAngle(i));
      }
      addAttributes(points.attributes());
      columns.add(
          new Column(
              new Heading(
                  WORDS.text("edit"),
                  false,
                  WORDS.text("editTip"),
                  WORDS.text("was", coordinates.heading(0), "0000000.0000")),
              row -> describe(edits.get(row), coordinates),
              row -> Double.NaN));
    } else if (layer instanceof ShapeLayer shapes) {
      size = shapes.size();
      edits = Map.of();
      addText(WORDS.text("name"), shapes.names()::get);
      addShapes(shapes);
      addAttributes(shapes.attributes());
    } else {
      size = 1;
      edits = Map.of();
      addImage((ImageLayer) layer);
    }
  }

  String id() {
    return id;
  }

  Layer layer() {
    return layer;
  }

  private void addShapes(ShapeLayer shapes) {
    List<Geometry> geometries = shapes.geometries();
    addText(WORDS.text("geometry"), row -> geometries.get(row).getGeometryType());
    addNumbers(WORDS.text("vertices"), row -> geometries.get(row).getNumPoints(), false);
    addCentre(row -> geometries.get(row).getEnvelopeInternal().centre());
  }

  /** A backdrop has no features, so its one row gives its size and place. */
  private void addImage(ImageLayer image) {
    int width = image.image().getWidth();
    int height = image.image().getHeight();
    double[] centre = {width / 2.0, height / 2.0};
    image.pixelToCrs().transform(centre, 0, centre, 0, 1);
    addText(WORDS.text("name"), row -> image.name());
    addText(WORDS.text("pixels"), row -> width + " × " + height);
    addCentre(row -> new Coordinate(centre[0], centre[1]));
  }

  private void addCentre(IntFunction<@Nullable Coordinate> centres) {
    boolean angles = layer.crs().kind() == Crs.Kind.GEOGRAPHIC;
    for (int i = 0; i < 2; i++) {
      int axis = i;
      String title = WORDS.text((angles ? "centre.angle" : "centre.length") + axis);
      IntToDoubleFunction value =
          row -> {
            Coordinate centre = centres.apply(row);
            return centre == null ? Double.NaN : centre.getOrdinate(axis);
          };
      columns.add(
          new Column(
              new Heading(title, true, "", ""),
              row -> Numbers.fixed(value.applyAsDouble(row), angles ? 8 : 3),
              value));
    }
  }

  private void addText(String title, IntFunction<String> text) {
    columns.add(new Column(new Heading(title, false, "", ""), text, row -> Double.NaN));
  }

  /** The decimal points line up, except where a value has more decimals than the first rows. */
  private void addNumbers(String title, IntToDoubleFunction value, boolean angle) {
    int usual =
        IntStream.range(0, Math.min(size, SAMPLE))
            .map(row -> decimals(value.applyAsDouble(row), angle))
            .max()
            .orElse(0);
    IntFunction<String> text =
        row -> {
          double number = value.applyAsDouble(row);
          return Double.isNaN(number)
              ? ""
              : Numbers.fixed(number, Math.max(usual, decimals(number, angle)));
        };
    columns.add(new Column(new Heading(title, true, "", ""), text, value));
  }

  private static int decimals(double value, boolean angle) {
    int most = angle ? ANGLE_DECIMALS : LENGTH_DECIMALS;
    int decimals = 0;
    for (double scale = 1;
        decimals < most
            && Double.isFinite(value)
            && Math.abs(Math.rint(value * scale) / scale - value) > 4 * Math.ulp(value);
        scale *= 10) {
      decimals++;
    }
    return decimals;
  }

  /** A text file's attributes are all text, yet 9.5 must sort before 10. */
  private void addAttributes(Attributes attributes) {
    for (Attributes.Column column : attributes.columns()) {
      IntFunction<String> text = row -> text(column.values().get(row));
      List<String> sample =
          IntStream.range(0, Math.min(size, SAMPLE))
              .mapToObj(text)
              .filter(cell -> !cell.isEmpty())
              .toList();
      boolean numeric =
          !sample.isEmpty() && sample.stream().noneMatch(cell -> Double.isNaN(Forms.number(cell)));
      columns.add(
          new Column(
              new Heading(column.name(), numeric, "", ""),
              text,
              row -> Forms.number(text.apply(row))));
    }
  }

  private static String text(@Nullable Object value) {
    if (value instanceof byte[] bytes) {
      return WORDS.text("bytes", bytes.length);
    }
    return value instanceof Double number ? Numbers.exact(number) : Objects.toString(value, "");
  }

  private static String describe(@Nullable PointEdit edit, FileCoordinates coordinates) {
    PointValues before = edit == null ? null : edit.before();
    if (edit == null || before == null) {
      return edit == null ? "" : WORDS.text("added");
    }
    List<String> parts = new ArrayList<>();
    if (!before.name().equals(edit.after().name())) {
      parts.add(WORDS.text("was", WORDS.text("name"), before.name()));
    }
    for (int i = 0; i < coordinates.count(); i++) {
      if (!before.text(i).equals(edit.after().text(i))) {
        parts.add(WORDS.text("was", coordinates.heading(i), before.text(i)));
      }
    }
    return String.join("; ", parts);
  }

  @Override
  public List<Heading> headings() {
    return columns.stream().map(Column::heading).toList();
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public String text(int row, int column) {
    return columns.get(column).text().apply(row);
  }

  @Override
  public double number(int row, int column) {
    return columns.get(column).number().applyAsDouble(row);
  }

  @Override
  public BitSet rowsOf(Selection selection) {
    return selection.rows(id);
  }

  @Override
  public Selection selectionOf(int[] rows) {
    BitSet selected = new BitSet();
    IntStream.of(rows).forEach(selected::set);
    return Selection.EMPTY.with(id, selected);
  }

  @Override
  public Optional<LayerPoint> place(int row) {
    return layer instanceof PointLayer ? Optional.of(new LayerPoint(id, row)) : Optional.empty();
  }

  /** Tints the values that are not the file's. */
  @Override
  public void decorate(TableItem item, int row) {
    PointEdit edit = edits.get(row);
    if (edit == null) {
      return;
    }
    PointValues before = edit.before();
    PointValues after = edit.after();
    for (int cell = 0; cell <= after.coordinates().size(); cell++) {
      boolean same =
          before != null
              && (cell == 0
                  ? before.name().equals(after.name())
                  : before.text(cell - 1).equals(after.text(cell - 1)));
      if (!same) {
        item.setBackground(cell, EDITED);
        item.setForeground(cell, Forms.color(Palette.INK));
      }
    }
  }
}
