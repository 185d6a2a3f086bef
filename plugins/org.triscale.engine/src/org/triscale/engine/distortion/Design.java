package org.triscale.engine.distortion;

import java.util.ArrayList;
import java.util.List;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Transformation;
import org.triscale.engine.Vector3;
import org.triscale.engine.internal.math.Matrices;

/**
 * An affine model, linearised about a fit of it.
 *
 * @param fitted any fair fit, such as the ordinary least-squares one
 * @param origin a source position among the points
 */
public record Design(Transformation fitted, Vector3 origin, List<Parameter> parameters) {
  /** A unit vector that keeps less of its length than this lies in the span of the earlier ones. */
  private static final double DEPENDENT = 1e-6;

  /**
   * One parameter. A unit more of it moves a transformed point by {@code shift +
   * deformation·(source - origin)}.
   *
   * @param value its value in the fit; it matters only if a hypothesis involves the parameter
   */
  public record Parameter(double value, Vector3 shift, Matrix3 deformation) {
    Vector3 at(Vector3 offset) {
      return shift.plus(deformation.times(offset));
    }
  }

  /** Copies the list. */
  public Design {
    parameters = List.copyOf(parameters);
  }

  int size() {
    return parameters.size();
  }

  double[] values() {
    double[] values = new double[size()];
    for (int k = 0; k < values.length; k++) {
      values[k] = parameters.get(k).value();
    }
    return values;
  }

  /**
   * How far a unit of each parameter moves a point in one direction: a row of the design matrix.
   */
  double[] row(Vector3 source, Vector3 direction) {
    Vector3 offset = source.minus(origin);
    double[] row = new double[size()];
    for (int k = 0; k < row.length; k++) {
      row[k] = parameters.get(k).at(offset).dot(direction);
    }
    return row;
  }

  /** The fit after its parameters have changed by a step. */
  Transformation moved(double[] step) {
    Parameter change = combination(step);
    return new Transformation(
        fitted.translation().plus(change.shift()).minus(change.deformation().times(origin)),
        fitted.matrix().plus(change.deformation()));
  }

  /** The design about another fit, whose parameters are these combinations of the present ones. */
  Design recombined(Transformation newFit, double[][] combinations) {
    List<Parameter> combined = new ArrayList<>();
    for (double[] weights : combinations) {
      combined.add(combination(weights));
    }
    return new Design(newFit, origin, combined);
  }

  /** The design of the simpler model in which H·β = 0. */
  Design constrained(double[][] rows) {
    List<double[]> basis = new ArrayList<>();
    double[] step = new double[size()];
    for (double[] row : rows) {
      extend(basis, row.clone());
    }
    for (double[] direction : basis) {
      Matrices.addTo(step, -Matrices.dot(direction, values()), direction);
    }
    int fixed = basis.size();
    for (double[] unit : Matrices.identity(size())) {
      extend(basis, unit);
    }
    return recombined(moved(step), basis.subList(fixed, basis.size()).toArray(new double[0][]));
  }

  /** One step of Gram and Schmidt's orthogonalisation. */
  private static void extend(List<double[]> basis, double[] vector) {
    double before = Math.sqrt(Matrices.dot(vector, vector));
    for (double[] known : basis) {
      Matrices.addTo(vector, -Matrices.dot(known, vector), known);
    }
    double length = Math.sqrt(Matrices.dot(vector, vector));
    if (length > DEPENDENT * before) {
      double[] unit = new double[vector.length];
      Matrices.addTo(unit, 1 / length, vector);
      basis.add(unit);
    }
  }

  private Parameter combination(double[] weights) {
    Vector3 shift = Vector3.ZERO;
    Matrix3 deformation = Matrix3.diagonal(0, 0, 0);
    for (int k = 0; k < size(); k++) {
      shift = shift.plus(parameters.get(k).shift().times(weights[k]));
      deformation = deformation.plus(parameters.get(k).deformation().times(weights[k]));
    }
    return new Parameter(0, shift, deformation);
  }
}
