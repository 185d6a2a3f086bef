package org.triscale.formats.spi;

/**
 * An attribute of the features in a layer.
 *
 * @param decimals the places that a {@link Type#REAL} shows in text and in a spreadsheet, or {@link
 *     #EXACT}. Other formats always hold the whole number.
 */
public record Field(String name, Type type, int decimals) {
  /** As many places as it takes to read the same number back. */
  public static final int EXACT = -1;

  /** What a field holds. Null is a missing value of any type, and so is NaN. */
  public enum Type {
    /** Text that names the feature. In a table it stands before the coordinates. */
    NAME,
    /** Any object, as its {@code toString()}. It stays text whatever it looks like. */
    TEXT,
    /** A {@link Number}, as a long. */
    INTEGER,
    /** A {@link Number}, as a double. */
    REAL,
    /** A {@link Boolean}. */
    BOOLEAN
  }

  /** The field that names each feature. */
  public static Field id(String name) {
    return new Field(name, Type.NAME, EXACT);
  }

  public static Field text(String name) {
    return new Field(name, Type.TEXT, EXACT);
  }

  public static Field integer(String name) {
    return new Field(name, Type.INTEGER, EXACT);
  }

  public static Field real(String name) {
    return new Field(name, Type.REAL, EXACT);
  }

  /** A number that tables show to {@code decimals} places. */
  public static Field real(String name, int decimals) {
    return new Field(name, Type.REAL, decimals);
  }

  public static Field bool(String name) {
    return new Field(name, Type.BOOLEAN, EXACT);
  }

  /** The field for values of a Java class: numbers and booleans as such, all else as text. */
  public static Field of(String name, Class<?> values) {
    if (values == Boolean.class) {
      return bool(name);
    } else if (values == Integer.class || values == Long.class || values == Short.class) {
      return integer(name);
    }
    return Number.class.isAssignableFrom(values) ? real(name) : text(name);
  }
}
