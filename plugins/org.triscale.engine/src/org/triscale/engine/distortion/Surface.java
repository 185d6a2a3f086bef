package org.triscale.engine.distortion;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.triscale.engine.Frame;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Transformation;
import org.triscale.engine.Vector3;

/**
 * A transformation that follows a network's distortion: an affine trend, and then a smooth
 * correction along east, north and up that is found by least-squares collocation.
 *
 * <p>The correction is a function of the place on the ground where the trend puts a point, so it
 * can be written as a grid in the target datum. Far from all control points it fades to zero. The
 * trend was fitted together with it, and <em>must never be used alone</em>: it then predicts worse
 * than an ordinary fit.
 *
 * <p>The four arguments of the constructor are all that has to be stored. Immutable and thread
 * safe.
 */
public final class Surface {
  /** The inverse is iterated until it changes by less than this many metres. */
  private static final double SETTLED = 1e-4;

  private static final int MAX_ITERATIONS = 30;

  /** The variance, in square metres, of a hundredth of a millimetre. */
  private static final double NEGLIGIBLE = 1e-10;

  /** The share of a variance by which interpolating it may miss. */
  private static final double VARIANCE_TOLERANCE = 0.07;

  /**
   * What the surface knows of one component.
   *
   * @param sites at most 2,500; they may be left out if the covariance has no signal
   */
  public record Part(Covariance covariance, List<Site> sites) {
    /** Copies the list, and refuses figures that make no covariance matrix. */
    public Part {
      sites = List.copyOf(sites);
      boolean valid = covariance.noise() > 0 && Double.isFinite(covariance.noise());
      if (covariance.hasSignal()) {
        valid &= covariance.range() > 0 && covariance.signal() > 0 && !sites.isEmpty();
      }
      for (Site site : sites) {
        valid &= site.variance() > 0;
      }
      if (!valid) {
        throw new IllegalArgumentException("A surface needs positive variances and ranges.");
      }
    }
  }

  private final Frame frame;
  private final Design trend;
  private final List<Part> parts;
  private final List<Collocation> collocations;
  private final Transformation back;

  /** Metres by which the correction may be missed for speed; 0 to compute it in full. */
  private final double tolerance;

  private final @Nullable GroundTable displacements;
  private volatile @Nullable GroundTable variances;

  /**
   * Makes the surface from its stored parts.
   *
   * @param frame of the target coordinates
   * @param trend the affine part. Its parameters stand for its errors: they are independent and of
   *     unit variance, and their values are not used
   */
  public Surface(Frame frame, Design trend, Part horizontal, Part vertical) {
    this(frame, trend, horizontal, vertical, 0);
  }

  private Surface(Frame frame, Design trend, Part horizontal, Part vertical, double tolerance) {
    this.tolerance = tolerance;
    back = trend.fitted().inverse();
    this.frame = frame;
    this.trend = trend;
    parts = List.of(horizontal, vertical);
    collocations =
        List.of(
            new Collocation(Component.HORIZONTAL, frame, trend, horizontal),
            new Collocation(Component.VERTICAL, frame, trend, vertical));
    displacements =
        tolerance > 0 && !isFlat()
            ? new GroundTable(
                frame,
                sites(),
                position -> exactDisplacement(position).toArray(),
                (one, other) -> !(Site.distance(vector(one), vector(other)) > tolerance))
            : null;
  }

  /**
   * Returns this surface for transforming many points: its correction is interpolated, in cells
   * that are checked to a tolerance in metres.
   */
  public Surface interpolated(double within) {
    return new Surface(frame, trend, parts.get(0), parts.get(1), within);
  }

  private boolean isFlat() {
    return !parts.get(0).covariance().hasSignal() && !parts.get(1).covariance().hasSignal();
  }

  /** Returns where the trend puts the sites of the components that have a signal. */
  public List<Vector3> sites() {
    Set<Vector3> positions = new LinkedHashSet<>();
    for (Component component : Component.values()) {
      for (Site site : part(component).sites()) {
        positions.add(trend.fitted().apply(site.source()));
      }
    }
    return List.copyOf(positions);
  }

  /** Returns the kind of the target coordinates. */
  public Frame frame() {
    return frame;
  }

  /** Returns the affine part, which is {@link Design#fitted()}, with its errors. */
  public Design trend() {
    return trend;
  }

  /** Returns what is to be stored of one component: no sites if it has no signal. */
  public Part part(Component component) {
    Part part = parts.get(component.ordinal());
    return part.covariance().hasSignal() ? part : new Part(part.covariance(), List.of());
  }

