package org.triscale.formats.stations;

import java.util.List;

/**
 * One term of a station's motion beyond its velocity, from an EXTENDED row of a GAMIT file.
 *
 * @param start the decimal year at which the term begins, or at which a periodic one has phase 0
 * @param days the period, or the time constant of the decay
 * @param amplitudes in metres, for north, east and up in turn: one each for a decay, an offset and
 *     a yearly rate each for an offset, and those of the cosine and the sine for a period
 */
record ExtendedTerm(Type type, double start, double days, List<Double> amplitudes) {
  private static final double DAYS_IN_YEAR = 365.25;

  /** The kinds of term, by the words that name them in the file. */
  enum Type {
    OFFSET,
    PERIODIC,
    EXP,
    LOG;

    int amplitudeCount() {
      return this == OFFSET || this == PERIODIC ? 6 : 3;
    }
  }

  /** Whether this term, given later in a file, takes the place of another. */
  boolean replaces(ExtendedTerm other) {
    return type == other.type && start == other.start && days == other.days;
  }

  /** The displacement in metres at a decimal year. */
  double[] eastNorthUp(double year) {
    return new double[] {along(1, year), along(0, year), along(2, year)};
  }

  private double along(int direction, double year) {
    double years = year - start;
    if (years < 0 && type != Type.PERIODIC) {
      return 0;
    }
    double elapsed = years * DAYS_IN_YEAR / days;
    return switch (type) {
      case OFFSET -> amplitudes.get(2 * direction) + amplitudes.get(2 * direction + 1) * years;
      case PERIODIC ->
          amplitudes.get(2 * direction) * Math.cos(2 * Math.PI * elapsed)
              + amplitudes.get(2 * direction + 1) * Math.sin(2 * Math.PI * elapsed);
      case EXP -> amplitudes.get(direction) * (1 - Math.exp(-elapsed));
      case LOG -> amplitudes.get(direction) * Math.log1p(elapsed);
    };
  }
}
