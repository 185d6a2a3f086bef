package org.triscale.formats.shapefile;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.triscale.formats.spi.Field;
import org.triscale.layers.support.Numbers;

/** One column of a dBASE table that is being written. Its values decide how wide it must be. */
final class DbaseColumn {
  /** The most bytes in a value. */
  static final int MAX_WIDTH = 254;

  /** Every double fits in so many characters, with an exponent if need be. */
  private static final int NUMBER_WIDTH = 24;

  private static final int MAX_DECIMALS = 15;
  private static final int NAME_BYTES = 10;
  private static final Pattern DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

  private final Field field;
  private final String name;
  private char type;
  private int longest = 1;
  private int wholeDigits = 1;
  private int decimals;

  /** A column whose name is cut to ten bytes, and differs from those that are taken. */
  DbaseColumn(Field field, Set<String> taken) {
    this.field = field;
    String wanted = field.name().isBlank() ? "field" : field.name().replace('\0', ' ').strip();
    String free = cut(wanted, NAME_BYTES).strip();
    for (int n = 2; !taken.add(free.toLowerCase(Locale.ROOT)); n++) {
      free = cut(wanted, NAME_BYTES - ("_" + n).length()) + "_" + n;
    }
    name = free;
    type =
        switch (field.type()) {
          case INTEGER, REAL -> 'N';
          case BOOLEAN -> 'L';
          case DATE -> 'D';
          default -> 'C';
        };
    decimals = field.type() == Field.Type.REAL ? Math.max(1, field.storage().decimals()) : 0;
  }

  /** The longest beginning of a text that has at most so many bytes of UTF-8. */
  static String cut(String text, int bytes) {
    byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
    if (utf8.length <= bytes) {
      return text;
    }
    int end = bytes;
    while ((utf8[end] & 0xc0) == 0x80) {
      end--;
    }
    return new String(utf8, 0, end, StandardCharsets.UTF_8);
  }

  Field field() {
    return field;
  }

  String name() {
    return name;
  }

  /** Whether the field is of dates, but some value is none. */
  boolean becameText() {
    return field.type() == Field.Type.DATE && type != 'D';
  }

  /** A value as text, of any length. */
  String text(Object value) {
    if (value instanceof Double number) {
      // Computed columns say how many decimals mean something; two more keep rounding out of sight.
      String plain =
          field.decimals() < 0
              ? Numbers.exact(number)
              : Numbers.fixed(number, field.decimals() + 2);
      return plain.length() > NUMBER_WIDTH ? Double.toString(number) : plain;
    } else if (value instanceof Boolean truth) {
      return truth ? "T" : "F";
    }
    return value.toString();
  }

  /** Makes room for a value. */
  void fit(String text) {
    longest = Math.max(longest, text.getBytes(StandardCharsets.UTF_8).length);
    if (type == 'D' && !DAY.matcher(text).matches()) {
      type = 'C';
    } else if (type == 'N' && !text.contains("E")) {
      int point = text.indexOf('.');
      wholeDigits = Math.max(wholeDigits, point < 0 ? text.length() : point);
      decimals = Math.max(decimals, point < 0 ? 0 : text.length() - point - 1);
    }
  }

  private int places() {
    return Math.min(decimals, MAX_DECIMALS);
  }

  int width() {
    int declared = Math.max(longest, Math.min(field.storage().width(), MAX_WIDTH));
    return switch (type) {
      case 'L' -> 1;
      case 'D' -> 8;
      case 'N' -> Math.max(declared, wholeDigits + (decimals == 0 ? 0 : 1 + places()));
      default -> declared;
    };
  }

  /** The 32 bytes that describe the column in the table's header. */
  byte[] descriptor() {
    byte[] bytes = Arrays.copyOf(name.getBytes(StandardCharsets.UTF_8), 32);
    bytes[11] = (byte) type;
    bytes[16] = (byte) width();
    bytes[17] = (byte) places();
    return bytes;
  }

  /** A value, or the lack of one if it is empty, at the column's full width. */
  byte[] cell(String text) {
    String value = text;
    if (type == 'D') {
      value = text.replace("-", "");
    } else if (type == 'L' && text.isEmpty()) {
      value = "?";
    } else if (type == 'N' && decimals > 0 && !text.isEmpty() && !text.contains("E")) {
      value = text.contains(".") ? text : text + ".";
      value += "0".repeat(Math.max(0, places() - (value.length() - value.indexOf('.') - 1)));
    }
    byte[] utf8 = value.getBytes(StandardCharsets.UTF_8);
    byte[] cell = new byte[width()];
    Arrays.fill(cell, (byte) ' ');
    System.arraycopy(utf8, 0, cell, type == 'N' ? cell.length - utf8.length : 0, utf8.length);
    return cell;
  }
}
