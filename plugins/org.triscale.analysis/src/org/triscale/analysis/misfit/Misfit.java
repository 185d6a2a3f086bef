package org.triscale.analysis.misfit;

import java.util.List;
import org.triscale.analysis.position.TrialSimilarity;
import org.triscale.engine.Vector3;

/**
 * How two sides differ under the similarity transformation that fits them best. A figure is NaN if
 * a point has no place.
 *
 * @param rms of what that transformation leaves, in metres
 * @param scale its scale, as a ratio of lengths
 * @param shift the distance between the sides' centroids, in metres
 * @param radius the RMS distance of the target's points from their centroid, in metres
 */
public record Misfit(double rms, double scale, double shift, double radius) {
  /** Metres. Hand-held receivers and digitised maps stay within this. */
  private static final double ALWAYS_POSSIBLE = 5;

  /** Old national triangulations are distorted by up to a third of this share of their radius. */
  private static final double DISTORTION = 50e-6;

  static Misfit of(List<Vector3> source, List<Vector3> target) {
    TrialSimilarity fit = TrialSimilarity.fit(source, target);
    double squares = 0;
    for (int i = 0; i < source.size(); i++) {
      Vector3 residual = target.get(i).minus(fit.apply(source.get(i)));
      squares += residual.dot(residual);
    }
    return new Misfit(
        Math.sqrt(squares / source.size()),
        fit.scale(),
        fit.to().minus(fit.from()).norm(),
        radius(target));
  }

  /** The RMS distance of points from their centroid. */
  public static double radius(List<Vector3> points) {
    Vector3 centre = TrialSimilarity.centre(points);
    double squares = 0;
    for (Vector3 point : points) {
      squares += point.minus(centre).dot(point.minus(centre));
    }
    return Math.sqrt(squares / points.size());
  }

  /** The greatest RMS that an honest survey of a network with this radius has, in metres. */
  public static double limit(double radius) {
    return ALWAYS_POSSIBLE + DISTORTION * radius;
  }

  boolean isPossible() {
    return rms <= limit(radius);
  }

  /** Whether the two sides have one unit of length. */
  boolean hasUnitScale() {
    return Math.abs(scale - 1) < 0.01;
  }
}
