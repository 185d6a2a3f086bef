package org.triscale.analysis.apply;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.spi.Blob;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.JsonValue;

/**
 * Finds the type that holds every value of one column, which a writer must know before the first.
 */
final class ColumnSurvey {
  /** Numbers as a program writes them. "007" and "+86" are codes, and stay text. */
  private static final Pattern NUMBER =
      Pattern.compile("(?!-0$)-?(?:0|[1-9]\\d*+)(?:[.,](\\d++))?");

  private static final Pattern DATE =
      Pattern.compile("\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])");
  private static final Pattern DATE_TIME =
      Pattern.compile(DATE + "T\\d\\d:\\d\\d(:\\d\\d(\\.\\d{1,9})?)?(Z|[-+]\\d\\d:\\d\\d)?");

  /** A double holds every number of this many digits. */
  private static final int EXACT_DIGITS = 15;

  private static final long LARGEST_EXACT = 1L << 53;

  private final String name;
  private final @Nullable Field declared;
  private final @Nullable Character decimalMark;
  private final Set<Class<?>> classes = new HashSet<>();
  private final Set<Integer> decimals = new HashSet<>();
  private boolean numbers = true;
  private boolean trailingZeros;
  private boolean dates = true;
  private boolean times = true;
  private boolean exactAsDouble = true;
  private int width;

  /**
   * Starts a column.
   *
   * @param declared the type that the file declares; null if the values must tell
   * @param decimalMark that of a text file, in which a number differs from text only by its looks;
   *     null for a file with types
   */
  ColumnSurvey(String name, @Nullable Field declared, @Nullable Character decimalMark) {
    this.name = name;
    this.declared = declared;
    this.decimalMark = decimalMark;
  }

  void add(@Nullable Object value) {
    if (value == null) {
      return;
    }
    classes.add(value.getClass());
    if (value instanceof Long whole) {
      exactAsDouble &= whole >= -LARGEST_EXACT && whole <= LARGEST_EXACT;
    } else if (value instanceof Blob blob) {
      width = Math.max(width, 2 * blob.bytes().length);
    } else if (value instanceof String || value instanceof JsonValue) {
      String text = value.toString();
      width = Math.max(width, text.getBytes(StandardCharsets.UTF_8).length);
      dates = dates && DATE.matcher(text).matches();
      times = times && (DATE_TIME.matcher(text).matches() || DATE.matcher(text).matches());
      numbers = numbers && decimalMark != null && isNumber(text, decimalMark);
    }
  }

  private boolean isNumber(String text, char mark) {
    Matcher number = NUMBER.matcher(text);
    if (text.length() > EXACT_DIGITS
        || !number.matches()
        || text.indexOf(mark == '.' ? ',' : '.') >= 0) {
      return false;
    }
    String fraction = number.group(1);
    decimals.add(fraction == null ? 0 : fraction.length());
    trailingZeros |= fraction != null && fraction.endsWith("0");
    // Lots 12.1 and 12.10 differ, so a column that varies its zeros holds no numbers.
    return !trailingZeros || decimals.size() == 1;
  }

  /** The field that holds all the values that were added. */
  Field field() {
    Field.Type found = found();
    if (declared == null || declared.type() == Field.Type.MIXED) {
      int places =
          found == Field.Type.REAL && decimals.size() == 1
              ? decimals.iterator().next()
              : Field.EXACT;
      return new Field(name, found, places, new Field.Storage("", width, places));
    }
    Field.Storage own = declared.storage();
    boolean holds =
        classes.isEmpty()
            || switch (declared.type()) {
              case TEXT, DATE, DATE_TIME -> classes.equals(Set.of(String.class));
              case REAL ->
                  found == Field.Type.REAL || (found == Field.Type.INTEGER && exactAsDouble);
              default -> found == declared.type();
            };
    return new Field(
        name,
        holds ? declared.type() : found,
        Field.EXACT,
        new Field.Storage(own.sql(), Math.max(own.width(), width), own.decimals()));
  }

  private Field.Type found() {
    if (classes.isEmpty()) {
      return Field.Type.TEXT;
    } else if (classes.equals(Set.of(String.class))) {
      return typeOfTexts();
    } else if (classes.equals(Set.of(Long.class))) {
      return Field.Type.INTEGER;
    } else if (exactAsDouble && Set.of(Long.class, Double.class).containsAll(classes)) {
      return Field.Type.REAL;
    } else if (classes.equals(Set.of(Boolean.class))) {
      return Field.Type.BOOLEAN;
    }
    return classes.equals(Set.of(Blob.class)) ? Field.Type.BINARY : Field.Type.MIXED;
  }

  private Field.Type typeOfTexts() {
    if (numbers) {
      return decimals.equals(Set.of(0)) ? Field.Type.INTEGER : Field.Type.REAL;
    } else if (dates) {
      return Field.Type.DATE;
    }
    return times ? Field.Type.DATE_TIME : Field.Type.TEXT;
  }

  /** A value as the field needs it: a number in a text file becomes a number. */
  static @Nullable Object convert(Field field, @Nullable Object value) {
    if (value instanceof String text && field.type() == Field.Type.INTEGER) {
      return Long.valueOf(text);
    } else if (value instanceof String text && field.type() == Field.Type.REAL) {
      return Double.valueOf(text.replace(',', '.'));
    }
    return value;
  }
}
