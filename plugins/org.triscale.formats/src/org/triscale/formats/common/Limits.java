package org.triscale.formats.common;

/** Sizes past which a file is refused, so that a damaged one cannot take all memory or time. */
public final class Limits {
  /** Bytes in a file that is read whole: about twenty million points. Streaming has no limit. */
  public static final long FILE_BYTES = 2L << 30;

  /** Bytes in one line of text. A row of coordinates has about a hundred. */
  public static final int LINE_BYTES = 100_000;

  /** Columns in one row. */
  public static final int COLUMNS = 2_000;

  private Limits() {}
}
