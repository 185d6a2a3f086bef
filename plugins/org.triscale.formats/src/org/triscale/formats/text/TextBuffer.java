package org.triscale.formats.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.triscale.layers.support.Numbers;

/**
 * Collects text as UTF-8 and passes it on in large blocks. It writes the digits of a number
 * directly, since making a String of each would take longer than transforming the point.
 */
final class TextBuffer implements Closeable {
  private static final int BLOCK_BYTES = 1 << 16;

  /** A sign, the digits of a long, a point, and the decimals. */
  private static final int NUMBER_BYTES = 32;

  /** A fraction times the last of these is still good to a millionth of its last place. */
  private static final long[] POWERS = {
    1,
    10,
    100,
    1_000,
    10_000,
    100_000,
    1_000_000,
    10_000_000,
    100_000_000,
    1_000_000_000,
    10_000_000_000L
  };

  /** Divides any int by 100 exactly. Java's quick compiler would use the slow instruction. */
  private static final long A_HUNDREDTH = 0x51EB851FL;

  private static final int A_HUNDREDTH_SHIFT = 37;

  /** The digits of 00 to 99. */
  private static final byte[] PAIRS = new byte[200];

  static {
    for (int i = 0; i < 100; i++) {
      PAIRS[2 * i] = (byte) ('0' + i / 10);
      PAIRS[2 * i + 1] = (byte) ('0' + i % 10);
    }
  }

  private static final double NEARLY_A_TIE = 0.4999;

  private final OutputStream out;
  private final byte[] bytes = new byte[BLOCK_BYTES];
  private int size;
  private boolean ascii = true;

  TextBuffer(OutputStream out) {
    this.out = out;
  }

  /** Whether all text so far has been ASCII. */
  boolean isAscii() {
    return ascii;
  }

  /** Appends an ASCII character. */
  void append(char c) throws IOException {
    makeRoom(1);
    bytes[size++] = (byte) c;
  }

  void append(String text) throws IOException {
    byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
    ascii &= utf8.length == text.length();
    makeRoom(utf8.length);
    if (utf8.length > bytes.length) {
      out.write(utf8);
    } else {
      System.arraycopy(utf8, 0, bytes, size, utf8.length);
      size += utf8.length;
    }
  }

  /** Appends what {@link Numbers#fixed} gives. */
  void append(double value, int decimals) throws IOException {
    double magnitude = Math.abs(value);
    if (decimals == 0 || decimals >= POWERS.length || !(magnitude < Integer.MAX_VALUE)) {
      append(Numbers.fixed(value, decimals));
      return;
    }
    long whole = (long) magnitude;
    double scaled = (magnitude - whole) * POWERS[decimals];
    long fraction = (long) (scaled + 0.5);
    if (Math.abs(scaled - fraction) > NEARLY_A_TIE || fraction == POWERS[decimals]) {
      append(Numbers.fixed(value, decimals));
      return;
    }
    makeRoom(NUMBER_BYTES);
    if (value < 0 && whole + fraction > 0) {
      bytes[size++] = '-';
    }
    int digits = 1;
    while (whole >= POWERS[digits]) {
      digits++;
    }
    appendDigits(whole, digits);
    bytes[size++] = '.';
    appendDigits(fraction, decimals);
  }

  private void appendDigits(long number, int count) {
    byte[] to = bytes;
    int first = size;
    int at = first + count;
    size = at;
    long rest = number;
    for (; rest > Integer.MAX_VALUE; rest /= 10) {
      to[--at] = (byte) ('0' + rest % 10);
    }
    while (at - first >= 2) {
      long hundreds = (rest * A_HUNDREDTH) >>> A_HUNDREDTH_SHIFT;
      int pair = 2 * (int) (rest - 100 * hundreds);
      to[--at] = PAIRS[pair + 1];
      to[--at] = PAIRS[pair];
      rest = hundreds;
    }
    if (at > first) {
      to[first] = (byte) ('0' + rest);
    }
  }

  private void makeRoom(int length) throws IOException {
    if (size + length > bytes.length) {
      flush();
    }
  }

  void flush() throws IOException {
    out.write(bytes, 0, size);
    size = 0;
  }

  /** Closes the stream, and discards what has not been flushed. */
  @Override
  public void close() throws IOException {
    out.close();
  }
}
