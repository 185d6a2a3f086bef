package org.triscale.engine;

import java.util.BitSet;
import java.util.Random;

/** Made-up points on a site 8 km across, turned by 35° into a national grid. */
final class Site {
  static final double NOISE = 0.004;
  static final PlaneTest TEST = PlaneTest.atLevel(0.1);

  private Site() {}

  /** A strain that belongs to a model and to no simpler one. */
  static Matrix3 strain(PlaneModel model) {
    return switch (model) {
      case ZERO -> Matrix3.IDENTITY;
      case SINGLE -> Matrix3.diagonal(1 + 30e-6, 1 + 30e-6, 1);
      case TWO -> Matrix3.diagonal(1 + 30e-6, 1 + 10e-6, 1);
      case AFFINE -> Matrix3.symmetric(1 + 30e-6, 8e-6, 0, 1 + 10e-6, 0, 1);
    };
  }

  static Network of(Random random, int count, PlaneModel model) {
    return of(
        random, count, Network.rotation(0, 0, Math.toRadians(35)).times(strain(model)), NOISE);
  }

  static Network of(Random random, int count, Matrix3 matrix, double noise) {
    Network network = Network.box(random, count, 50);
    network.source.replaceAll(p -> new Vector3(20_000 + 80 * p.x(), 50_000 + 80 * p.y(), p.z()));
    for (int i = 0; i < count; i++) {
      network.target.set(
          i,
          matrix
              .times(network.source.get(i))
              .plus(new Vector3(478_000, 3_452_000, 0))
              .plus(Network.gaussian(random).times(noise)));
    }
    return network;
  }

  static BitSet range(int from, int to) {
    BitSet set = new BitSet();
    set.set(from, to);
    return set;
  }
}
