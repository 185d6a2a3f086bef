package org.triscale.analysis.result;

import java.util.List;
import java.util.stream.Stream;
import org.triscale.engine.Frame;
import org.triscale.engine.Matrix3;
import org.triscale.engine.ModelKind;
import org.triscale.engine.Transformation;
import org.triscale.engine.Vector3;
import org.triscale.engine.distortion.Component;
import org.triscale.engine.distortion.Confirmation;
import org.triscale.engine.distortion.Surface;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;

/**
 * The confirmed model with its distortion surface, as a result file keeps it. It works in the
 * coordinates of the fit: geocentric ones, a local frame's, or those of the common plane. Immutable
 * and thread safe.
 */
public final class Distortion {
  /** The share of the surface's own error by which interpolating it may miss. */
  private static final double TOLERATED_SHARE = 0.02;

  /** Metres. Nothing is gained by interpolating better than this. */
  private static final double LEAST_TOLERANCE = 1e-6;

  private final Surface exact;
  private final Surface surface;
  private final SurfaceMerit merit;
  private final double ownError;

  Distortion(Surface exact, SurfaceMerit merit) {
    this.exact = exact;
    this.merit = merit;
    ownError =
        Stream.of(Component.values())
            .filter(component -> exact.part(component).covariance().hasSignal())
            .mapToDouble(merit.with()::of)
            .filter(Double::isFinite)
            .min()
            .orElse(0);
    surface = exact.interpolated(Math.max(LEAST_TOLERANCE, TOLERATED_SHARE * ownError));
  }

  /** Takes the surface of a confirmation. */
  public static Distortion of(Confirmation<ModelKind> confirmation) {
    return new Distortion(confirmation.surface(), SurfaceMerit.of(confirmation));
  }

  public SurfaceMerit merit() {
    return merit;
  }

  /** Returns the kind of the target coordinates. */
  public Frame frame() {
    return surface.frame();
  }

  /**
   * Returns the affine part. Alone it predicts worse than an ordinary fit, so never deliver it so.
   */
  public Transformation trend() {
    return surface.trend().fitted();
  }

  /** Returns where the trend puts the points that the surface rests on; none if it is flat. */
  public List<Vector3> sites() {
    return surface.sites();
  }

  /** Returns the smaller leave-one-out RMS of the components that have a surface, in metres. */
  public double ownError() {
    return ownError;
  }

  /** Returns the standard error in space, in metres, where the trend has put a point. */
  public double errorAt(Vector3 position) {
    return surface.deviations(trend().inverse().apply(position)).norm();
  }

  /** Returns what the surface adds to a position that the trend has given. */
  public Vector3 correction(Vector3 position) {
    return surface.displacement(position);
  }

  /** Returns the target coordinates of a source position. */
  public Vector3 apply(Vector3 source) {
    return surface.apply(source);
  }

  /** As {@link #apply} without its table, which a few thousand positions would not repay. */
  public Vector3 applyDirectly(Vector3 source) {
    return exact.apply(source);
  }

  /**
   * Returns the source position that {@link #apply} takes to these target coordinates.
   *
   * @throws InputException if the surface is so steep that the ground folds over
   */
  public Vector3 invert(Vector3 target) {
    try {
      return surface.invert(target);
    } catch (ArithmeticException folded) {
      throw new InputException(Phrases.of(Distortion.class).get("distortion.folded"));
    }
  }

  /** Returns the standard deviations of {@link #apply} along the target's east, north and up. */
  Vector3 deviations(Vector3 source) {
    return surface.deviations(source);
  }

  /** Returns the covariance of {@link #apply} along the target's own axes. */
  Matrix3 covariance(Vector3 source) {
    Vector3 sd = surface.deviations(source);
    return frame()
        .eastNorthUp(trend().apply(source))
        .transpose()
        .propagate(Matrix3.diagonal(sd.x() * sd.x(), sd.y() * sd.y(), sd.z() * sd.z()));
  }
}
