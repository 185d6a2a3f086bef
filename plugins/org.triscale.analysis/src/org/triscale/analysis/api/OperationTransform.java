package org.triscale.analysis.api;

import java.util.Arrays;
import org.geotools.api.geometry.Position;
import org.geotools.api.referencing.operation.MathTransform2D;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.operation.transform.AbstractMathTransform;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.result.Operation;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;

/** An {@link Operation} in three dimensions, behind GeoTools' interface. */
final class OperationTransform extends AbstractMathTransform {
  private static final int DIMENSIONS = 3;

  private final Operation operation;
  private final AxisOrder order;

  /** The control points' mean height on the source side, in metres. */
  private final double meanHeight;

  OperationTransform(Operation operation, AxisOrder order, double meanHeight) {
    this.operation = operation;
    this.order = order;
    this.meanHeight = meanHeight;
  }

  @Override
  public int getSourceDimensions() {
    return DIMENSIONS;
  }

  @Override
  public int getTargetDimensions() {
    return DIMENSIONS;
  }

  @Override
  public void transform(
      double[] source, int sourceStart, double[] target, int targetStart, int count)
      throws TransformException {
    double[][] columns = order.toColumns(source, sourceStart, count, DIMENSIONS);
    run(columns);
    order.fromColumns(columns, target, targetStart, DIMENSIONS);
  }

  /** A position of two dimensions goes through {@link #horizontal}, and stays in two. */
  @Override
  public Position transform(Position source, @Nullable Position target) throws TransformException {
    if (source.getDimension() == 2 && hasHorizontal()) {
      return horizontal().transform(source, target);
    }
    return super.transform(source, target);
  }

  private void run(double[][] columns) throws TransformException {
    try {
      operation.transform(columns, Integer::toString);
    } catch (InputException e) {
      throw new TransformException(e.getMessage(), e);
    }
  }

  @Override
  public OperationTransform inverse() {
    return new OperationTransform(operation.inverse(), order.inverse(), meanHeight);
  }

  private boolean hasHorizontal() {
    return operation.from().crs().kind() != Crs.Kind.GEOCENTRIC
        && operation.to().crs().kind() != Crs.Kind.GEOCENTRIC;
  }

  /** This transform for positions without heights. */
  MathTransform2D horizontal() {
    if (!hasHorizontal()) {
      throw new IllegalStateException("Geocentric coordinates have no two-dimensional form.");
    }
    return new Horizontal(this);
  }

  /** GeoTools would take any two transforms of one class without parameters for equal. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OperationTransform transform
        && operation.equals(transform.operation)
        && order.equals(transform.order);
  }

  @Override
  public int hashCode() {
    return operation.hashCode();
  }

  /**
   * Takes each position at the control points' mean height on the source side. The inverse finds
   * the target height that gives that source height, so that it undoes the forward direction.
   */
  private static final class Horizontal extends AbstractMathTransform implements MathTransform2D {
    /** Each round leaves about the scale difference, some millionths, of the height's error. */
    private static final int INVERSE_ROUNDS = 3;

    private final OperationTransform spatial;

    Horizontal(OperationTransform spatial) {
      this.spatial = spatial;
    }

    @Override
    public int getSourceDimensions() {
      return 2;
    }

    @Override
    public int getTargetDimensions() {
      return 2;
    }

    @Override
    public void transform(
        double[] source, int sourceStart, double[] target, int targetStart, int count)
        throws TransformException {
      Operation operation = spatial.operation;
      double unitIn = operation.from().crs().heightUnit().factor();
      double unitOut = operation.to().crs().heightUnit().factor();
      double[] heights = new double[count];
      Arrays.fill(heights, spatial.meanHeight / unitIn);
      double[][] columns = {};
      for (int round = operation.isInverse() ? INVERSE_ROUNDS : 1; round > 0; round--) {
        columns = spatial.order.toColumns(source, sourceStart, count, 2);
        columns[2] = heights.clone();
        spatial.run(columns);
        for (int i = 0; i < count; i++) {
          double missed = spatial.meanHeight - columns[2][i] * unitOut;
          heights[i] += Double.isFinite(missed) ? missed / unitIn : 0;
        }
      }
      spatial.order.fromColumns(columns, target, targetStart, 2);
    }

    @Override
    public MathTransform2D inverse() {
      return new Horizontal(spatial.inverse());
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Horizontal transform && spatial.equals(transform.spatial);
    }

    @Override
    public int hashCode() {
      return spatial.hashCode();
    }
  }
}
