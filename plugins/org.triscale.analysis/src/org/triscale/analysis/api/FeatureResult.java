package org.triscale.analysis.api;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.MathTransform2D;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.result.Solution;
import org.triscale.engine.ModelKind;
import org.triscale.engine.TestResult;
import org.triscale.engine.Vector3;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.Side;
import org.triscale.layers.support.Notice;

/** What a {@link FeatureScaleTest} found. Immutable and thread safe. */
public final class FeatureResult {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  private final Analysis analysis;
  private final CoordinateReferenceSystem sourceCrs;
  private final CoordinateReferenceSystem targetCrs;
  private final AxisOrder order;
  private final OperationTransform transform;

  FeatureResult(
      Analysis analysis,
      CoordinateReferenceSystem sourceCrs,
      CoordinateReferenceSystem targetCrs,
      AxisOrder order) {
    this(analysis, sourceCrs, targetCrs, order, Solution.of(analysis));
  }

  private FeatureResult(
      Analysis analysis,
      CoordinateReferenceSystem sourceCrs,
      CoordinateReferenceSystem targetCrs,
      AxisOrder order,
      Solution solution) {
    this.analysis = analysis;
    this.sourceCrs = sourceCrs;
    this.targetCrs = targetCrs;
    this.order = order;
    transform =
        new OperationTransform(
            solution.operation(Side.SOURCE), order, solution.control().meanHeight());
  }

  /**
   * Returns this result with transforms that follow the network's distortion, as {@code triscale
   * apply --distortion} does. The verdict, statistics and residuals stay those of the test.
   *
   * @throws InputException if the result has no distortion surface
   */
  public FeatureResult withDistortion() {
    Solution distorted = Solution.of(analysis).withDistortion();
    return new FeatureResult(analysis, sourceCrs, targetCrs, order, distorted);
  }

  /** Returns the verdict in words, in English or Chinese. */
  public String verdict(Locale locale) {
    return analysis.verdict().in(locale);
  }

  /** Returns the model in use: the verdict, unless another was asked for. */
  public ModelKind model() {
    return analysis.model();
  }

  /** Returns the tests, fits and diagnostics. Its points are in the order of {@link #residuals}. */
  public TestResult statistics() {
    return analysis.result();
  }

  /** Returns what calls for action before the result is used. Each warning has a code. */
  public List<Notice> warnings() {
    return analysis.warnings();
  }

  /** Returns the CRS of the positions that the transforms take. */
  public CoordinateReferenceSystem sourceCrs() {
    return sourceCrs;
  }

  /** Returns the CRS of the positions that the transforms give. */
  public CoordinateReferenceSystem targetCrs() {
    return targetCrs;
  }

  /**
   * Returns a new collection with a point for each pair, at its target position. The attributes are
   * {@code name}, {@code role}, {@code outlier}, and the residual of the model in use as {@code
   * d_east}, {@code d_north} and {@code d_up}. It is target minus transformed source, in metres,
   * and null where the point has no height.
   */
  public SimpleFeatureCollection residuals() {
    SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
    type.setName("residuals");
    type.setCRS(targetCrs);
    type.add("geometry", Point.class);
    type.add("name", String.class);
    type.add("role", String.class);
    type.add("outlier", Boolean.class);
    List.of("d_east", "d_north", "d_up").forEach(name -> type.add(name, Double.class));
    ListFeatureCollection features = new ListFeatureCollection(type.buildFeatureType());
    BitSet outliers = new BitSet();
    analysis.outliers().forEach(test -> outliers.set(test.point()));
    for (int pair = 0; pair < analysis.paired().size(); pair++) {
      Vector3 residual = analysis.residualEnu(pair);
      @Nullable Object[] values = {
        position(pair),
        analysis.paired().id(pair),
        analysis.role(pair).id(),
        outliers.get(pair),
        residual.x(),
        residual.y(),
        Double.isNaN(residual.z()) ? null : residual.z()
      };
      features.add(SimpleFeatureBuilder.build(features.getSchema(), values, "residuals." + pair));
    }
    return features;
  }

  private Point position(int pair) {
    CoordinateSet set = analysis.paired().target().coordinates();
    int row = analysis.paired().target().row(pair);
    double east = set.east()[row];
    double north = set.north()[row];
    double height = set.height()[row];
    return GEOMETRY.createPoint(
        order.northFirstOut()
            ? new Coordinate(north, east, height)
            : new Coordinate(east, north, height));
  }

  /**
   * Returns the model in use as a transform of three dimensions, in each CRS's own axis order and
   * units, with the height last. Its inverse is exact. A height that is NaN is refused with a
   * {@code TransformException}; a {@code Position} of two dimensions goes through {@link
   * #transform2D}.
   */
  public MathTransform transform() {
    return transform;
  }

  /**
   * Returns the transform for positions and geometries without heights, which are taken at the
   * control points' mean height.
   *
   * @throws IllegalStateException if either CRS is geocentric
   */
  public MathTransform2D transform2D() {
    return transform.horizontal();
  }
}
