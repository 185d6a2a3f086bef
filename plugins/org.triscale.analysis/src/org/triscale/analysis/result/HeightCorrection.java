package org.triscale.analysis.result;

import java.util.Arrays;
import java.util.List;
import org.triscale.analysis.Options;
import org.triscale.engine.HeightFit;
import org.triscale.engine.HeightModel;
import org.triscale.engine.Vector3;
import org.triscale.layers.support.Json;

/**
 * A plane solution's fit of heights as it is stored: what to add to a source height, as a
 * polynomial in the source's offsets e and n from an origin. Lengths are metres.
 *
 * @param pointCount the number of control points that had a height on both sides
 * @param coefficients the factors of 1, e, n, e², e·n and n²
 * @param covariance theirs, row by row; empty where the fit has no redundancy
 */
public record HeightCorrection(
    HeightModel model,
    int pointCount,
    Vector3 origin,
    List<Double> coefficients,
    List<Double> covariance) {
  private static final int TERMS = HeightModel.QUADRATIC.parameterCount();

  static HeightCorrection of(HeightFit fit) {
    double[] covariance = Arrays.stream(fit.covariance()).flatMapToDouble(Arrays::stream).toArray();
    return new HeightCorrection(
        fit.model(),
        fit.controlCount(),
        fit.origin(),
        list(fit.coefficients()),
        fit.degreesOfFreedom() > 0 ? list(covariance) : List.of());
  }

  static HeightCorrection fromJson(Json json) {
    double[] covariance = StoredNumbers.groups(json, "covariance", TERMS * TERMS);
    return new HeightCorrection(
        Options.HEIGHT_MODEL.fromJson(json.get("model")),
        json.get("points").integer(),
        StoredNumbers.vector(json, "origin"),
        list(StoredNumbers.numbers(json, "coefficients", TERMS)),
        list(covariance));
  }

  Json toJson() {
    return Json.object()
        .with("model", model.id())
        .with("points", pointCount)
        .with("origin", origin.toArray())
        .with("coefficients", coefficients)
        .with("covariance", covariance);
  }

  /** Returns the correction at a source position in the plane. */
  public double at(Vector3 source) {
    double[] terms = terms(source);
    double sum = 0;
    for (int k = 0; k < TERMS; k++) {
      sum += coefficients.get(k) * terms[k];
    }
    return sum;
  }

  /** Returns the variance of {@link #at}; NaN where it is not known. */
  double varianceAt(Vector3 source) {
    double[] terms = terms(source);
    double sum = covariance.isEmpty() ? Double.NaN : 0;
    for (int e = 0; e < Math.min(covariance.size(), TERMS * TERMS); e++) {
      sum += covariance.get(e) * terms[e / TERMS] * terms[e % TERMS];
    }
    return sum;
  }

  private double[] terms(Vector3 source) {
    double e = source.x() - origin.x();
    double n = source.y() - origin.y();
    return new double[] {1, e, n, e * e, e * n, n * n};
  }

  private static List<Double> list(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
