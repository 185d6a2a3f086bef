package org.triscale.layers.crs.definition;

/**
 * A unit of length or of angle.
 *
 * @param name the English name, as in the EPSG dataset
 * @param factor the size of the unit: in metres for a length, in degrees for an angle
 */
public record UnitOfMeasure(String name, double factor) {
  public static final UnitOfMeasure METRE = new UnitOfMeasure("metre", 1);
  public static final UnitOfMeasure FOOT = new UnitOfMeasure("foot", 0.3048);
  public static final UnitOfMeasure US_SURVEY_FOOT =
      new UnitOfMeasure("US survey foot", 1200.0 / 3937);
  public static final UnitOfMeasure DEGREE = new UnitOfMeasure("degree", 1);
  public static final UnitOfMeasure GRAD = new UnitOfMeasure("grad", 0.9);

  /** WKT writers round factors to eight digits or more; distinct units differ in the seventh. */
  private static final double SAME_FACTOR = 2e-8;

  /** Returns the unit of this many metres, exact where the factor is a well-known one, rounded. */
  public static UnitOfMeasure ofLength(String name, double metres) {
    return snap(new UnitOfMeasure(name, metres), METRE, FOOT, US_SURVEY_FOOT);
  }

  /** Returns the unit of this many radians, exact where the factor is a well-known one, rounded. */
  public static UnitOfMeasure ofAngle(String name, double radians) {
    return snap(new UnitOfMeasure(name, Math.toDegrees(radians)), DEGREE, GRAD);
  }

  private static UnitOfMeasure snap(UnitOfMeasure unit, UnitOfMeasure... known) {
    for (UnitOfMeasure candidate : known) {
      if (Math.abs(unit.factor / candidate.factor - 1) < SAME_FACTOR) {
        return candidate;
      }
    }
    return unit;
  }
}
