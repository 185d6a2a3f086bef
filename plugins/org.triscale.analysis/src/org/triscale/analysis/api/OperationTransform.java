package org.triscale.analysis.api;

import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.operation.transform.AbstractMathTransform;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.result.Operation;
import org.triscale.layers.support.InputException;

/** An {@link Operation} behind GeoTools' interface, whose points are interleaved in one array. */
final class OperationTransform extends AbstractMathTransform {
  private static final int DIMENSIONS = 3;

  private final Operation operation;

  OperationTransform(Operation operation) {
    this.operation = operation;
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
    double[][] columns = new double[DIMENSIONS][count];
    for (int k = 0; k < DIMENSIONS * count; k++) {
      columns[k % DIMENSIONS][k / DIMENSIONS] = source[sourceStart + k];
    }
    try {
      operation.transform(columns, Integer::toString);
    } catch (InputException e) {
      throw new TransformException(e.getMessage(), e);
    }
    for (int k = 0; k < DIMENSIONS * count; k++) {
      double value = columns[k % DIMENSIONS][k / DIMENSIONS];
      if (!Double.isFinite(value)) {
        throw new TransformException(
            "Point " + k / DIMENSIONS + " has no height, or no place in one of the CRSs.");
      }
      target[targetStart + k] = value;
    }
  }

  @Override
  public MathTransform inverse() {
    return new OperationTransform(operation.inverse());
  }

  /** GeoTools would take any two transforms of one class without parameters for equal. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OperationTransform transform && operation.equals(transform.operation);
  }

  @Override
  public int hashCode() {
    return operation.hashCode();
  }
}
