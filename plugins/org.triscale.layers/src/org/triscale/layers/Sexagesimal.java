package org.triscale.layers;

import org.triscale.layers.ReadOptions.Angles;

/** The degrees, minutes and seconds that are packed into the digits of one number, without sign. */
record Sexagesimal(long degrees, double minutes, double seconds) {
  /** With twelve decimals of dd.mmss the digits stay below 2⁵³, and resolve 0.3 µm. */
  private static final long DEGREE = 1_000_000_000_000L;

  private static final long MINUTE = DEGREE / 100;
  private static final long SECOND = MINUTE / 100;

  /**
   * Takes a number apart. Its digits are recovered first, since 20.2 is 20.199999… as a double,
   * which would read as 19′99.99″.
   */
  static Sexagesimal of(Angles notation, double written) {
    long digits = Math.round(Math.abs(written) * ((double) DEGREE / oneDegree(notation)));
    long degrees = digits / DEGREE;
    if (notation == Angles.DDMM) {
      return new Sexagesimal(degrees, (double) (digits % DEGREE) / MINUTE, 0);
    }
    long minutes = digits % DEGREE / MINUTE;
    return new Sexagesimal(degrees, (double) minutes, (double) (digits % MINUTE) / SECOND);
  }

  /** The number that stands for one degree. */
  private static int oneDegree(Angles notation) {
    return switch (notation) {
      case DEGREES, PACKED -> 1;
      case DDMM -> 100;
      case DDMMSS -> 10_000;
    };
  }

  /** Packs an angle into a number with so many decimals. */
  static double encode(Angles notation, double angle, int decimals) {
    double perDegree = notation == Angles.DDMM ? 60 : 3600;
    double steps = Math.pow(10, notation == Angles.PACKED ? Math.max(0, decimals - 4) : decimals);
    double smallest = Math.rint(Math.abs(angle) * perDegree * steps) / steps;
    double degrees = Math.floor(smallest / perDegree);
    double rest = smallest - degrees * perDegree;
    if (notation == Angles.DDMM) {
      return Math.copySign(100 * degrees + rest, angle);
    }
    double minutes = Math.floor(rest / 60);
    double packed = 10_000 * degrees + 100 * minutes + (rest - 60 * minutes);
    return Math.copySign(notation == Angles.PACKED ? packed / 10_000 : packed, angle);
  }

  boolean isValid() {
    return minutes < 60 && seconds < 60 && inDegrees() <= 360;
  }

  double inDegrees() {
    return (degrees * 3600.0 + minutes * 60 + seconds) / 3600;
  }
}
