package org.triscale.formats.columns;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.support.Texts;

/**
 * An angle written with symbols, separators or a hemisphere: 31°11′18.3″N, S 33 52 07, -0:30:00,
 * 31d11'18.3", 北纬31度11分18.3秒, 31°11.305′ or 31.188N.
 *
 * @param value negative to the south and west
 * @param inDegrees whether symbols or separators fix the unit; else the value is a bare number
 * @param hemisphere N, S, E or W; 0 where the text has none
 */
public record AngleText(double value, boolean inDegrees, char hemisphere) {
  private static final String[] HEMISPHERES = {
    "北纬", "N", "南纬", "S", "东经", "E", "西经", "W", "north", "N", "south", "S", "east", "E", "west",
    "W", "n", "N", "s", "S", "e", "E", "w", "W", "o", "E"
  };

  /** What may follow degrees, minutes and seconds, once {@link #plain} has unified the symbols. */
  private static final String[] MARKS = {"|°|d|deg|", "|'|m|min|", "|\"|''|s|sec|"};

  static double join(double degrees, double minutes, double seconds) {
    return (degrees * 3600 + minutes * 60 + seconds) / 3600;
  }

  /** The hemisphere that a whole cell names, as N, S, E or W; else 0. */
  static char hemisphere(String cell) {
    for (int i = 0; i < HEMISPHERES.length; i += 2) {
      if (cell.equalsIgnoreCase(HEMISPHERES[i])) {
        return HEMISPHERES[i + 1].charAt(0);
      }
    }
    return 0;
  }

  /** The angle; null if the text is none, or its minutes or seconds reach 60. */
  static @Nullable AngleText parse(String cell) {
    if (cell.length() > 60) {
      return null;
    }
    String text = plain(cell);
    char hemisphere = 0;
    // In 31d11m18s the last letter is a unit.
    boolean lettered =
        text.indexOf('m') > 0
            && cell.endsWith("s")
            && Character.isDigit(text.charAt(text.length() - 2));
    for (int i = 0; i < HEMISPHERES.length && hemisphere == 0; i += 2) {
      String word = HEMISPHERES[i];
      if (text.startsWith(word) || (!lettered && text.endsWith(word))) {
        hemisphere = HEMISPHERES[i + 1].charAt(0);
        text =
            text.startsWith(word)
                ? text.substring(word.length())
                : text.substring(0, text.length() - word.length());
      }
    }
    text = text.strip();
    boolean minus = text.startsWith("-");
    if (minus || text.startsWith("+")) {
      text = text.substring(1).strip();
    }
    // A minus beside N or E contradicts it; beside S or W it only repeats it.
    if (minus && (hemisphere == 'N' || hemisphere == 'E')) {
      return null;
    }
    return parts(text, minus || hemisphere == 'S' || hemisphere == 'W' ? -1 : 1, hemisphere);
  }

  private static @Nullable AngleText parts(String text, int sign, char hemisphere) {
    double[] parts = new double[3];
    int count = 0;
    int at = 0;
    boolean marked = false;
    while (at < text.length()) {
      int end = at;
      while (end < text.length() && isNumeric(text.charAt(end))) {
        end++;
      }
      int next = end;
      while (next < text.length() && !isNumeric(text.charAt(next))) {
        next++;
      }
      String mark = text.substring(end, next).strip();
      String digits = text.substring(at, end);
      boolean last = next == text.length();
      if (count == 3 || (!last && digits.contains("."))) {
        return null;
      }
      boolean separator = mark.isEmpty() || (!last && (mark.equals(":") || mark.equals("-")));
      parts[count] = NumberStyle.plain(digits);
      // A lone number beside a hemisphere may be ddmm.mm or ddmmss.s.
      boolean lone = hemisphere != 0 && last && separator && digits.contains(".");
      double mostDegrees = lone ? 3_600_000 : 400;
      if (!(parts[count] < (count == 0 ? mostDegrees : 60))
          || !(separator || MARKS[count].contains("|" + mark + "|"))) {
        return null;
      }
      marked |= !separator;
      count++;
      at = next;
    }
    if (count == 0) {
      return null;
    }
    double value = count == 1 ? parts[0] : join(parts[0], parts[1], parts[2]);
    return new AngleText(sign * value, marked || count > 1, hemisphere);
  }

  private static boolean isNumeric(char c) {
    return (c >= '0' && c <= '9') || c == '.';
  }

  private static String plain(String cell) {
    StringBuilder text = new StringBuilder(cell.length());

    for (int i = 0; i < cell.length(); i++) {
      char c =
          switch (cell.charAt(i)) {
            case '°', 'º', '˚', '度' -> '°';
            case '′', '’', '‘', '´', '`', 'ʹ', 'ʼ', '分' -> '\'';
            case '″', '”', '“', 'ʺ', '〃', '秒' -> '"';
            case '−', '–' -> '-';
            case ',' -> '.';
            default -> cell.charAt(i);
          };

      text.append(c);
    }
    return Texts.narrow(text.toString()).toLowerCase(Locale.ROOT);
  }
}
