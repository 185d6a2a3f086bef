package org.triscale.layers.support;

import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;

/** Strings held as one run of UTF-8, so that a million names are two arrays. Immutable. */
public final class TextColumn extends AbstractList<String> implements RandomAccess {
  private final byte[] bytes;

  /** Row i lies from bounds[i] to bounds[i + 1]. */
  private final int[] bounds;

  private final int size;
  private final boolean ascending;

  private TextColumn(byte[] bytes, int[] bounds, int size, boolean ascending) {
    this.ascending = ascending;
    this.bytes = bytes;
    this.bounds = bounds;
    this.size = size;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public String get(int row) {
    return new String(bytes, bounds[row], bounds[row + 1] - bounds[row], StandardCharsets.UTF_8);
  }

  public boolean isBlank(int row) {
    return bounds[row] == bounds[row + 1];
  }

  /**
   * Whether each text follows the one before, by length and then by bytes, so that none repeats.
   */
  public boolean isAscending() {
    return ascending;
  }

  /** A hash whose low and high bits are both well mixed (FNV-1a, then a multiplication). */
  public int hash(int row) {
    int hash = 0x811c9dc5;
    for (int i = bounds[row], end = bounds[row + 1]; i < end; i++) {
      hash = (hash ^ bytes[i]) * 0x01000193;
    }
    hash = (hash ^ hash >>> 15) * 0x85ebca6b;
    return hash ^ hash >>> 13;
  }

  /** Whether a row holds the same text as a row of another column. */
  public boolean matches(int row, TextColumn other, int otherRow) {
    return Arrays.equals(
        bytes,
        bounds[row],
        bounds[row + 1],
        other.bytes,
        other.bounds[otherRow],
        other.bounds[otherRow + 1]);
  }

  /** Collects a column. */
  public static final class Builder {
    private byte[] bytes;
    private int[] bounds;
    private int size;
    private boolean ascending = true;

    public Builder(int expectedRows) {
      bytes = new byte[8 * expectedRows];
      bounds = new int[expectedRows + 1];
    }

    public Builder add(String text) {
      byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
      add(utf8, 0, utf8.length);
      return this;
    }

    public void add(byte[] utf8, int from, int to) {
      reserve(1, to - from);
      System.arraycopy(utf8, from, bytes, bounds[size], to - from);
      bounds[size + 1] = bounds[size] + to - from;
      ascending = ascending && follows(size);
      size++;
    }

    public void addAll(TextColumn part) {
      reserve(part.size, part.bounds[part.size]);
      int offset = bounds[size];
      System.arraycopy(part.bytes, 0, bytes, offset, part.bounds[part.size]);
      for (int i = 1; i <= part.size; i++) {
        bounds[size + i] = offset + part.bounds[i];
      }
      ascending = ascending && part.ascending && (part.size == 0 || follows(size));
      size += part.size;
    }

    private void reserve(int rows, int length) {
      long end = (long) bounds[size] + length;
      if (end > bytes.length) {
        // Past the largest array this is an OutOfMemoryError, which is refused like any other.
        bytes = Arrays.copyOf(bytes, (int) Math.min(end + end / 2, Integer.MAX_VALUE));
      }
      if (size + rows >= bounds.length) {
        bounds = Arrays.copyOf(bounds, 2 * (size + rows));
      }
    }

    private boolean follows(int row) {
      if (row == 0) {
        return true;
      }
      int before = bounds[row - 1];
      int start = bounds[row];
      int order = bounds[row + 1] - start - (start - before);
      for (int i = 0; order == 0 && before + i < start; i++) {
        order = bytes[start + i] - bytes[before + i];
      }
      return order > 0;
    }

    public TextColumn build() {
      return build(size);
    }

    /** The first rows only. */
    public TextColumn build(int rows) {
      return new TextColumn(bytes, bounds, rows, ascending);
    }
  }
}
