package org.triscale.analysis.apply;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.GeometryEditor;
import org.triscale.analysis.result.Operation;
import org.triscale.formats.FeatureWriter;
import org.triscale.formats.Part;
import org.triscale.formats.common.Geometries;
import org.triscale.formats.spi.Capability;
import org.triscale.formats.spi.Schema;
import org.triscale.formats.spi.Table;
import org.triscale.layers.Layer;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ShapeLayer;
import org.triscale.layers.support.Phrases;

/** Transforms the parts of a GIS layer, and writes each feature with its key and stored values. */
final class FeatureMover implements Consumer<Part> {
  private static final Phrases WORDS = Phrases.of(FeatureMover.class);
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final Apply.Request request;
  private final FeatureSurvey survey;
  private final Transformer transformer;
  private final Tally tally;
  private final FeatureWriter out;
  private @Nullable FeatureColumns columns;

  FeatureMover(
      Apply.Request request, FeatureSurvey survey, Transformer transformer, FeatureWriter out) {
    this.request = request;
    this.survey = survey;
    this.transformer = transformer;
    this.out = out;
    tally = transformer.tally();
  }

  @Override
  public void accept(Part part) {
    Table table = Objects.requireNonNull(part.table());
    Layer layer = part.layer();
    if (layer != null) {
      tally.note(layer.notices());
    }
    if (layer instanceof PointLayer points) {
      movePoints(points, table.rows());
    } else if (layer instanceof ShapeLayer shapes) {
      moveShapes(shapes, table.rows());
    } else {
      copy(table);
    }
  }

  /** Writes rows that have no place. */
  void copy(Table table) {
    FeatureColumns layout = columns(null);
    table.rows().forEach(row -> out.feature(null, layout.values(row, null)));
  }

  private FeatureColumns columns(@Nullable Layer first) {
    if (columns == null) {
      columns = new FeatureColumns(request, survey, first, transformer, out);
      out.beginLayer(columns.schema());
      if (first instanceof ShapeLayer && survey.hasOnlyZeros()) {
        tally.warn("heights-assumed", WORDS.get("apply.zeroZ"));
      }
    }
    return columns;
  }

  private void movePoints(PointLayer points, List<Table.Row> rows) {
    FeatureColumns layout = columns(points);
    Transformer.Moved moved = transformer.move(points);
    double[][] deviations = moved.deviations().get();
    int next = 0;
    for (Table.Row row : rows) {
      if (next == points.size() || points.line(next) != row.line()) {
        int name = points.header().indexOf(points.names().field());
        Object given = points.names().areGiven() && name >= 0 ? row.cell(name) : null;
        out.feature(null, layout.values(row, given == null ? null : given.toString()));
        tally.written("", 0);
        continue;
      }
      int point = next++;
      String name = points.id(point);
      if (transformer.skips(points.coordinates(), point)) {
        tally.skipped(name);
        continue;
      }
      @Nullable Object[] values = layout.values(row, name);
      layout.output().setPoint(values, deviations, moved.distances(), point);
      out.feature(movedPoint(row.geometry(), moved.coordinates(), point, layout.schema()), values);
      tally.written(name, moved.distances()[point]);
    }
  }

  private Geometry movedPoint(
      @Nullable Geometry stored, double[][] place, int index, Schema schema) {
    Coordinate old = stored == null ? new Coordinate() : stored.getCoordinate();
    Coordinate vertex = vertex(place, index, old);
    if (Double.isNaN(vertex.getZ()) && out.holds(Capability.GEOMETRY)) {
      // A GIS fills z with 0 where a point has no height, and expects to find it so again.
      vertex.setZ(old.getZ());
    }
    Point point = FACTORY.createPoint(vertex);
    boolean wrapped = stored instanceof MultiPoint && schema.shape() != Schema.Shape.POINT;
    return wrapped ? FACTORY.createMultiPoint(new Point[] {point}) : point;
  }

  private void moveShapes(ShapeLayer shapes, List<Table.Row> rows) {
    FeatureColumns layout = columns(shapes);
    for (int row = 0; row < shapes.size(); row++) {
      String name = shapes.names().get(row);
      Geometry shape = shapes.geometries().get(row);
      Transformer.Moved moved = transformer.move(shape.getCoordinates(), name);
      double distance = Arrays.stream(moved.distances()).max().orElse(0);
      @Nullable Object[] values = layout.values(rows.get(row), name);
      layout.output().setDeviation(values, 0, largestDeviation(moved));
      layout.output().setOutside(values, distance > 0);
      out.feature(
          new GeometryEditor(FACTORY).edit(shape, new Rebuilder(moved.coordinates())), values);
      tally.written(name, distance);
    }
  }

  private static double largestDeviation(Transformer.Moved moved) {
    double[][] deviations = moved.deviations().get();
    return IntStream.range(0, moved.distances().length)
        .mapToDouble(i -> Operation.at(deviations, i).norm())
        .max()
        .orElse(Double.NaN);
  }

  /** A transformed vertex with the M value of the old one. */
  private static Coordinate vertex(double[][] place, int index, Coordinate old) {
    return Geometries.measured(place[0][index], place[1][index], place[2][index], old.getM());
  }

  /** Copies a geometry with new vertices, taken in order from columns. */
  private static final class Rebuilder extends GeometryEditor.CoordinateOperation {
    private final double[][] place;
    private int next;

    Rebuilder(double[][] place) {
      this.place = place;
    }

    @Override
    public Coordinate[] edit(Coordinate[] old, Geometry parent) {
      Coordinate[] vertices = new Coordinate[old.length];
      for (int i = 0; i < vertices.length; i++) {
        vertices[i] = vertex(place, next++, old[i]);
      }
      return vertices;
    }
  }
}
