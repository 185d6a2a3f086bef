package org.triscale.analysis.export;

import java.util.Objects;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.triscale.analysis.overlay.ResidualSurface;
import org.triscale.analysis.result.ControlPoints;
import org.triscale.analysis.result.Operation;
import org.triscale.analysis.result.Solution;
import org.triscale.analysis.result.StoredNumbers;
import org.triscale.engine.Vector3;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Ellipsoid;

/**
 * The horizontal shift from source to target longitude and latitude that a distortion grid samples:
 * the model at the control points' mean height, plus the smooth surface of what that leaves at the
 * control points. The surface so also takes up the little that their true heights matter.
 */
final class HorizontalShift {
  private final Ellipsoid from;
  private final Ellipsoid to;
  private final Operation model;
  private final double height;
  private final ResidualSurface surface;
  private final Envelope extent = new Envelope();
  private final double modelRms;

  HorizontalShift(Solution solution) {
    from = solution.crs(Side.SOURCE).ellipsoid();
    to = solution.crs(Side.TARGET).ellipsoid();
    model = solution.operation(Side.SOURCE);
    ControlPoints control = solution.control();
    height = control.meanHeight();
    double middle = geodetic(from, control.area().centre())[0];
    int count = control.sources().size();
    double[] longitudes = new double[count];
    double[] latitudes = new double[count];
    Vector3[] residuals = new Vector3[count];
    double squares = 0;
    for (int i = 0; i < count; i++) {
      double[] place = geodetic(from, control.sources().get(i));
      longitudes[i] = middle + Math.IEEEremainder(place[0] - middle, 360);
      latitudes[i] = place[1];
      extent.expandToInclude(longitudes[i], latitudes[i]);
      double[] observed = geodetic(to, control.targets().get(i));
      residuals[i] = offset(modelled(place[0], place[1], height), observed);
      squares += Math.pow(offset(modelled(place[0], place[1], place[2]), observed).norm(), 2);
    }
    modelRms = Math.sqrt(squares / count);
    surface = ResidualSurface.of(longitudes, latitudes, residuals);
  }

  /** Returns the shift {east, north} in degrees at a source position. */
  double[] at(double longitude, double latitude) {
    double[] moved = modelled(longitude, latitude, height);
    Vector3 residual = surface.at(longitude, latitude);
    return new double[] {
      Math.IEEEremainder(moved[0] - longitude, 360)
          + Math.toDegrees(residual.x() / to.parallelRadius(moved[1])),
      moved[1] - latitude + Math.toDegrees(residual.y() / to.meridianRadius(moved[1]))
    };
  }

  /** Returns the length in metres of a small shift in degrees at a latitude. */
  double metres(double east, double north, double latitude) {
    return offset(new double[] {0, latitude}, new double[] {east, latitude + north}).norm();
  }

  /** Returns the control points' box in degrees; its longitudes run on past 180° if need be. */
  Envelope extent() {
    return extent.copy();
  }

  /** Leaves each control point out of the surface in turn. */
  ResidualSurface.Accuracy crossValidate() {
    return surface.crossValidate();
  }

  /** Returns the horizontal RMS in metres of the model alone at the control points. */
  double modelRms() {
    return modelRms;
  }

  /** Returns how far, in metres, the model moves a point sideways for 100 m more height. */
  double heightEffect() {
    Coordinate middle = Objects.requireNonNull(extent.centre());
    return offset(modelled(middle.x, middle.y, height), modelled(middle.x, middle.y, height + 100))
        .norm();
  }

  private double[] modelled(double longitude, double latitude, double atHeight) {
    return geodetic(
        to,
        model.moveGeocentric(
            StoredNumbers.vector(from.toGeocentric(longitude, latitude, atHeight), 0)));
  }

  private Vector3 offset(double[] start, double[] end) {
    return new Vector3(
        Math.toRadians(Math.IEEEremainder(end[0] - start[0], 360)) * to.parallelRadius(start[1]),
        Math.toRadians(end[1] - start[1]) * to.meridianRadius(start[1]),
        0);
  }

  private static double[] geodetic(Ellipsoid ellipsoid, Vector3 position) {
    return ellipsoid.toGeodetic(position.x(), position.y(), position.z());
  }
}
