package org.triscale.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.Puntal;
import org.triscale.formats.common.Losses;
import org.triscale.formats.spi.Blob;
import org.triscale.formats.spi.Capability;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.Format;
import org.triscale.formats.spi.GeometryColumn;
import org.triscale.formats.spi.Schema;
import org.triscale.formats.spi.Sink;
import org.triscale.layers.crs.GisAxes;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrases;

/**
 * Streams features into a file of the {@link Format} that its ending names.
 *
 * <pre>{@code
 * try (FeatureWriter out = FeatureWriter.open(file)) {
 *   out.beginLayer(new Schema("points", Schema.Shape.POINT, crs, true, List.of(Field.id("id"))));
 *   out.point(east, north, height, "P01");
 *   out.commit();
 * }
 * }</pre>
 *
 * <p>The file changes only at {@link #commit}: after a failure or a cancellation, closing leaves
 * the old one whole. Memory does not grow with the number of features. Every method throws {@link
 * InputException} where the file cannot be written or its format cannot hold the data. Not thread
 * safe.
 */
public final class FeatureWriter implements AutoCloseable {
  private static final Phrases WORDS = Phrases.of(FeatureWriter.class);

  private final Path file;
  private final Format format;
  private final @Nullable AtomicFile atomic;
  private final Losses losses;
  private final Sink sink;
  private @Nullable Schema layer;

  /** Whether the layer is written as geometries whose x is the north-south ordinate. */
  private boolean swapped;

  private FeatureWriter(Path file, Format format, @Nullable AtomicFile atomic, Sink sink) {
    losses = new Losses(file);
    this.file = file;
    this.format = format;
    this.atomic = atomic;
    this.sink = sink;
  }

  /** Starts to replace {@code file}, or to add layers to it if it is a GeoPackage already. */
  public static FeatureWriter open(Path file) {
    Format format = Formats.ofOutput(file);
    try {
      Sink inPlace = Files.isRegularFile(file) ? format.sinkInto(file) : null;
      if (inPlace != null) {
        return new FeatureWriter(file, format, null, inPlace);
      }
    } catch (IOException e) {
      throw InputException.unwritable(file, e);
    }
    AtomicFile atomic = AtomicFile.replacing(file);
    try {
      return new FeatureWriter(file, format, atomic, format.sink(atomic.temporary(), file));
    } catch (IOException e) {
      atomic.close();
      throw InputException.unwritable(file, e);
    } catch (InputException e) {
      atomic.close();
      throw e;
    }
  }

  /** The format that is being written. */
  public Format format() {
    return format;
  }

  /** Whether the format can hold something as it is. */
  public boolean holds(Capability capability) {
    return format.capabilities().contains(capability);
  }

  /** Starts a layer and ends the one before. Only a GeoPackage and a workbook hold several. */
  public void beginLayer(Schema schema) {
    if (layer != null && !format.holdsSeveralLayers()) {
      throw new InputException(WORDS.get("oneLayer", file));
    }
    layer = withinFormat(schema);
    boolean inColumns = schema.shape() == Schema.Shape.POINT && !holds(Capability.GEOMETRY);
    swapped = !inColumns && GisAxes.areSwapped(schema.crs());
    try {
      sink.begin(layer);
    } catch (IOException e) {
      throw InputException.unwritable(file, e);
    }
  }

  /** The schema with whatever the format cannot hold turned into text or left out. */
  private Schema withinFormat(Schema schema) {
    List<Field> fields = schema.fields().stream().map(this::withinFormat).toList();
    GeometryColumn geometry = schema.geometry();
    if (geometry.hasM() && !holds(Capability.MEASURES)) {
      losses.measuresLeftOut(schema);
      geometry = new GeometryColumn(geometry.name(), geometry.type(), geometry.hasZ(), false);
    }
    return new Schema(
        schema.name(),
        schema.shape(),
        schema.crs(),
        geometry,
        fields,
        schema.key(),
        schema.description());
  }

  private Field withinFormat(Field field) {
    boolean held =
        switch (field.type()) {
          case DATE -> holds(Capability.DATES);
          case DATE_TIME -> holds(Capability.DATE_TIMES);
          case BINARY -> holds(Capability.BINARY);
          case MIXED -> holds(Capability.MIXED_VALUES);
          default -> true;
        };
    if (held) {
      return field;
    }
    // In a format with no type for days at all, such as CSV or GeoJSON, ISO text is the convention.
    boolean isTime = field.type() == Field.Type.DATE || field.type() == Field.Type.DATE_TIME;
    if (!isTime || holds(Capability.DATES)) {
      losses.writtenAsText(field);
    }
    return field.withType(Field.Type.TEXT);
  }

