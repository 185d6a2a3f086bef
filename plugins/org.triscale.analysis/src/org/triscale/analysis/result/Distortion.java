package org.triscale.analysis.result;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.triscale.engine.Frame;
import org.triscale.engine.Matrix3;
import org.triscale.engine.ModelKind;
import org.triscale.engine.Transformation;
import org.triscale.engine.Vector3;
import org.triscale.engine.distortion.Component;
import org.triscale.engine.distortion.Confirmation;
import org.triscale.engine.distortion.Site;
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

  /** Metres. The inverse is iterated until it changes by less. */
  private static final double SETTLED = 1e-6;

  private static final int MAX_ITERATIONS = 30;

  private final Surface surface;
  private final SurfaceMerit merit;
  private final Transformation back;
  private final List<Vector3> sites;
  private final CorrectionTable table;

  Distortion(Surface surface, SurfaceMerit merit) {
    this.surface = surface;
    this.merit = merit;
    back = trend().inverse();
    Set<Vector3> places = new LinkedHashSet<>();
    for (Component component : Component.values()) {
      for (Site site : surface.part(component).sites()) {
        places.add(trend().apply(site.source()));
      }
    }
    sites = new ArrayList<>(places);
    table = new CorrectionTable(surface, sites, Math.max(SETTLED, TOLERATED_SHARE * ownError()));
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
    return sites;
  }

  /** Returns the smaller leave-one-out RMS of the components that have a surface, in metres. */
  public double ownError() {
    double error = Double.POSITIVE_INFINITY;
    for (Component component : Component.values()) {
      if (surface.part(component).covariance().hasSignal() && merit.with().of(component) < error) {
        error = merit.with().of(component);
      }
    }
    return error;
  }

  /** Returns what the surface adds to a position that the trend has given. */
  public Vector3 correction(Vector3 position) {
    return table.at(position);
  }

  /** Returns the target coordinates of a source position. */
  public Vector3 apply(Vector3 source) {
    Vector3 position = trend().apply(source);
    return position.plus(table.at(position));
  }

  /** As {@link #apply} without its table, which a few thousand positions would not repay. */
  public Vector3 applyDirectly(Vector3 source) {
    Vector3 position = trend().apply(source);
    return position.plus(table.exact(position));
  }

  /**
   * Returns the source position that {@link #apply} takes to these target coordinates.
   *
   * @throws InputException if the surface is so steep that the ground folds over
   */
  public Vector3 invert(Vector3 target) {
    Vector3 position = target;
    double change = 0;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      Vector3 next = target.minus(table.at(position));
      change = next.minus(position).norm();
      position = next;
      if (!(change >= SETTLED)) {
        break;
      }
    }
    // On the edge between two cells the iteration may step to and fro by the table's tolerance.
    if (change > ownError() / 10) {
      throw new InputException(Phrases.of(Distortion.class).get("distortion.folded"));
    }
    return back.apply(position);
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
