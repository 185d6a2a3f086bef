package org.triscale.engine.distortion;

/** How the correlation of the distortion falls with t, the distance divided by the range. */
public enum Shape {
  /** No distortion: the errors are independent. */
  WHITE("white"),
  /** A rough distortion, exp(-t). */
  EXPONENTIAL("exponential"),
  /** A smooth one: Matérn's function of order 3/2, (1 + √3·t)·exp(-√3·t). */
  MATERN("matern"),
  /** A very smooth one, exp(-t²). */
  GAUSSIAN("gaussian");

  private static final double ROOT_3 = 1.7320508075688772;

  private final String id;

  Shape(String id) {
    this.id = id;
  }

  /** Returns the name used in files. */
  public String id() {
    return id;
  }

  double correlation(double t) {
    if (this == MATERN) {
      return (1 + ROOT_3 * t) * Math.exp(-ROOT_3 * t);
    }
    if (this == WHITE) {
      return 0;
    }
    return Math.exp(this == GAUSSIAN ? -t * t : -t);
  }

  /** The derivative of the correlation by the logarithm of the range. */
  double byLogRange(double t) {
    if (this == MATERN) {
      return 3 * t * t * Math.exp(-ROOT_3 * t);
    }
    return (this == GAUSSIAN ? 2 * t * t : t) * correlation(t);
  }
}
