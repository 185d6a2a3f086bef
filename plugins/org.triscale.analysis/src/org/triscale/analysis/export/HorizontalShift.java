package org.triscale.analysis.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.triscale.analysis.result.ControlPoints;
import org.triscale.analysis.result.Operation;
import org.triscale.analysis.result.Solution;
import org.triscale.analysis.result.StoredNumbers;
import org.triscale.engine.Vector3;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Ellipsoid;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;

/**
 * The shift from source to target longitude and latitude that an NTv2 grid samples, taken at the
 * control points' mean height. Places and shifts are in seconds of arc, east and north positive.
 */
final class HorizontalShift implements ShiftGrid.Shift {
  private static final double SECONDS = 3600;

  /** The share of the control points' box that is added on each side. */
  private static final double MARGIN = 0.1;

  /** Nearer to a pole, a shift in longitude changes too fast to interpolate. */
  private static final double MAX_LATITUDE = 88 * SECONDS;

  private final Ellipsoid from;
  private final Ellipsoid to;
  private final Operation operation;
  private final ControlPoints control;

  /** Their longitudes run on past 180° if need be, and their z is the height in metres. */
  private final List<Coordinate> sites = new ArrayList<>();

  private final Envelope extent = new Envelope();

  HorizontalShift(Solution solution) {
    from = solution.crs(Side.SOURCE).ellipsoid();
    to = solution.crs(Side.TARGET).ellipsoid();
    operation = solution.operation(Side.SOURCE);
    control = solution.control();
    double middle = geodetic(from, control.area().centre())[0];
    for (Vector3 source : control.sources()) {
      double[] place = geodetic(from, source);
      double longitude = middle + Math.IEEEremainder(place[0] - middle, 360);
      sites.add(new Coordinate(SECONDS * longitude, SECONDS * place[1], place[2]));
    }
    sites.forEach(extent::expandToInclude);
  }

  @Override
  public double[] at(double x, double y) {
    return at(x, y, control.meanHeight());
  }

  private double[] at(double x, double y, double height) {
    Vector3 source = StoredNumbers.vector(from.toGeocentric(x / SECONDS, y / SECONDS, height), 0);
    return shift(x, y, operation.moveGeocentric(source));
  }

  private double[] shift(double x, double y, Vector3 target) {
    double[] moved = geodetic(to, target);
    return new double[] {
      Math.IEEEremainder(SECONDS * moved[0] - x, 360 * SECONDS), SECONDS * moved[1] - y
    };
  }

  @Override
  public double metres(double[] difference, double x, double y) {
    return Math.hypot(
        Math.toRadians(difference[0] / SECONDS) * to.parallelRadius(y / SECONDS),
        Math.toRadians(difference[1] / SECONDS) * to.meridianRadius(y / SECONDS));
  }

  private double apart(double[] one, double[] other, double y) {
    return metres(new double[] {one[0] - other[0], one[1] - other[1]}, 0, y);
  }

  List<Coordinate> sites() {
    return sites;
  }

  /** Returns the box that the grid is to cover, or refuses one that no NTv2 grid can. */
  Envelope box() {
    Envelope box = extent.copy();
    box.expandBy(MARGIN * box.getWidth(), MARGIN * box.getHeight());
    // The grid's edge may lie one of its first cells beyond the box.
    double furthest =
        Math.max(-box.getMinY(), box.getMaxY()) + box.maxExtent() / ShiftGrid.FIRST_CELLS;
    if (!(box.getWidth() < 180 * SECONDS && box.minExtent() > 0 && furthest <= MAX_LATITUDE)) {
      throw new InputException(Phrases.of(HorizontalShift.class).get("grid.extent"));
    }
    return box;
  }

  /** Returns the horizontal RMS in metres of the residuals at the control points. */
  double residualRms() {
    double squares = 0;
    for (int i = 0; i < sites.size(); i++) {
      Coordinate site = sites.get(i);
      double[] observed = shift(site.x, site.y, control.targets().get(i));
      squares += Math.pow(apart(observed, at(site.x, site.y, site.getZ()), site.y), 2);
    }
    return Math.sqrt(squares / sites.size());
  }

  /** Returns how far, in metres, a point moves sideways for each metre of height. */
  double heightEffect() {
    Coordinate middle = Objects.requireNonNull(extent.centre());
    double[] higher = at(middle.x, middle.y, control.meanHeight() + 100);
    return apart(higher, at(middle.x, middle.y), middle.y) / 100;
  }

  /** Returns the RMS in metres of what taking the control points at their mean height costs. */
  double heightRms() {
    double mean = control.meanHeight();
    double squares = sites.stream().mapToDouble(site -> Math.pow(site.getZ() - mean, 2)).sum();
    return heightEffect() * Math.sqrt(squares / sites.size());
  }

  private static double[] geodetic(Ellipsoid ellipsoid, Vector3 position) {
    return ellipsoid.toGeodetic(position.x(), position.y(), position.z());
  }
}
