package org.triscale.formats.spi;

/**
 * An attribute of the features in a layer.
 *
 * @param decimals the places that a {@link Type#REAL} shows in text and in a spreadsheet, or {@link
 *     #EXACT}. Other formats always hold the whole number.
 * @param storage how much room the values take, and how the input declared them
 */
public record Field(String name, Type type, int decimals, Storage storage) {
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
    BOOLEAN,
    /** A day as ISO 8601 text, such as "2024-03-01". */
    DATE,
    /** A day and a time as ISO 8601 text, with or without a time zone. */
    DATE_TIME,
    /** A {@link Blob}. */
    BINARY,
    /** Values of several types, or nested ones ({@link JsonValue}), each of which keeps its own. */
    MIXED
  }

  /**
   * What a format with declared columns needs to know of a field.
   *
   * @param sql the column's declaration in a GeoPackage, such as "TEXT(20) NOT NULL"; empty if the
   *     type alone should decide
   * @param width the declared width, or the UTF-8 bytes of the longest text if that is more; 0 if
   *     unknown
   * @param decimals the declared decimal places, or {@link #EXACT}
   */
  public record Storage(String sql, int width, int decimals) {
    /** Nothing is declared or measured. */
    public static final Storage UNKNOWN = new Storage("", 0, EXACT);
  }

  /** A field whose storage is left to the format. */
  public Field(String name, Type type, int decimals) {
    this(name, type, decimals, Storage.UNKNOWN);
  }

  /** This field under another name. */
  public Field named(String other) {
    return new Field(other, type, decimals, storage);
  }

  /** This field with another type. */
  public Field withType(Type other) {
    return new Field(name, other, decimals, storage);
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
