package org.triscale.layers.crs.projection;

import java.util.Arrays;

/**
 * Inverts a projection's forward formulas by Newton's method. Published inverse series miss by
 * millimetres, so a point sent there and back would not return. There is no answer where the
 * iteration does not settle.
 */
final class NewtonInverse {
  /** A tenth of a micrometre, some dozens of times the rounding of a coordinate. */
  private static final double TOLERANCE = 1e-7;

  /** What is still accepted where the formulas' own rounding exceeds the tolerance: 2 µm. */
  private static final double ACCEPTABLE = 2e-6;

  /** The step for derivatives in degrees, about a metre. */
  private static final double STEP = 1e-5;

  private static final int MAX_ROUNDS = 10;

  private NewtonInverse() {}

  /** Improves a guess {longitude, latitude} until it projects to (x, y), or sets it to NaN. */
  static void solve(Projection projection, double x, double y, double[] guess) {
    for (int round = 0; round <= MAX_ROUNDS && Math.abs(guess[1]) <= 90; round++) {
      double[] here = image(projection, guess[0], guess[1]);
      double dx = x - here[0];
      double dy = y - here[1];
      if (Math.abs(dx) + Math.abs(dy) < (round < MAX_ROUNDS ? TOLERANCE : ACCEPTABLE)) {
        return;
      }
      double stepEast = -Math.copySign(STEP, guess[0]);
      double stepNorth = -Math.copySign(STEP, guess[1]);
      double[] east = image(projection, guess[0] + stepEast, guess[1]);
      double[] north = image(projection, guess[0], guess[1] + stepNorth);
      double xe = east[0] - here[0];
      double ye = east[1] - here[1];
      double xn = north[0] - here[0];
      double yn = north[1] - here[1];
      double determinant = xe * yn - xn * ye;
      guess[0] += stepEast * (dx * yn - dy * xn) / determinant;
      guess[1] += stepNorth * (dy * xe - dx * ye) / determinant;
    }
    Arrays.fill(guess, Double.NaN);
  }

  private static double[] image(Projection projection, double longitude, double latitude) {
    double[] point = {longitude, latitude};
    projection.forward(point);
    return point;
  }
}
