package org.triscale.formats.stations;

import java.time.Year;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times as SINEX and SSC files write them: year, day of the year and second of the day. */
final class Epochs {
  static final Pattern TIME = Pattern.compile("(\\d{4}|\\d\\d):(\\d{3}):(\\d{5})");

  /** SINEX reads 50 as 2050 and 51 as 1951. */
  private static final int LAST_OF_THIS_CENTURY = 50;

  private static final double DAY = 86_400;

  private Epochs() {}

  /**
   * The decimal year, or {@code open} for 00:000:00000, which stands for no time at all.
   *
   * @throws NumberFormatException if the text is no time
   */
  static double year(String text, double open) {
    Matcher time = TIME.matcher(text);
    if (!time.matches()) {
      throw new NumberFormatException(text);
    }
    int year = Integer.parseInt(time.group(1));
    int day = Integer.parseInt(time.group(2));
    int second = Integer.parseInt(time.group(3));
    if (day > 366 || second > DAY) {
      throw new NumberFormatException(text);
    } else if (year == 0 && day == 0 && second == 0) {
      return open;
    }
    if (year < 100) {
      year += year <= LAST_OF_THIS_CENTURY ? 2000 : 1900;
    }
    // Day 0 is used for the start of a year, as in 30:000:00000.
    return year + (Math.max(day - 1, 0) + second / DAY) / Year.of(year).length();
  }
}
