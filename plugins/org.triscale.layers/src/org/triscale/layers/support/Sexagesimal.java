package org.triscale.layers.support;

/** Converts degrees, minutes and seconds to decimal degrees. */
public final class Sexagesimal {
  private Sexagesimal() {}

  /**
   * The degrees of dd.mmss; NaN where minutes or seconds reach 60.
   *
   * <p>The digits are recovered first, since 20.2 is 20.199999… as a double, which would read as
   * 19′99.99″. Twelve decimals times 360 stay below 2⁵³, so that is exact; it resolves 0.3 µm.
   */
  public static double unpack(double packed) {
    long digits = Math.round(Math.abs(packed) * 1e12);
    long minutes = digits / 10_000_000_000L % 100;
    double seconds = (digits % 10_000_000_000L) / 1e8;
    if (!(Math.abs(packed) <= 360) || minutes >= 60 || seconds >= 60) {
      return Double.NaN;
    }
    long degrees = digits / 1_000_000_000_000L;
    return Math.copySign(join((double) degrees, (double) minutes, seconds), packed);
  }

  public static double join(double degrees, double minutes, double seconds) {
    return (degrees * 3600 + minutes * 60 + seconds) / 3600;
  }
}
