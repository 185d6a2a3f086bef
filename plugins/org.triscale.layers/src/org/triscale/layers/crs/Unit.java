package org.triscale.layers.crs;

import org.triscale.layers.crs.definition.UnitOfMeasure;

/**
 * A unit of length or of angle.
 *
 * @param name the English name, as in the EPSG dataset
 * @param factor the size of the unit: in metres for a length, in degrees for an angle
 */
public record Unit(String name, double factor) {
  /** The metre. */
  public static final Unit METRE = of(UnitOfMeasure.METRE);

  /** The international foot. */
  public static final Unit FOOT = of(UnitOfMeasure.FOOT);

  /** The US survey foot, 2 ppm longer than the international one. */
  public static final Unit US_SURVEY_FOOT = of(UnitOfMeasure.US_SURVEY_FOOT);

  /** The degree. */
  public static final Unit DEGREE = of(UnitOfMeasure.DEGREE);

  /** The grad or gon, 400 to the circle. */
  public static final Unit GRAD = of(UnitOfMeasure.GRAD);

  static Unit of(UnitOfMeasure unit) {
    return new Unit(unit.name(), unit.factor());
  }
}
