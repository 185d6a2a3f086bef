package org.triscale.engine.distortion;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.triscale.engine.CommonPoints;
import org.triscale.engine.Frame;
import org.triscale.engine.ModelKind;
import org.triscale.engine.ScaleTest;
import org.triscale.engine.TestResult;
import org.triscale.engine.Vector3;

/** A made-up network of 500 km, whose distortion is a sum of waves and so is known everywhere. */
final class MadeUp {
  static final double NOISE = 0.02;
  private static final int WAVES = 40;

  final Random random;
  final List<Vector3> source = new ArrayList<>();
  final List<Vector3> target = new ArrayList<>();

  private final Vector3[][] waves = new Vector3[3][WAVES];
  private final double signal;
  private final double scaleX;

  /** The signal is in metres, and the X scale is this many ppm above the others. */
  MadeUp(long seed, int count, double signal, double heightNoise, double scaleX) {
    random = new Random(seed);
    this.signal = signal;
    this.scaleX = scaleX;
    for (Vector3[] own : waves) {
      for (int k = 0; k < WAVES; k++) {
        own[k] = gaussian(1).times(1 / 100e3);
      }
    }
    for (int i = 0; i < count; i++) {
      Vector3 place = place();
      source.add(place);
      target.add(truth(place).plus(fromLocal(place, gaussian(heightNoise / NOISE).times(NOISE))));
    }
  }

  Vector3 place() {
    double lon = Math.toRadians(random.nextDouble(109.5, 114.5));
    double lat = Math.toRadians(random.nextDouble(30.5, 35.5));
    return new Vector3(Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat))
        .times(6_372_000 + random.nextDouble(900));
  }

  Vector3 truth(Vector3 place) {
    double[] distortion = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      for (int k = 0; k < WAVES; k++) {
        distortion[axis] += signal * Math.sqrt(2.0 / WAVES) * Math.cos(waves[axis][k].dot(place));
      }
    }
    return place
        .times(1 + 5e-6)
        .plus(new Vector3(16 + scaleX * 1e-6 * place.x(), -154, -82))
        .plus(fromLocal(place, new Vector3(distortion[0], distortion[1], distortion[2])));
  }

  /** Moves a point's target along east, north and up. */
  void spoil(int point, Vector3 blunder) {
    target.set(point, target.get(point).plus(fromLocal(source.get(point), blunder)));
  }

  CommonPoints points() {
    return CommonPoints.of(source, target);
  }

  ScaleTest.Result test() {
    return ScaleTest.atLevel(0.1).run(points());
  }

  static Confirmation<ModelKind> confirm(TestResult result) {
    return Confirmations.of(result, null, null, () -> {});
  }

  private Vector3 gaussian(double third) {
    return new Vector3(random.nextGaussian(), random.nextGaussian(), third * random.nextGaussian());
  }

  private static Vector3 fromLocal(Vector3 place, Vector3 local) {
    return Frame.GEOCENTRIC.eastNorthUp(place).transpose().times(local);
  }
}
