package org.triscale.analysis.apply;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.FeatureWriter;
import org.triscale.formats.common.Losses;
import org.triscale.formats.spi.Capability;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.GeometryColumn;
import org.triscale.formats.spi.Schema;
import org.triscale.formats.spi.Table;
import org.triscale.formats.spi.TableDefinition;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.Layer;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Phrases;

/** The schema of a transformed GIS layer, and where each of its values comes from. */
final class FeatureColumns {
  private static final Phrases WORDS = Phrases.of(FeatureColumns.class);

  /** Sources of a value that are no column of the stored row. */
  private static final int POINT_NAME = -1;

  private static final int KEY = -2;

  private final List<Field> fields = new ArrayList<>();
  private final List<Integer> sources = new ArrayList<>();
  private final OutputColumns columns;
  private final Schema schema;

  /**
   * Arranges the layer for an output.
   *
   * @param first the first part of the layer; null for a table that is only copied
   */
  FeatureColumns(
      Apply.Request request,
      FeatureSurvey survey,
      @Nullable Layer first,
      Transformer transformer,
      FeatureWriter out) {
    TableDefinition definition = survey.definition();
    PointLayer points = first instanceof PointLayer layer ? layer : null;
    boolean asList = points != null && !out.holds(Capability.GEOMETRY);
    addStored(survey, points, asList);
    int key = addKey(survey, out.holds(Capability.KEYS));
    Crs crs = transformer.outputCrs();
    List<String> deviations = List.of();
    if (first != null && !request.keepLayout()) {
      deviations = points == null ? List.of("sd_max") : OutputColumns.deviationsOfPoints(crs);
    }
    columns = new OutputColumns(fields, deviations, transformer.tally());
    GeometryColumn own = survey.geometry();
    boolean hasZ = own.hasZ() || (first != null && transformer.alwaysGivesZ());
    Schema.Shape shape = survey.shape();
    String type = own.type();
    if (points != null) {
      CoordinateSet set = points.coordinates();
      int height = InputPlan.heightColumn(set);
      boolean zeros = request.options().missingHeights() == ReadOptions.MissingHeights.ZERO;
      hasZ |= zeros || (height >= 0 && height < survey.fields().size());
      shape = asList || !survey.hasGeometry() ? Schema.Shape.POINT : shape;
      type = survey.hasGeometry() ? type : "POINT";
    }
    String name =
        definition.name().isEmpty() ? OutputColumns.layerName(request.input()) : definition.name();
    schema =
        new Schema(
            name,
            shape,
            crs,
            new GeometryColumn(own.name(), type, hasZ, own.hasM()),
            columns.fields(),
            columns.indexOf(key),
            definition.description());
    if (!definition.unread().isEmpty()) {
      transformer
          .tally()
          .warn(
              Losses.CODE,
              WORDS.get("apply.unread", request.input(), String.join(", ", definition.unread())));
    }
  }

  /** A list of points leads with their names, as one made from a text file does. */
  private void addStored(FeatureSurvey survey, @Nullable PointLayer points, boolean asList) {
    List<ColumnRole> roles = points == null ? List.of() : InputPlan.roles(points.coordinates());
    if (asList) {
      add(Field.id(OutputColumns.NAME), POINT_NAME);
    }
    List<Field> stored = survey.fields();
    for (int i = 0; i < stored.size(); i++) {
      ColumnRole.Kind kind = i < roles.size() ? roles.get(i).kind() : ColumnRole.Kind.OTHER;
      boolean isPlace = !survey.hasGeometry() && kind.isOfSet() && !kind.isPrecision();
      if (!isPlace && !(asList && kind == ColumnRole.Kind.ID)) {
        add(stored.get(i), i);
      }
    }
  }

  /** Returns the key's index among the fields, or -1 where nothing is lost by leaving it out. */
  private int addKey(FeatureSurvey survey, boolean outputHasKeys) {
    Field key = survey.key();
    if (key == null) {
      return -1;
    }
    int column = survey.fields().stream().map(Field::name).toList().lastIndexOf(key.name());
    int index = column < 0 ? -1 : sources.indexOf(column);
    if (index >= 0) {
      fields.set(index, key);
    } else if (outputHasKeys || (column < 0 && !survey.hasSerialKeys())) {
      index = fields.size();
      add(key, KEY);
    }
    return index;
  }

  private void add(Field field, int source) {
    fields.add(field);
    sources.add(source);
  }

  Schema schema() {
    return schema;
  }

  OutputColumns output() {
    return columns;
  }

  /** The values of a stored row, with the added ones still empty. */
  @Nullable Object[] values(Table.Row row, @Nullable String name) {
    @Nullable Object[] input = new Object[sources.size()];
    for (int i = 0; i < input.length; i++) {
      input[i] =
          switch (sources.get(i)) {
            case POINT_NAME -> name;
            case KEY -> row.key();
            default -> row.cell(sources.get(i));
          };
    }
    return columns.row(input);
  }
}