  /**
   * Returns the correction along east, north and up, in metres, where the trend has put a point.
   */
  public Vector3 correctionAt(Vector3 position) {
    return correction(position, frame.eastNorthUp(position));
  }

  /** Returns the target coordinates of a source position. */
  public Vector3 apply(Vector3 source) {
    Vector3 position = trend.fitted().apply(source);
    return position.plus(displacement(position));
  }

  /**
   * Returns the source position that {@link #apply} takes to these target coordinates.
   *
   * @throws ArithmeticException if the correction is so steep that the ground folds over
   */
  public Vector3 invert(Vector3 target) {
    Vector3 position = target;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      Vector3 next = target.minus(displacement(position));
      double change = Site.distance(next, position);
      // On the edge between two cells, interpolation may step to and fro by a few tolerances.
      boolean onEdge = i == MAX_ITERATIONS - 1 && change < 5 * tolerance;
      if (change < SETTLED || Double.isNaN(change) || onEdge) {
        return back.apply(next);
      }
      position = next;
    }
    throw new ArithmeticException("The distortion surface has no inverse here.");
  }

  /**
   * Returns the standard deviations of {@link #apply} along east, north and up, in metres. They
   * hold the errors of the trend and of the correction, but not the point's own noise. They are
   * interpolated, to a few percent.
   */
  public Vector3 deviations(Vector3 source) {
    double[] squares = isFlat() ? variances(source) : interpolatedVariances(source);
    return new Vector3(Math.sqrt(squares[0]), Math.sqrt(squares[1]), Math.sqrt(squares[2]));
  }

  private double[] interpolatedVariances(Vector3 source) {
    GroundTable table = variances;
    if (table == null) {
      table = new GroundTable(frame, sites(), at -> varianceTerms(back.apply(at)), Surface::agree);
      variances = table;
    }
    Vector3 position = trend.fitted().apply(source);
    Vector3 up = table.up(position);
    double height = table.height(position, up);
    double[] terms = table.at(position, up);
    for (int axis = 0; axis < 3; axis++) {
      terms[axis] =
          Math.max(0, terms[axis] + height * (terms[3 + axis] + height * terms[6 + axis]));
    }
    return terms;
  }

  private static boolean agree(double[] interpolated, double[] exact) {
    for (int axis = 0; axis < 3; axis++) {
      if (Math.abs(interpolated[axis] - exact[axis])
          > VARIANCE_TOLERANCE * exact[axis] + NEGLIGIBLE) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns for each of some source positions how much one more control point there would lower the
   * sum of the squared {@link #deviations} at all of them, in square metres.
   */
  public double[] gains(List<Vector3> sources) {
    double[] gains = new double[sources.size()];
    for (Collocation collocation : collocations) {
      collocation.addGains(sources, frame, gains);
    }
    return gains;
  }

  /** The squares of {@link #deviations}, computed in full. */
  double[] variances(Vector3 source) {
    return Arrays.copyOf(varianceTerms(source), 3);
  }

  /**
   * The variances along east, north and up, then their factors of a height above this position, and
   * then those of its square. Only the trend's errors depend on the height.
   */
  private double[] varianceTerms(Vector3 source) {
    Vector3 position = trend.fitted().apply(source);
    Matrix3 axes = frame.eastNorthUp(position);
    Vector3 place = Site.place(frame, position, axes);
    Vector3 above = source.plus(back.matrix().times(axes.row(2)));
    double[] terms = new double[9];
    for (Collocation collocation : collocations) {
      collocation.variances(source, above, place, axes, terms);
    }
    return terms;
  }

  Collocation collocation(Component component) {
    return collocations.get(component.ordinal());
  }

  /** Returns the correction along the target's own axes, where the trend has put a point. */
  public Vector3 displacement(Vector3 position) {
    return displacements == null
        ? exactDisplacement(position)
        : vector(displacements.at(position, displacements.up(position)));
  }

  private static Vector3 vector(double[] values) {
    return new Vector3(values[0], values[1], values[2]);
  }

  private Vector3 exactDisplacement(Vector3 position) {
    Matrix3 axes = frame.eastNorthUp(position);
    return axes.transpose().times(correction(position, axes));
  }

  private Vector3 correction(Vector3 position, Matrix3 axes) {
    Vector3 place = Site.place(frame, position, axes);
    double[] signal = new double[3];
    for (Collocation collocation : collocations) {
      collocation.signal(place, signal);
    }
    return new Vector3(signal[0], signal[1], signal[2]);
  }
}
