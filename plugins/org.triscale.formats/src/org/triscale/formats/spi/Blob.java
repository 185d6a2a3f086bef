package org.triscale.formats.spi;

import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The bytes of a binary cell, such as a photograph. Its text is the bytes in hexadecimal. */
public final class Blob {
  private final byte[] bytes;

  /** Keeps the array, which must not be changed afterwards. */
  public Blob(byte[] bytes) {
    this.bytes = bytes;
  }

  /** The bytes, which must not be changed. */
  public byte[] bytes() {
    return bytes;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Blob blob && Arrays.equals(bytes, blob.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  @Override
  public String toString() {
    return HexFormat.of().withUpperCase().formatHex(bytes);
  }
}
