package org.triscale.formats.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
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

  private CellValue() {}

  /** A String, Long, Double or Boolean; null for an empty cell. */
  static @Nullable Object of(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return number(cell, number.round(EXCEL).stripTrailingZeros());
    } else if (value instanceof Boolean) {
      return value;
    }
    String text = value == null ? cell.getRawValue() : value.toString();
    if (value == null && cell.getFormula() != null && (text == null || text.isEmpty())) {
      // A formula that was never calculated must not pass for an empty cell.
      return text == null ? "=" + cell.getFormula() : null;
    }
    return text == null || text.isBlank() ? null : text;
  }

  private static Object number(Cell cell, BigDecimal number) {
    double value = number.doubleValue();
    if (!Double.isFinite(value)) {
      return cell.getRawValue();
    }
    String format = cell.getDataFormatString() == null ? "" : cell.getDataFormatString();
    int id = cell.getDataFormatId() == null ? 0 : cell.getDataFormatId();
    if (id != 0 && Math.abs(value) < END_OF_DATES) {
      if (id == ELAPSED_HOURS || format.toLowerCase(Locale.ROOT).contains("[h")) {
        return sexagesimal(value * 24);
      } else if (value >= 0 && isDate(id, format)) {
        LocalDateTime time = cell.asDate();
        boolean midnight = time.toLocalTime().equals(LocalTime.MIDNIGHT);
        return midnight ? time.toLocalDate().toString() : time.toString();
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

  /** Formats 14 to 22 are the standard's dates and times; East Asian editions add 27-36, 50-58. */
  private static boolean isDate(int id, String format) {
    if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
      return true;
    }
    String placeholders = LITERAL.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
    return placeholders.contains("yy") || placeholders.contains("dd");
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
