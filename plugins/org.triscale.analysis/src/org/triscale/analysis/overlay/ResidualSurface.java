package org.triscale.analysis.overlay;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.triscale.analysis.Analysis;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Vector3;

/**
 * The part of a fit's residuals that varies smoothly from place to place, by least-squares
 * collocation. Adding it to the model's prediction gives the best estimate of the target.
 *
 * <p>It rests on the control points that have any weight; check points stay independent of it. It
 * passes through the residuals where they are smooth, and filters them as far as they are noise.
 * Beyond the points it carries on smoothly, never passes one and a half times the largest residual
 * and fades to zero. Building takes n log n steps and a value log n. Thread-safe.
 */
public final class ResidualSurface {
  /** So many points give an RMS to about 2%. */
  private static final int VALIDATED = 1000;

  /** A true peak between points may pass the largest residual seen, but not by much. */
  private static final double OVERSHOOT = 1.5;

  /**
   * How well a control point's residual is predicted from the other points' residuals, as RMS in
   * metres. The model and the surface's two covariance parameters are held as fitted to all.
   *
   * @param count the points tried: all, or an even sample of 1000
   * @param horizontal the length of what is left along the ground, with the surface
   * @param vertical what is left in height, with the surface
   * @param modelHorizontal the same points' residuals along the ground, without the surface
   * @param modelVertical the same in height
   */
  public record Accuracy(
      int count,
      double horizontal,
      double vertical,
      double modelHorizontal,
      double modelVertical) {}

  /** The points it rests on, and their spots. */
  final int[] members;

  final Vector3[] spots;

  private final SphereOrPlane ground;
  private final Coordinate[] places;
  private final Vector3[] residuals;
  private final Collocation horizontal;
  private final Collocation vertical;
  private final double longest;
  private final double highest;

  ResidualSurface(Network network) {
    this(network, network.fitted());
  }

  ResidualSurface(Network network, int[] members) {
    this(network.ground, members, network::place, i -> withUp(network.residual(i)));
  }

  private ResidualSurface(
      SphereOrPlane ground,
      int[] members,
      IntFunction<Coordinate> placeOf,
      IntFunction<Vector3> residualOf) {
    this.ground = ground;
    this.members = members;
    places = Arrays.stream(members).mapToObj(placeOf).toArray(Coordinate[]::new);
    residuals = Arrays.stream(members).mapToObj(residualOf).toArray(Vector3[]::new);
    spots =
        Arrays.stream(places).map(place -> ground.spot(place.x, place.y)).toArray(Vector3[]::new);
    // East and north turn from place to place, so the horizontal part is fitted along fixed axes.
    Vector3[] along = new Vector3[members.length];
    Vector3[] up = new Vector3[members.length];
    for (int k = 0; k < members.length; k++) {
      Vector3 residual = residuals[k];
      along[k] = axes(k).transpose().times(new Vector3(residual.x(), residual.y(), 0));
      up[k] = new Vector3(0, 0, residual.z());
    }
    Neighbours neighbours = new Neighbours(spots);
    horizontal = new Collocation(spots, neighbours, along);
    vertical = new Collocation(spots, neighbours, up);
    longest = OVERSHOOT * Arrays.stream(along).mapToDouble(Vector3::norm).max().orElse(0);
    highest = OVERSHOOT * Arrays.stream(up).mapToDouble(Vector3::norm).max().orElse(0);
  }

  /** The surface of the model in use. */
  public static ResidualSurface of(Analysis analysis) {
    return new ResidualSurface(new Network(analysis));
  }

  /** A point without a height adds nothing to the vertical part. */
  private static Vector3 withUp(Vector3 residual) {
    return Double.isNaN(residual.z()) ? new Vector3(residual.x(), residual.y(), 0) : residual;
  }

  /** The surface of residuals along east, north and up at longitudes and latitudes. */
  public static ResidualSurface of(double[] longitudes, double[] latitudes, Vector3[] residuals) {
    int[] all = IntStream.range(0, residuals.length).toArray();
    return new ResidualSurface(
        SphereOrPlane.EARTH,
        all,
        i -> new Coordinate(longitudes[i], latitudes[i]),
        i -> residuals[i]);
  }

  /**
   * The residual (target minus transformed source) along east, north and up, in metres.
   *
   * @param longitude degrees from Greenwich on the source side; x in a local frame
   * @param latitude degrees on the source's ellipsoid; y in a local frame
   */
  public Vector3 at(double longitude, double latitude) {
    return horizontalAt(longitude, latitude).plus(new Vector3(0, 0, upAt(longitude, latitude)));
  }

  Vector3 horizontalAt(double x, double y) {
    return level(ground.axes(x, y), horizontal.at(ground.spot(x, y)));
  }

  double upAt(double x, double y) {
    return limited(vertical.at(ground.spot(x, y)));
  }

  /** Leaves each control point out in turn; computed anew for each call. */
  public Accuracy crossValidate() {
    int[] tried = tried(VALIDATED);
    return new Accuracy(
        tried.length,
        rms(tried, this::missed),
        rms(tried, this::missedUp),
        rms(tried, this::horizontalSquare),
        rms(tried, this::upSquare));
  }

  /** The share of one part's RMS that the surface leaves, at so many points left out in turn. */
  double shareLeft(boolean up, int limit) {
    int[] tried = tried(limit);
    return up
        ? rms(tried, this::missedUp) / rms(tried, this::upSquare)
        : rms(tried, this::missed) / rms(tried, this::horizontalSquare);
  }

  private static double rms(int[] tried, IntToDoubleFunction square) {
    return Math.sqrt(Arrays.stream(tried).mapToDouble(square).sum() / tried.length);
  }

  private double horizontalSquare(int k) {
    return Math.pow(residuals[k].x(), 2) + Math.pow(residuals[k].y(), 2);
  }

  private double upSquare(int k) {
    return Math.pow(residuals[k].z(), 2);
  }

  private double missedUp(int k) {
    return Math.pow(residuals[k].z() - limited(vertical.without(k)), 2);
  }

  /** At most so many positions in {@link #members}. */
  int[] tried(int limit) {
    return Network.sample(IntStream.range(0, members.length).toArray(), limit);
  }

  /** The square of the horizontal distance by which the others miss the k-th member's residual. */
  double missed(int k) {
    Vector3 miss = residuals[k].minus(level(axes(k), horizontal.without(k)));
    return miss.x() * miss.x() + miss.y() * miss.y();
  }

  private Matrix3 axes(int k) {
    Coordinate place = places[k];
    return ground.axes(place.x, place.y);
  }

  private Vector3 level(Matrix3 axes, Vector3 vector) {
    Vector3 level = new Vector3(axes.row(0).dot(vector), axes.row(1).dot(vector), 0);
    return level.norm() > longest ? level.times(longest / level.norm()) : level;
  }

  private double limited(Vector3 up) {
    return Math.max(-highest, Math.min(highest, up.z()));
  }
}
