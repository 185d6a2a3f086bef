package org.triscale.formats.spi;

/**
 * What an output format can hold beyond text and coordinates. A {@link Sink} is given only what its
 * format declares; the writer converts the rest, and warns where that loses something.
 */
public enum Capability {
  /** Geometry apart from the attributes. A format without this writes coordinates as columns. */
  GEOMETRY,
  /** Numbers that differ from text. */
  NUMBERS,
  /** A key for each feature, apart from its attributes. */
  KEYS,
  /** M values. */
  MEASURES,
  /** Fields of type {@link Field.Type#DATE}. */
  DATES,
  /** Fields of type {@link Field.Type#DATE_TIME}. */
  DATE_TIMES,
  /** Fields of type {@link Field.Type#BINARY}. */
  BINARY,
  /** Fields of type {@link Field.Type#MIXED}. */
  MIXED_VALUES
}