  /**
   * Adds a point to a layer of points.
   *
   * @param x the easting, longitude or X
   * @param y the northing, latitude or Y
   * @param z the height or Z; NaN for none
   * @param values one for each field, in order
   */
  public void point(double x, double y, double z, @Nullable Object... values) {
    Schema schema = current();
    if (schema.shape() != Schema.Shape.POINT) {
      throw new IllegalArgumentException("A point in a layer of shape " + schema.shape());
    }
    requireFinite(x, y, z);
    try {
      sink.point(
          swapped ? y : x, swapped ? x : y, schema.hasZ() ? z : Double.NaN, typed(schema, values));
    } catch (IOException e) {
      throw InputException.unwritable(file, e);
    }
  }

  /**
   * Adds a feature of the layer's shape.
   *
   * @param geometry null or empty for a feature that has no place
   * @param values one for each field, in order
   */
  public void feature(@Nullable Geometry geometry, @Nullable Object... values) {
    Schema schema = current();
    Geometry placed = geometry == null || geometry.isEmpty() ? null : geometry;
    if (placed instanceof Point point && schema.shape() == Schema.Shape.POINT && !schema.hasM()) {
      point(point.getX(), point.getY(), point.getCoordinate().getZ(), values);
      return;
    }
    if (placed != null) {
      requireFit(schema.shape(), placed);
      placed = swapped ? GisAxes.swapped(placed) : placed;
    }
    try {
      sink.feature(placed, typed(schema, values));
    } catch (IOException e) {
      throw InputException.unwritable(file, e);
    }
  }

  /** Completes the file and puts it in the old one's place. */
  public void commit() {
    current();
    try {
      sink.finish();
      sink.close();
      if (atomic != null) {
        sink.putInPlace(atomic::commit);
      }
    } catch (IOException e) {
      throw InputException.unwritable(file, e);
    }
  }

  /** Warnings that name what the file could not hold as it was given. Complete after the commit. */
  public List<Notice> notices() {
    List<Notice> all = new ArrayList<>(losses.notices());
    all.addAll(sink.notices());
    return all;
  }

  /** Discards whatever has not been committed. */
  @Override
  public void close() {
    try (atomic) {
      sink.close();
    } catch (IOException e) {
      throw InputException.unwritable(file, e);
    } finally {
      sink.discard();
    }
  }

  private Schema current() {
    if (layer == null) {
      throw new IllegalStateException("No layer has been begun");
    }
    return layer;
  }

  private void requireFit(Schema.Shape shape, Geometry geometry) {
    boolean fits =
        switch (shape) {
          case POINT -> geometry instanceof Point;
          case MULTIPOINT -> geometry instanceof Puntal;
          case NONE -> false;
          case LINE -> geometry instanceof Lineal;
          case POLYGON -> geometry instanceof Polygonal;
          case MIXED -> true;
        };
    if (!fits) {
      throw new IllegalArgumentException(
          "A " + geometry.getGeometryType() + " in a layer of shape " + shape);
    }
    for (Coordinate vertex : geometry.getCoordinates()) {
      requireFinite(vertex.getX(), vertex.getY(), vertex.getZ());
    }
  }

  private void requireFinite(double x, double y, double z) {
    if (!Double.isFinite(x) || !Double.isFinite(y) || Double.isInfinite(z)) {
      throw new InputException(WORDS.get("notFinite", file));
    }
  }

  @SuppressWarnings("ReferenceEquality") // A value that needs no conversion is returned itself.
  private static @Nullable Object[] typed(Schema schema, @Nullable Object[] values) {
    if (values.length != schema.fields().size()) {
      throw new IllegalArgumentException(
          values.length + " values for " + schema.fields().size() + " fields");
    }
    @Nullable Object[] typed = values;
    for (int i = 0; i < values.length; i++) {
      Object value = values[i];
      Object converted = value == null ? null : typed(schema.fields().get(i).type(), value);
      if (converted != value) {
        // The caller's array must not change, and most rows need no copy of it.
        typed = typed == values ? Arrays.copyOf(values, values.length, Object[].class) : typed;
        typed[i] = converted;
      }
    }
    return typed;
  }

  private static @Nullable Object typed(Field.Type type, Object value) {
    if (value instanceof Double number && !Double.isFinite(number)) {
      return null;
    }
    return switch (type) {
      case NAME, TEXT, DATE, DATE_TIME ->
          value instanceof Double number ? Numbers.exact(number) : value.toString();
      case BOOLEAN -> Boolean.class.cast(value);
      case INTEGER -> value instanceof Long ? value : (Object) ((Number) value).longValue();
      case REAL -> value instanceof Double ? value : (Object) ((Number) value).doubleValue();
      case BINARY -> Blob.class.cast(value);
      case MIXED -> value;
    };
  }
}
