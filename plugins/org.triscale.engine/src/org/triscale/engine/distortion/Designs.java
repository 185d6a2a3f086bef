package org.triscale.engine.distortion;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.engine.Fit;
import org.triscale.engine.HeightFit;
import org.triscale.engine.HeightModel;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Model;
import org.triscale.engine.ModelKind;
import org.triscale.engine.PlaneModel;
import org.triscale.engine.Rotation;
import org.triscale.engine.TestResult;
import org.triscale.engine.Vector3;

/**
 * The engine's two families of models, as designs and hypotheses. The first three parameters are
 * the scales; in the plane the third is the shear.
 */
final class Designs {
  private static final Matrix3 NONE = Matrix3.diagonal(0, 0, 0);
  private static final Vector3 X = Matrix3.IDENTITY.row(0);
  private static final Vector3 Y = Matrix3.IDENTITY.row(1);
  private static final Vector3 Z = Matrix3.IDENTITY.row(2);

  private Designs() {}

  /** The three scales, three shifts and three further small turns. */
  static Design spatial(TestResult result, Fit fit) {
    Vector3 scales = fit.parameters().scale();
    boolean exact = result.rotation() == Rotation.EXACT;
    Matrix3 whole = exact ? fit.transformation().matrix() : Matrix3.IDENTITY;
    List<Design.Parameter> parameters = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      Vector3 axis = result.scaleAxes().row(k);
      Vector3 turned = whole.times(axis).times(exact ? 1 / (1 + scales.get(k)) : 1);
      parameters.add(deforming(scales.get(k), outer(turned, axis)));
    }
    for (int k = 0; k < 3; k++) {
      parameters.add(new Design.Parameter(0, Matrix3.IDENTITY.row(k), NONE));
      Matrix3 turn = turn(Matrix3.IDENTITY.row(k), Matrix3.IDENTITY.row((k + 1) % 3));
      parameters.add(deforming(0, turn.times(whole)));
    }
    return new Design(fit.transformation(), fit.centroid(), parameters);
  }

  /**
   * The two scales and the shear, two shifts and a turn, and then the heights' constant and tilts.
   * The surface takes the place of a quadratic.
   */
  static Design plane(Fit fit, @Nullable HeightFit heights) {
    Vector3 scales = fit.parameters().scale();
    Matrix3 whole = fit.transformation().matrix();
    Matrix3 stretch = Matrix3.symmetric(1 + scales.x(), fit.shear(), 0, 1 + scales.y(), 0, 1);
    Matrix3 rotation = whole.times(stretch.inverse());
    List<Design.Parameter> parameters = new ArrayList<>();
    parameters.add(deforming(scales.x(), rotation.times(outer(X, X))));
    parameters.add(deforming(scales.y(), rotation.times(outer(Y, Y))));
    parameters.add(deforming(fit.shear(), rotation.times(outer(X, Y).plus(outer(Y, X)))));
    parameters.add(new Design.Parameter(0, X, NONE));
    parameters.add(new Design.Parameter(0, Y, NONE));
    parameters.add(deforming(0, turn(X, Y).times(whole)));
    if (heights != null && heights.controlCount() > 0) {
      parameters.add(new Design.Parameter(0, Z, NONE));
      if (heights.model().compareTo(HeightModel.PLANE) >= 0) {
        parameters.add(deforming(0, outer(Z, X)));
        parameters.add(deforming(0, outer(Z, Y)));
      }
    }
    return new Design(fit.transformation(), fit.centroid(), parameters);
  }

  /** A model's constraint on a design of this many parameters. */
  static double[][] constraint(ModelKind model, int size) {
    ModelKind general = model instanceof Model ? Model.THREE : PlaneModel.AFFINE;
    double[][] rows = new double[general.parameterCount() - model.parameterCount()][size];
    double[][] inPlane = {{0, 0, 1}, {1, -1, 0}, {0, 1, 0}};
    for (int k = 0; k < rows.length; k++) {
      if (model instanceof Model spatial) {
        System.arraycopy(spatial.constraint().rows()[k], 6, rows[k], 0, 3);
      } else {
        System.arraycopy(inPlane[k], 0, rows[k], 0, 3);
      }
    }
    return rows;
  }

  private static Design.Parameter deforming(double value, Matrix3 deformation) {
    return new Design.Parameter(value, Vector3.ZERO, deformation);
  }

  private static Matrix3 turn(Vector3 from, Vector3 to) {
    return outer(to, from).minus(outer(from, to));
  }

  private static Matrix3 outer(Vector3 a, Vector3 b) {
    return Matrix3.ofRows(b.times(a.x()), b.times(a.y()), b.times(a.z()));
  }
}
