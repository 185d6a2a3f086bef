package org.triscale.analysis.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.collection.AbstractFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.filter.identity.FeatureIdImpl;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.locationtech.jts.geom.Geometry;
import org.triscale.formats.FeatureWriter;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.Schema;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.GeoToolsCrs;
import org.triscale.layers.support.Progress;

/**
 * Features that are made row by row when they are read, by the map or by a file's writer.
 *
 * @param rows gives a row's geometry, then a value for each field; NaN for a missing number
 */
record FeatureTable(Schema schema, int size, IntFunction<Object[]> rows) {
  FeatureTable(
      String name,
      Schema.Shape shape,
      Crs crs,
      List<Field> fields,
      int size,
      IntFunction<Object[]> rows) {
    this(new Schema(name, shape, crs, false, fields), size, rows);
  }

  /** This table with one more field of numbers. */
  FeatureTable with(String field, IntToDoubleFunction value) {
    List<Field> fields = new ArrayList<>(schema.fields());
    fields.add(Field.real(field));
    IntFunction<Object[]> longer =
        row -> {
          Object[] values = Arrays.copyOf(rows.apply(row), fields.size() + 1);
          values[fields.size()] = value.applyAsDouble(row);
          return values;
        };
    return new FeatureTable(schema.name(), schema.shape(), schema.crs(), fields, size, longer);
  }

  void writeTo(FeatureWriter out, Progress progress) {
    out.beginLayer(schema);
    for (int row = 0; row < size; row++) {
      progress.checkCancelled();
      Object[] values = rows.apply(row);
      out.feature((Geometry) values[0], Arrays.copyOfRange(values, 1, values.length));
    }
  }

  SimpleFeatureCollection features() {
    SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
    type.setName(schema.name());
    boolean local = schema.crs().kind() == Crs.Kind.CARTESIAN;
    type.setCRS(local ? DefaultEngineeringCRS.CARTESIAN_2D : GeoToolsCrs.of(schema.crs()));
    type.add("geometry", Geometry.class);
    for (Field field : schema.fields()) {
      type.add(
          field.name(),
          switch (field.type()) {
            case INTEGER -> Integer.class;
            case REAL -> Double.class;
            case BOOLEAN -> Boolean.class;
            default -> String.class;
          });
    }
    return new View(type.buildFeatureType(), this);
  }

  private static final class View extends AbstractFeatureCollection {
    private final FeatureTable table;

    View(SimpleFeatureType type, FeatureTable table) {
      super(type);
      this.table = table;
    }

    @Override
    protected Iterator<SimpleFeature> openIterator() {
      return IntStream.range(0, table.size).mapToObj(this::feature).iterator();
    }

    private SimpleFeature feature(int row) {
      FeatureIdImpl id = new FeatureIdImpl(table.schema.name() + '.' + row);
      return new SimpleFeatureImpl(table.rows.apply(row), getSchema(), id, false);
    }

    @Override
    public int size() {
      return table.size;
    }

    @Override
    public ReferencedEnvelope getBounds() {
      return DataUtilities.bounds(features());
    }
  }
}
