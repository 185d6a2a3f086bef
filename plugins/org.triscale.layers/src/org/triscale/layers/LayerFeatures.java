package org.triscale.layers;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.feature.collection.AbstractFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.GeoToolsCrs;

/**
 * A layer seen as GeoTools features, each made when it is asked for.
 *
 * <p>The geometry is in degrees of longitude and latitude on the layer's own ellipsoid, or in x and
 * y for a local frame. Points also have {@value #NAME} and their coordinates as read: {@code x},
 * {@code y} and {@code z} if geocentric or local, else {@code east}, {@code north} and {@code
 * height}, or {@code lon}, {@code lat} and {@code height}. The file's attributes follow; one whose
 * name is taken gets "_" after it.
 */
public final class LayerFeatures extends AbstractFeatureCollection {
  /** The geometry's attribute. */
  public static final String GEOMETRY = "geometry";

  /** The attribute that holds a point's name. */
  public static final String NAME = "name";

  private static final String ID_PREFIX = "row.";
  private static final GeometryFactory GEOMETRIES = new GeometryFactory();

  private final Layer layer;
  private final Attributes attributes;
  private final int size;

  private LayerFeatures(Layer layer, Attributes attributes, int size) {
    super(type(layer, attributes));
    this.layer = layer;
    this.attributes = attributes;
    this.size = size;
  }

  public static LayerFeatures of(PointLayer layer) {
    return new LayerFeatures(layer, layer.attributes(), layer.size());
  }

  public static LayerFeatures of(ShapeLayer layer) {
    return new LayerFeatures(layer, layer.attributes(), layer.size());
  }

  /** The layer that these features show. Its columns are much quicker to read than features. */
  public Layer layer() {
    return layer;
  }

  /** The layer's row that a feature of such a view stands for. */
  public static int row(SimpleFeature feature) {
    return Integer.parseInt(feature.getID().substring(ID_PREFIX.length()));
  }

  private static SimpleFeatureType type(Layer layer, Attributes attributes) {
    SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
    type.setName(layer.name());
    Crs crs = layer.crs();
    type.setCRS(
        crs.kind() == Crs.Kind.CARTESIAN
            ? DefaultEngineeringCRS.CARTESIAN_2D
            : GeoToolsCrs.of(crs.geographic()));
    type.add(GEOMETRY, layer instanceof PointLayer ? Point.class : Geometry.class);
    List<String> taken = new ArrayList<>(List.of(GEOMETRY));
    if (layer instanceof PointLayer) {
      type.add(NAME, String.class);
      taken.add(NAME);
      for (String axis : axes(crs)) {
        type.add(axis, Double.class);
        taken.add(axis);
      }
    }
    for (Attributes.Column column : attributes.columns()) {
      String name = column.name();
      while (taken.contains(name)) {
        name += "_";
      }
      taken.add(name);
      type.add(name, column.type());
    }
    return type.buildFeatureType();
  }

  private static List<String> axes(Crs crs) {
    return switch (crs.kind()) {
      case GEOGRAPHIC -> List.of("lon", "lat", "height");
      case PROJECTED -> List.of("east", "north", "height");
      case GEOCENTRIC, CARTESIAN -> List.of("x", "y", "z");
    };
  }

  /** The feature of one row. */
  public SimpleFeature feature(int row) {
    List<@Nullable Object> values = new ArrayList<>();
    values.add(geometry(row));
    if (layer instanceof PointLayer points) {
      CoordinateSet set = points.coordinates();
      values.add(points.id(row));
      for (double[] axis : List.of(set.east(), set.north(), set.height())) {
        values.add(Double.isNaN(axis[row]) ? null : axis[row]);
      }
    }
    for (Attributes.Column column : attributes.columns()) {
      values.add(column.values().get(row));
    }
    return SimpleFeatureBuilder.build(getSchema(), values, ID_PREFIX + row);
  }

  private Geometry geometry(int row) {
    if (layer instanceof PointLayer points) {
      CoordinateSet set = points.coordinates();
      Coordinate place = new Coordinate(set.longitude()[row], set.latitude()[row]);
      return place.isValid() ? GEOMETRIES.createPoint(place) : GEOMETRIES.createPoint();
    }
    return ((ShapeLayer) layer).geographic(row);
  }

  @Override
  protected Iterator<SimpleFeature> openIterator() {
    return IntStream.range(0, size).mapToObj(this::feature).iterator();
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public ReferencedEnvelope getBounds() {
    ReferencedEnvelope bounds = new ReferencedEnvelope(getSchema().getCoordinateReferenceSystem());
    for (int row = 0; row < size; row++) {
      bounds.expandToInclude(geometry(row).getEnvelopeInternal());
    }
    return bounds;
  }
}
