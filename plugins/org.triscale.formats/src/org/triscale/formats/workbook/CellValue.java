package org.triscale.formats.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A cell's value as its author sees it, where that differs from what is stored. */
final class CellValue {
  /**
   * Excel keeps 15 digits but stores 17, so 20.2 is in the file as 20.199999999999999. As a packed
   * angle that would have 99 seconds.
   */
  private static final MathContext EXCEL = new MathContext(15, RoundingMode.HALF_EVEN);

  /** The serial number of the year 10000, which no date reaches. */
  private static final double END_OF_DATES = 2_958_466;

  /** The parts of a number format that are not placeholders: text, colours and escapes. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].");

  private static final int ELAPSED_HOURS = 46;

  /** A character that XML cannot hold, as Excel writes it: _x000D_ is a carriage return. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** The number formats of one workbook, by the index of a cell's style. */
  static final class Styles {
    final Map<Integer, String> codes = new HashMap<>();
    final List<Integer> formats = new ArrayList<>();

    /** Whether days count from 1904, as on old Macintoshes. */
    boolean from1904;
  }

  private CellValue() {}

  /** A text; null if it is blank. */
  static @Nullable String text(String text) {
    return text.isBlank() ? null : text;
  }

  /** A text of an xlsx file, with its escapes undone. */
  static String unescaped(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1), 16))));
  }

  /** A date, time or duration that is stored in ISO 8601, as it would be if stored as a number. */
  static String isoDate(String text) {
    if (text.matches("-?PT[\\d.HMS]+")) {
      return sexagesimal(Duration.parse(text).toNanos() / 3600e9);
    }
    return text.replaceFirst("T00:00:00(\\.0+)?Z?$", "");
  }

  /** A number as a Long or a Double, or as text where its format makes it a date, angle or name. */
  static Object number(double stored, int style, Styles styles) {
    if (!Double.isFinite(stored)) {
      return Double.toString(stored);
    }
    double value =
        stored == Math.rint(stored) ? stored : new BigDecimal(stored).round(EXCEL).doubleValue();
    int id = style >= 0 && style < styles.formats.size() ? styles.formats.get(style) : 0;
    String format = styles.codes.getOrDefault(id, "");
    if (id != 0 && Math.abs(value) < END_OF_DATES) {
      if (id == ELAPSED_HOURS || format.toLowerCase(Locale.ROOT).contains("[h")) {
        return sexagesimal(value * 24);
      } else if (value >= 0 && isDate(id, format)) {
        return date(value, styles.from1904);
      }
    }
    if (value != Math.rint(value) || Math.abs(value) >= 1e15) {
      return value;
    }
    String digits = Long.toString((long) value);
    if (value >= 0 && format.length() > digits.length() && format.matches("0+")) {
      return "0".repeat(format.length() - digits.length()) + digits;
    }
    return (long) value;
  }

  /** Day 60 is 29 February 1900, which Excel counts although there was none. */
  private static String date(double days, boolean from1904) {
    LocalDate start =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 60 ? 31 : 30);
    LocalDateTime time =
        start.atStartOfDay().plus(Duration.ofMillis(Math.round(days * 86_400_000)));
    if (days < 1) {
      return time.toLocalTime().toString();
    }
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : time.toString();
  }

  /** Formats 14 to 22 are the standard's dates and times; East Asian editions add 27-36, 50-58. */
  private static boolean isDate(int id, String format) {
    if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
      return true;
    }
    String placeholders = LITERAL.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
    return placeholders.contains("yy")
        || placeholders.contains("dd")
        || placeholders.contains("h:mm");
  }

  /**
   * Excel has no angles, so surveyors enter them as elapsed time and format the hours as degrees.
   * What is stored is then a twenty-fourth of the angle.
   */
  private static String sexagesimal(double degrees) {
    long microseconds = Math.round(Math.abs(degrees) * 3600e6);
    BigDecimal seconds = BigDecimal.valueOf(microseconds % 60_000_000, 6).stripTrailingZeros();
    long minutes = microseconds / 60_000_000;
    String sign = degrees < 0 ? "-" : "";
    return sign + minutes / 60 + "°" + minutes % 60 + "′" + seconds.toPlainString() + "″";
  }
}
