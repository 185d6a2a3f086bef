package org.triscale.formats;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygonal;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.Format;
import org.triscale.formats.spi.Schema;
import org.triscale.formats.spi.Sink;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.InputException;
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
  private final AtomicFile atomic;
  private final Sink sink;
  private @Nullable Schema layer;

  private FeatureWriter(Path file, Format format, AtomicFile atomic, Sink sink) {
    this.file = file;
    this.format = format;
    this.atomic = atomic;
    this.sink = sink;
  }

  /** Starts to replace {@code file}. */
  public static FeatureWriter open(Path file) {
    Format format = Formats.ofOutput(file);
    AtomicFile atomic = AtomicFile.replacing(file);
    try {
      return new FeatureWriter(file, format, atomic, format.sink(atomic.temporary(), file));
    } catch (IOException e) {
      atomic.close();
      throw InputException.unwritable(file, e);
    }
  }

  /** Starts a layer and ends the one before. Only a GeoPackage and a workbook hold several. */
  public void beginLayer(Schema schema) {
    if (layer != null && !format.holdsSeveralLayers()) {
      throw new InputException(WORDS.get("oneLayer", file));
    }
    layer = schema;
    try {
      sink.begin(schema);
    } catch (IOException e) {
      throw InputException.unwritable(file, e);
    }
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
      sink.point(x, y, schema.hasZ() ? z : Double.NaN, typed(schema, values));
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
    if (placed instanceof Point point && schema.shape() == Schema.Shape.POINT) {
      point(point.getX(), point.getY(), point.getCoordinate().getZ(), values);
      return;
    }
    if (placed != null) {
      requireFit(schema.shape(), placed);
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
    } catch (IOException e) {
      throw InputException.unwritable(file, e);
    }
    atomic.commit();
  }

  /** Discards whatever has not been committed. */
  @Override
  public void close() {
    try (atomic) {
      sink.close();
    } catch (IOException e) {
      throw InputException.unwritable(file, e);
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
          case POINT -> false;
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

  private static @Nullable Object[] typed(Schema schema, @Nullable Object[] values) {
    if (values.length != schema.fields().size()) {
      throw new IllegalArgumentException(
          values.length + " values for " + schema.fields().size() + " fields");
    }
    @Nullable Object[] typed = new Object[values.length];
    for (int i = 0; i < values.length; i++) {
      Object value = values[i];
      typed[i] = value == null ? null : typed(schema.fields().get(i).type(), value);
    }
    return typed;
  }

  private static @Nullable Object typed(Field.Type type, Object value) {
    if (type == Field.Type.NAME || type == Field.Type.TEXT) {
      return value.toString();
    } else if (type == Field.Type.BOOLEAN) {
      return Boolean.class.cast(value);
    }
    Number number = (Number) value;
    if (!Double.isFinite(number.doubleValue())) {
      return null;
    } else if (type == Field.Type.INTEGER) {
      return number.longValue();
    }
    return number.doubleValue();
  }
}
