package org.triscale.formats.common;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the ways in which files write an epoch into decimal years. */
public final class DecimalYears {
  /** Year, day of the year and, except in the ITRF2000, second of the day. */
  private static final Pattern SINEX = Pattern.compile("(\\d{4}|\\d\\d):(\\d{3})(?::(\\d{5}))?");

  private static final Pattern DATE =
      Pattern.compile(
          "(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)(?:(?:T| +)(\\d\\d?):(\\d\\d)[\\d:.]*Z?)?");
  private static final Pattern YEAR = Pattern.compile("\\d{4}([.,]\\d*)?");

  /** SINEX reads 50 as 2050 and 51 as 1951. */
  private static final int LAST_OF_THIS_CENTURY = 50;

  private static final double DAY = 86_400;

  private DecimalYears() {}

  /** Reads 2010.5, 2010-07-02 with or without a time, or 10:183:43200; anything else is NaN. */
  public static double parse(String text) {
    if (YEAR.matcher(text).matches()) {
      double year = Double.parseDouble(text.replace(',', '.'));
      return isPlausible(year) ? year : Double.NaN;
    }
    try {
      Matcher date = DATE.matcher(text);
      if (!date.matches()) {
        return ofSinex(text, Double.NaN);
      }
      LocalDate day = LocalDate.of(whole(date, 1), whole(date, 2), whole(date, 3));
      return of(day.atTime(LocalTime.of(whole(date, 4), whole(date, 5))));
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  /**
   * Reads a time as SINEX and SSC files write it.
   *
   * @param open the answer for 00:000:00000, which stands for no time at all
   * @throws DateTimeException if the text is no such time
   */
  public static double ofSinex(String text, double open) {
    Matcher time = SINEX.matcher(text);
    if (!time.matches() || whole(time, 2) > 366 || whole(time, 3) > DAY) {
      throw new DateTimeException(text);
    } else if (whole(time, 1) + whole(time, 2) + whole(time, 3) == 0) {
      return open;
    }
    // Day 0 is used for the start of a year, as in 30:000:00000.
    return of(fullYear(whole(time, 1)), Math.max(whole(time, 2), 1), whole(time, 3));
  }

  /** The decimal year of a time. */
  public static double of(LocalDateTime time) {
    return of(time.getYear(), time.getDayOfYear(), time.toLocalTime().toSecondOfDay());
  }

  private static double of(int year, int day, int second) {
    return year + (day - 1 + second / DAY) / Year.of(year).length();
  }

  /** Gives a year of two digits its century. */
  public static int fullYear(int year) {
    if (year >= 100) {
      return year;
    }
    return year + (year <= LAST_OF_THIS_CENTURY ? 2000 : 1900);
  }

  /** Whether a number can be the epoch of a survey. */
  public static boolean isPlausible(double year) {
    return year >= 1900 && year <= 2200;
  }

  private static int whole(Matcher match, int group) {
    return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
  }
}
