package org.triscale.analysis.apply;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.triscale.formats.Layers;
import org.triscale.formats.common.Geometries;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.GeometryColumn;
import org.triscale.formats.spi.Schema;
import org.triscale.formats.spi.Table;
import org.triscale.formats.spi.TableConsumer;
import org.triscale.formats.spi.TableDefinition;
import org.triscale.formats.text.TextFormat;
import org.triscale.layers.support.Progress;

/** A first pass over a GIS layer, which finds the types of its geometries, keys and attributes. */
final class FeatureSurvey {
  private static final String MULTI = "MULTI";

  private final boolean fromText;
  private final List<ColumnSurvey> columns = new ArrayList<>();
  private final Set<String> types = new HashSet<>();
  private final ColumnSurvey keys = new ColumnSurvey("", null, null);

  /** The keys of a file that does not promise that they differ. */
  private final LongStream.Builder uncheckedKeys = LongStream.builder();

  private TableDefinition definition = TableDefinition.NONE;
  private List<String> layerNames = List.of();
  private long count;
  private boolean serialKeys = true;
  private boolean distinctKeys = true;
  private boolean hasZ;
  private boolean hasM;
  private boolean hasHeights;

  private FeatureSurvey(boolean fromText) {
    this.fromText = fromText;
  }

  /** Reads the request's layer; a list of points in text or in a workbook is left unread. */
  static FeatureSurvey of(Apply.Request request, Progress progress) {
    FeatureSurvey survey = new FeatureSurvey(Layers.format(request.input()) instanceof TextFormat);
    TableConsumer tables = survey::add;
    Layers.tables(request.input(), request.options(), tables.cancelledBy(progress));
    long[] sorted = survey.uncheckedKeys.build().sorted().toArray();
    for (int i = 1; i < sorted.length; i++) {
      survey.distinctKeys &= sorted[i] != sorted[i - 1];
    }
    return survey;
  }

  private boolean add(Table table) {
    List<String> header = table.header();
    if (header == null) {
      return false;
    }
    definition = table.definition();
    layerNames = definition.name().equals(table.sheet()) ? table.sheets() : List.of();
    for (int i = columns.size(); i < header.size(); i++) {
      Field declared = definition.fields().isEmpty() ? null : definition.fields().get(i);
      columns.add(new ColumnSurvey(header.get(i), declared, fromText ? '.' : null));
    }
    for (Table.Row row : table.rows()) {
      count++;
      for (int i = 0; i < header.size(); i++) {
        columns.get(i).add(row.cell(i));
      }
      addKey(row.key());
      if (row.geometry() != null) {
        addGeometry(row.geometry());
      }
    }
    return true;
  }

  private void addKey(@Nullable Object key) {
    keys.add(key);
    serialKeys &= key instanceof Long number && number == count;
    distinctKeys &= key != null;
    if (key instanceof Long number && layerNames.isEmpty()) {
      uncheckedKeys.add(number);
    }
  }

  private void addGeometry(Geometry geometry) {
    types.add(Geometries.typeName(geometry).toUpperCase(Locale.ROOT));
    for (Coordinate vertex : geometry.getCoordinates()) {
      hasZ |= !Double.isNaN(vertex.getZ());
      hasM |= !Double.isNaN(vertex.getM());
      hasHeights |= Math.abs(vertex.getZ()) > 0;
    }
  }

  TableDefinition definition() {
    return definition;
  }

  /** The names of all layers, in a file that can hold several. */
  List<String> layerNames() {
    return layerNames;
  }

  boolean hasGeometry() {
    return !types.isEmpty();
  }

  /** Whether the rows are features, or a table of a GIS file that has its coordinates in cells. */
  boolean isGisLayer() {
    return hasGeometry() || !definition.equals(TableDefinition.NONE);
  }

  /** Whether z is there but is 0 throughout, as drawing programs leave it. */
  boolean hasOnlyZeros() {
    return hasZ && !hasHeights;
  }

  /** A field for each column of the header. */
  List<Field> fields() {
    return columns.stream().map(ColumnSurvey::field).toList();
  }

  /** The field for the features' keys; null if they have none. */
  @Nullable Field key() {
    if (definition.key().isEmpty()) {
      return null;
    }
    Field found = keys.field().named(definition.key());
    if (count == 0) {
      return found.withType(Field.Type.INTEGER);
    }
    return found.type() == Field.Type.INTEGER && !distinctKeys
        ? found.withType(Field.Type.MIXED)
        : found;
  }

  /** Whether the keys only count the rows from 1, so that their order says as much. */
  boolean hasSerialKeys() {
    return serialKeys;
  }

  /** The geometry column that holds every feature, as the file declares it if it does. */
  GeometryColumn geometry() {
    GeometryColumn declared = definition.geometry();
    if (!hasGeometry()) {
      return new GeometryColumn(
          declared.name(),
          isStandard(declared.type()) ? declared.type() : "GEOMETRY",
          declared.hasZ(),
          declared.hasM());
    }
    String type = "GEOMETRY";
    if (types.size() == 1 && !declared.type().equals(type) && !declared.type().startsWith(MULTI)) {
      type = types.iterator().next();
    } else if (!declared.type().isEmpty() && families().equals(Set.of(family(declared.type())))) {
      type = MULTI + family(declared.type());
    }
    return new GeometryColumn(declared.name(), type, hasZ, hasM);
  }

  private static boolean isStandard(String type) {
    return Set.of("POINT", "LINESTRING", "POLYGON", "GEOMETRYCOLLECTION").contains(family(type));
  }

  Schema.Shape shape() {
    Set<String> families = families();
    if (families.isEmpty()) {
      return definition.geometry().type().isEmpty() ? Schema.Shape.NONE : Schema.Shape.MIXED;
    } else if (families.equals(Set.of("POINT"))) {
      return types.equals(families) ? Schema.Shape.POINT : Schema.Shape.MULTIPOINT;
    } else if (families.equals(Set.of("LINESTRING"))) {
      return Schema.Shape.LINE;
    }
    return families.equals(Set.of("POLYGON")) ? Schema.Shape.POLYGON : Schema.Shape.MIXED;
  }

  private Set<String> families() {
    return types.stream().map(FeatureSurvey::family).collect(Collectors.toSet());
  }

  /** The type of a geometry's parts. */
  private static String family(String type) {
    return type.startsWith(MULTI) ? type.substring(MULTI.length()) : type;
  }
}
