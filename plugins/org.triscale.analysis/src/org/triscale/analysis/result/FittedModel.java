package org.triscale.analysis.result;

import java.util.Arrays;
import org.triscale.engine.Fit;
import org.triscale.engine.Matrix3;
import org.triscale.engine.ModelKind;
import org.triscale.engine.Parameters;
import org.triscale.engine.Rotation;
import org.triscale.engine.TestResult;
import org.triscale.engine.Transformation;
import org.triscale.engine.TransformationCovariance;
import org.triscale.engine.Vector3;
import org.triscale.layers.support.Json;

/**
 * One fitted model as it is stored.
 *
 * @param model which model it is
 * @param rotation how the rotation entered the fit
 * @param scaleAxes the directions of the three scales, as rows
 * @param parameters as fitted, in the Coordinate Frame convention
 * @param transformation the same as a matrix, which is what is applied
 * @param covariance its uncertainty; NaN throughout where the fit has no redundancy
 * @param rmsLeaveOneOut its external accuracy in metres; NaN if unknown
 */
public record FittedModel(
    ModelKind model,
    Rotation rotation,
    Matrix3 scaleAxes,
    Parameters parameters,
    Transformation transformation,
    TransformationCovariance covariance,
    double rmsLeaveOneOut) {
  private static final int COVARIANCE_SIZE = 12;

  static FittedModel of(TestResult result, ModelKind model) {
    Fit fit = result.fit(model);
    return new FittedModel(
        model,
        result.rotation(),
        result.scaleAxes(),
        fit.parameters(),
        fit.transformation(),
        fit.transformationCovariance(),
        fit.rmsLeaveOneOut());
  }

  static FittedModel fromJson(ModelKind model, Json json) {
    double[] flat = new double[COVARIANCE_SIZE * COVARIANCE_SIZE];
    if (json.get("redundant").bool(true)) {
      flat = StoredNumbers.numbers(json, "covariance", flat.length);
    } else {
      Arrays.fill(flat, Double.NaN);
    }
    double[][] covariance = new double[COVARIANCE_SIZE][];
    for (int row = 0; row < COVARIANCE_SIZE; row++) {
      covariance[row] =
          Arrays.copyOfRange(flat, row * COVARIANCE_SIZE, (row + 1) * COVARIANCE_SIZE);
    }
    Vector3 translation = StoredNumbers.vector(json, "translation");
    Matrix3 matrix = StoredNumbers.matrix(json, "matrix");
    if (!Double.isFinite(matrix.inverse().trace())) {
      throw StoredNumbers.damaged("matrix");
    }
    return new FittedModel(
        model,
        json.get("exactRotation").bool(false) ? Rotation.EXACT : Rotation.SMALL,
        StoredNumbers.matrix(json, "scaleAxes"),
        new Parameters(
            translation,
            StoredNumbers.vector(json, "rotationRadians"),
            StoredNumbers.vector(json, "scaleDifference")),
        new Transformation(translation, matrix),
        TransformationCovariance.of(StoredNumbers.vector(json, "centroid"), covariance),
        json.get("rmsLeaveOneOut").number(Double.NaN));
  }

  Json toJson() {
    return Json.object()
        .with("translation", transformation.translation().toArray())
        .with("matrix", transformation.matrix().toArray())
        .with("exactRotation", rotation == Rotation.EXACT)
        .with("rotationRadians", parameters.rotation().toArray())
        .with("scaleDifference", parameters.scale().toArray())
        .with("scaleAxes", scaleAxes.toArray())
        .with("centroid", centroid().toArray())
        .with(
            "covariance",
            Arrays.stream(covariance.matrix()).flatMapToDouble(Arrays::stream).toArray())
        .with("redundant", !Double.isNaN(covariance.matrix()[0][0]))
        .with("rmsLeaveOneOut", rmsLeaveOneOut);
  }

  /** Returns the mean source position of the control points. */
  public Vector3 centroid() {
    return covariance.origin();
  }

  /** Tells whether the model has one scale or none, as Helmert's transformation does. */
  public boolean isSimilarity() {
    return model.isSimilarity();
  }
}
