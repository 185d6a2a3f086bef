package org.triscale.formats.text;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;
import org.triscale.formats.common.InputFile;
import org.triscale.formats.common.Limits;

/** Whole lines of a file in UTF-8, each ending in a line feed. One thread reuses one block. */
final class Block {
  private static final long LOW_BITS = 0x7f7f7f7f7f7f7f7fL;
  private static final long LINE_FEEDS = 0x0a0a0a0a0a0a0a0aL;

  /** Has room for one more line feed than is read. */
  final byte[] bytes;

  private final long[] words = new long[1024];

  int length;
  int firstLine;
  int lines;
  boolean ascii;

  /** Whether the file ends here, in the middle of a line. */
  boolean unfinished;

  /**
   * Whether the rows hold shapes as WKT. Programs write such files, so every quote counts, and one
   * outline may be longer than any line of a list of points.
   */
  final boolean holdsShapes;

  Block(int capacity) {
    this(capacity, false);
  }

  private Block(int capacity, boolean holdsShapes) {
    bytes = new byte[capacity + 1];
    this.holdsShapes = holdsShapes;
  }

  static Block forShapes() {
    return new Block(4 * InputFile.MAX_TEXT, true);
  }

  /** The most bytes that a row may have. */
  int longestRow() {
    return holdsShapes ? capacity() : Limits.LINE_BYTES;
  }

  int capacity() {
    return bytes.length - 1;
  }

  /** Counts the lines and looks for bytes beyond ASCII, eight bytes at a time. */
  void survey() {
    lines = 0;
    ascii = true;
    LongBuffer view =
        ByteBuffer.wrap(bytes, 0, length).order(ByteOrder.nativeOrder()).asLongBuffer();
    while (view.hasRemaining()) {
      int count = Math.min(words.length, view.remaining());
      view.get(words, 0, count);
      survey(count);
    }
    for (int i = length & ~7; i < length; i++) {
      lines += bytes[i] == '\n' ? 1 : 0;
      ascii &= bytes[i] >= 0;
    }
  }

  private void survey(int count) {
    long all = 0;
    long feeds = 0;
    for (int i = 0; i < count; i++) {
      long other = words[i] ^ LINE_FEEDS;
      long zeroBytes = ~(((other & LOW_BITS) + LOW_BITS) | other | LOW_BITS);
      feeds += ((zeroBytes >>> 7) * 0x0101010101010101L) >>> 56;
      all |= words[i];
    }
    lines += (int) feeds;
    ascii &= (all & ~LOW_BITS) == 0;
  }

  /** The line that holds a byte. */
  int lineAt(int offset) {
    int line = firstLine;
    for (int i = 0; i < offset; i++) {
      line += bytes[i] == '\n' ? 1 : 0;
    }
    return line;
  }

  /** The offset of the next place where these bytes stand, or -1. */
  int indexOf(byte[] wanted, int from) {
    for (int i = from; i + wanted.length <= length; i++) {
      if (bytes[i] == wanted[0]
          && Arrays.equals(bytes, i, i + wanted.length, wanted, 0, wanted.length)) {
        return i;
      }
    }
    return -1;
  }
}
