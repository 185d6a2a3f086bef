package org.triscale.analysis.apply;

import java.util.List;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryEditor;
import org.triscale.analysis.result.ControlPoints;
import org.triscale.analysis.result.CrsAndGeoid;
import org.triscale.analysis.result.Operation;
import org.triscale.analysis.result.StoredNumbers;
import org.triscale.engine.Vector3;
import org.triscale.formats.FeatureWriter;
import org.triscale.layers.Layer;
import org.triscale.layers.ShapeLayer;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrases;

/**
 * Transforms the parts of a file of lines and polygons, vertex by vertex, and writes them.
 *
 * <p>A vertex with no height is placed at the control points' mean height, where the model is best
 * known, and comes out with none. That height holds on the source side in both directions, so the
 * inverse returns a flat shape exactly.
 */
final class ShapeMover implements Consumer<Layer> {
  private static final Phrases WORDS = Phrases.of(ShapeMover.class);

  private static final GeometryFactory FACTORY = new GeometryFactory();

  /**
   * Each round shrinks the height's error by the scale and tilt between the datums, 1e-4 or less.
   */
  private static final int HEIGHT_ROUNDS = 3;

  private final Operation operation;
  private final ShapeSurvey survey;
  private final double assumedHeight;
  private final FeatureWriter out;
  private final Tally tally;
  private boolean begun;
  private boolean warned;

  ShapeMover(
      Operation operation,
      InputPlan plan,
      double meanHeight,
      ShapeSurvey survey,
      FeatureWriter out,
      Tally tally) {
    this.operation = operation.startingIn(plan.space());
    this.survey = survey;
    this.assumedHeight = plan.assumesZeroHeights() ? 0 : meanHeight;
    this.out = out;
    this.tally = tally;
  }

  @Override
  public void accept(Layer layer) {
    if (!(layer instanceof ShapeLayer part)) {
      throw new InputException(WORDS.get("apply.mixed", layer.file()));
    }
    OutputColumns columns =
        new OutputColumns(part, List.of(), part.attributes(), List.of("sd_max"));
    if (!begun) {
      Crs crs = operation.to().crs();
      out.beginLayer(
          columns.schema(survey.shape(), crs, survey.hasZ() || isGeocentric(operation.to())));
      begun = true;
      if (survey.hasOnlyZeros()) {
        tally.note(List.of(new Notice("heights-assumed", WORDS.get("apply.zeroZ"))));
      }
    }
    for (int row = 0; row < part.size(); row++) {
      move(part, row, columns);
    }
  }

  private void move(ShapeLayer part, int row, OutputColumns columns) {
    String name = part.names().get(row);
    Geometry shape = part.geometries().get(row);
    Coordinate[] vertices = shape.getCoordinates();
    double[][] points = geocentric(vertices, name);
    double distance = 0;
    double deviation = vertices.length == 0 ? Double.NaN : 0;
    for (int i = 0; i < vertices.length; i++) {
      Vector3 place = Operation.at(points, i);
      distance = Math.max(distance, tally.distance(operation.onSourceSide(place)));
      deviation = Math.max(deviation, operation.deviations(place, null).norm());
    }
    operation.finish(points, i -> name);
    for (int i = 0; i < vertices.length; i++) {
      if (!Double.isFinite(Operation.at(points, i).norm())) {
        throw new InputException(
            WORDS.get("apply.misplaced", part.file(), name, operation.to().crs().label()));
      }
      if (Double.isNaN(vertices[i].getZ()) && !isGeocentric(operation.to())) {
        points[2][i] = Double.NaN;
      }
    }
    out.feature(
        new GeometryEditor(FACTORY).edit(shape, new Rebuilder(points)),
        columns.values(row, name, new double[] {deviation}, distance > 0));
    tally.written(name, distance);
  }

  /** Returns the vertices' geocentric columns, with the assumed height for those that have none. */
  private double[][] geocentric(Coordinate[] vertices, String name) {
    Crs crs = operation.from().crs();
    double[][] points = new double[3][vertices.length];
    for (int i = 0; i < vertices.length; i++) {
      points[0][i] = vertices[i].getX();
      points[1][i] = vertices[i].getY();
      points[2][i] = vertices[i].getZ();
    }
    operation.from().toGeocentric(points, i -> name);
    for (int i = 0; i < vertices.length; i++) {
      if (Double.isNaN(vertices[i].getZ()) && !isGeocentric(operation.from())) {
        Vector3 place = atAssumedHeight(crs, vertices[i]);
        points[0][i] = place.x();
        points[1][i] = place.y();
        points[2][i] = place.z();
      }
    }
    return points;
  }

  private Vector3 atAssumedHeight(Crs crs, Coordinate vertex) {
    if (!warned) {
      tally.note(
          List.of(
              new Notice(
                  "heights-assumed", WORDS.get("apply.flat", Numbers.fixed(assumedHeight, 1)))));
      warned = true;
    }
    double height = assumedHeight;
    for (int round = 0; ; round++) {
      Vector3 place =
          StoredNumbers.vector(
              crs.toGeocentric(vertex.getX(), vertex.getY(), height / crs.heightUnit().factor()),
              0);
      if (!operation.isInverse() || round == HEIGHT_ROUNDS) {
        return place;
      }
      height +=
          assumedHeight - ControlPoints.height(operation.onSourceSide(place), operation.to().crs());
    }
  }

  private static boolean isGeocentric(CrsAndGeoid space) {
    return space.crs().kind() == Crs.Kind.GEOCENTRIC;
  }

  /** Copies a geometry with new vertices, taken in order from columns. */
  private static final class Rebuilder extends GeometryEditor.CoordinateOperation {
    private final double[][] points;
    private int next;

    Rebuilder(double[][] points) {
      this.points = points;
    }

    @Override
    public Coordinate[] edit(Coordinate[] old, Geometry parent) {
      Coordinate[] vertices = new Coordinate[old.length];
      for (int i = 0; i < vertices.length; i++, next++) {
        vertices[i] = new Coordinate(points[0][next], points[1][next], points[2][next]);
      }
      return vertices;
    }
  }
}
