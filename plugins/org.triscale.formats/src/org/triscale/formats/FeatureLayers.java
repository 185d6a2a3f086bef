package org.triscale.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.triscale.formats.common.FeatureParts;
import org.triscale.formats.common.InputFile;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.Schema;
import org.triscale.formats.spi.Table;
import org.triscale.layers.Layer;
import org.triscale.layers.LayerFeatures;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.FeatureCrs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;

/**
 * Makes layers of GeoTools features. Their attributes are understood as a GeoPackage's would be, so
 * names, heights and sigmas are found in the same way.
 */
public final class FeatureLayers {
  private static final String FORMAT = "GeoTools features";

  /** Exchanges x and y exactly, in a copy. */
  private static final AffineTransformation SWAP = new AffineTransformation(0, 1, 0, 1, 0, 0);

  private FeatureLayers() {}

  /**
   * The layer of some features, which are read once. A layer's own {@link LayerFeatures} give that
   * layer back without being read.
   *
   * @throws InputException as for a file
   */
  public static Layer of(SimpleFeatureCollection features, Side side) {
    if (features instanceof LayerFeatures view) {
      return view.layer();
    }
    InputFile source = source(features);
    return new TableSource(source.file(), table(source, features), ReadOptions.NONE, side).read();
  }

  /** As {@link #of}, and refuses the features unless they are points with a CRS. */
  public static PointLayer points(SimpleFeatureCollection features, Side side) {
    if (features.getSchema().getCoordinateReferenceSystem() == null) {
      throw withoutCrs(features);
    }
    Layer layer = of(features, side);
    if (layer instanceof PointLayer points) {
      return points;
    }
    throw new InputException(Phrases.of(FeatureLayers.class).get("points.other", layer.file()));
  }

  /** As {@link #toGeoJson(SimpleFeatureCollection)}, for all the features of a source. */
  public static String toGeoJson(SimpleFeatureSource source) {
    try {
      return toGeoJson(source.getFeatures());
    } catch (IOException e) {
      throw InputException.unreadable(Path.of(fileName(source.getSchema().getTypeName())), e);
    }
  }

  /** The features as the text of a GeoJSON file that names their CRS, for a project to keep. */
  public static String toGeoJson(SimpleFeatureCollection features) {
    InputFile source = source(features);
    Table table = table(source, features);
    Crs crs = table.crs();
    if (crs == null) {
      throw withoutCrs(features);
    }
    List<Field> fields = new ArrayList<>();
    for (AttributeDescriptor attribute : attributes(features)) {
      fields.add(Field.of(attribute.getLocalName(), attribute.getType().getBinding()));
    }
    try {
      Path file = Files.createTempFile("triscale", ".geojson");
      try (FeatureWriter out = FeatureWriter.open(file)) {
        out.beginLayer(new Schema(source.name(), Schema.Shape.MIXED, crs, true, fields));
        table.rows().forEach(row -> out.feature(row.geometry(), row.cells().toArray()));
        out.commit();
        return Files.readString(file);
      } finally {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw InputException.unwritable(source.file(), e);
    }
  }

  /** The refusal of features that do not say what their coordinates mean. */
  private static InputException withoutCrs(SimpleFeatureCollection features) {
    return new InputException(
        Phrases.of(FeatureLayers.class).get("features.noCrs", source(features).name()));
  }

  /** A name with "_" for each character that some system's file names cannot hold. */
  private static String fileName(String name) {
    return name.replaceAll("[\\p{Cntrl}\\\\/:*?\"<>|]", "_").strip();
  }

  /** Messages call the features by the name of their type, as if that were a file. */
  private static InputFile source(SimpleFeatureCollection features) {
    return new InputFile(Path.of(fileName(features.getSchema().getTypeName())), FORMAT);
  }

  private static List<AttributeDescriptor> attributes(SimpleFeatureCollection features) {
    return features.getSchema().getAttributeDescriptors().stream()
        .filter(attribute -> !Geometry.class.isAssignableFrom(attribute.getType().getBinding()))
        .toList();
  }

  private static Table table(InputFile source, SimpleFeatureCollection features) {
    CoordinateReferenceSystem system = features.getSchema().getCoordinateReferenceSystem();
    FeatureCrs crs = system == null ? null : FeatureCrs.of(system);
    List<String> header =
        attributes(features).stream().map(AttributeDescriptor::getLocalName).toList();
    Table.Builder table = Table.withHeader(FORMAT, header).crs(crs == null ? null : crs.crs());
    List<Table> whole = new ArrayList<>();
    FeatureParts parts = new FeatureParts(source, table, Integer.MAX_VALUE, whole::add);
    try (SimpleFeatureIterator each = features.features()) {
      for (int number = 1; each.hasNext(); number++) {
        SimpleFeature feature = each.next();
        Geometry geometry = null;
        if (feature.getDefaultGeometry() instanceof Geometry given) {
          geometry = crs != null && crs.northFirst() ? SWAP.transform(given) : given.copy();
        }
        parts.add(
            number,
            header.stream().map(name -> cell(feature.getAttribute(name))).toArray(),
            geometry);
      }
    }
    parts.finish();
    return whole.get(0);
  }

  /** A value as one of the types that a table's cells have. */
  private static @Nullable Object cell(@Nullable Object value) {
    if (value instanceof Integer || value instanceof Short || value instanceof Long) {
      return ((Number) value).longValue();
    } else if (value instanceof Number number) {
      return number.doubleValue();
    }
    return value == null || value instanceof Boolean ? value : value.toString();
  }
}
