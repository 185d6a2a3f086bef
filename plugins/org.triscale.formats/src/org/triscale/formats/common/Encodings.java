package org.triscale.formats.common;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * Tells UTF-8, UTF-16, UTF-32 and the legacy {@link LegacyEncoding}s apart. A general detector
 * needs sentences; a list of points may hold a single "ö".
 */
public final class Encodings {
  /** More different words would only slow the start. */
  private static final int MOST_WORDS = 300;

  /** The bits by which one page must be likelier than another to leave no doubt. */
  private static final double CLEAR = 6;

  /**
   * The likeliest encoding of a text.
   *
   * @param rival another that is nearly as likely and gives other words; null if none is
   * @param example a word as {@code charset} gives it, on which the two differ
   */
  public record Guess(Charset charset, @Nullable Charset rival, String example) {}

  private Encodings() {}

  /** The encoding that a byte-order mark, or the zero bytes of UTF-16, declare; else null. */
  public static @Nullable Charset declared(byte[] head) {
    String start = new String(head, 0, Math.min(4, head.length), StandardCharsets.ISO_8859_1);
    if (start.startsWith("\u00ef\u00bb\u00bf")) {
      return StandardCharsets.UTF_8;
    } else if (start.equals("\u00ff\u00fe\0\0") || start.equals("\0\0\u00fe\u00ff")) {
      return Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE");
    }
    if (head.length >= 8 && (isWideAscii(head, 0) || isWideAscii(head, 3))) {
      return Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE");
    }
    int[] zeros = new int[2];
    int length = Math.min(head.length, 512);
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (start.startsWith("\u00ff\u00fe") || (zeros[1] > length / 4 && zeros[0] < length / 16)) {
      return StandardCharsets.UTF_16LE;
    } else if (start.startsWith("\u00fe\u00ff")
        || (zeros[0] > length / 4 && zeros[1] < length / 16)) {
      return StandardCharsets.UTF_16BE;
    }
    return null;
  }

  /** Whether most groups of four bytes are zero but for the one at {@code offset}. */
  private static boolean isWideAscii(byte[] head, int offset) {
    int balance = 0;
    for (int i = 0; i + 4 <= Math.min(head.length, 512); i += 4) {
      int others = 0;
      for (int k = 0; k < 4; k++) {
        others |= k == offset ? 0 : head[i + k];
      }
      balance += others == 0 && head[i + offset] != 0 ? 1 : -1;
    }
    return balance > 0;
  }

  /** The likeliest of UTF-8 and the code pages, for whole lines that are not all ASCII. */
  public static Charset guess(byte[] bytes, int length) {
    return weigh(bytes, length).charset();
  }

  /** As {@link #guess}, with the doubt that remains. */
  public static Guess weigh(byte[] bytes, int length) {
    int invalid = firstInvalidUtf8(bytes, length);
    if (invalid < 0 ? !isChineseInDisguise(bytes, length) : isMostlyUtf8(bytes, length)) {
      return new Guess(StandardCharsets.UTF_8, null, "");
    } else if (invalid < 0) {
      return new Guess(LegacyEncoding.SIMPLIFIED_CHINESE.charset(), null, "");
    }
    byte[] sample = sample(bytes, length);
    Map<LegacyEncoding, Double> prices = new EnumMap<>(LegacyEncoding.class);
    LegacyEncoding best = LegacyEncoding.WESTERN;
    double least = Double.POSITIVE_INFINITY;
    for (LegacyEncoding page : LegacyEncoding.values()) {
      double price =
          page.isAvailable() ? page.price(words(sample, page)) : Double.POSITIVE_INFINITY;
      prices.put(page, price);
      if (price < least) {
        best = page;
        least = price;
      }
    }
    Set<String> read = words(sample, best);
    for (Map.Entry<LegacyEncoding, Double> other : prices.entrySet()) {
      if (other.getValue() < least + CLEAR) {
        Set<String> different = new LinkedHashSet<>(read);
        different.removeAll(words(sample, other.getKey()));
        if (!different.isEmpty()) {
          return new Guess(best.charset(), other.getKey().charset(), different.iterator().next());
        }
      }
    }
    return new Guess(best.charset(), null, "");
  }

  /** The first different words that are not ASCII, cut where no page has half a character. */
  private static byte[] sample(byte[] bytes, int length) {
    Set<String> seen = new HashSet<>();
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    StringBuilder letters = new StringBuilder();
    int start = 0;
    boolean high = false;
    for (int i = 0; i <= length && seen.size() < MOST_WORDS; i++) {
      int b = i < length ? bytes[i] & 0xff : ' ';
      if (b >= '@') {
        letters.append((char) b);
        high |= b > 0x7f;
      } else if (b < '0' || b > '9') {
        if (high && i - start < 400 && seen.add(letters.toString())) {
          sample.write(bytes, start, i - start);
          sample.write(' ');
        }
        letters.setLength(0);
        start = i + 1;
        high = false;
      }
    }
    return sample.toByteArray();
  }

  private static Set<String> words(byte[] sample, LegacyEncoding page) {
    Set<String> words = new LinkedHashSet<>();
    StringTokenizer tokens = new StringTokenizer(new String(sample, page.charset()), " 0123456789");
    while (tokens.hasMoreTokens()) {
      words.add(tokens.nextToken());
    }
    return words;
  }

  /**
   * The GBK bytes of names such as 山1 or 水2 are valid UTF-8 too, but of phonetic signs and other
   * characters that no name begins with.
   */
  private static boolean isChineseInDisguise(byte[] bytes, int length) {
    boolean odd = false;
    for (int i = 0; i < length; i++) {
      if (bytes[i] < 0) {
        if ((bytes[i] & 0xff) >= 0xe0 || (bytes[i + 1] & 0xff) < 0xa1) {
          return false;
        }
        int character = ((bytes[i] & 0x1f) << 6) | (bytes[i + 1] & 0x3f);
        // Latin ends below 0x180; Greek and Russian lie from 0x386 to 0x45f.
        boolean rare = character >= 0x180 && (character < 0x386 || character > 0x45f);
        odd |= rare && (i == 0 || (bytes[i - 1] > 0 && !Character.isLetterOrDigit(bytes[i - 1])));
        i++;
      }
    }
    return odd;
  }

  /** UTF-8 with a few damaged bytes is to be refused, not read as something else. */
  private static boolean isMostlyUtf8(byte[] bytes, int length) {
    String text = new String(bytes, 0, length, StandardCharsets.UTF_8);
    int balance = 0;
    for (int i = 0; i < text.length(); i++) {
      balance += text.charAt(i) == '\ufffd' ? -2 : text.charAt(i) > 0x7f ? 1 : 0;
    }
    return balance > 0;
  }

  /** The offset of the first byte that is not UTF-8, or -1. */
  public static int firstInvalidUtf8(byte[] bytes, int length) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, 0, length);
    CharBuffer out = CharBuffer.allocate(8192);
    while (in.hasRemaining()) {
      if (decoder.decode(in, out.clear(), true).isError()) {
        return in.position();
      }
    }
    return -1;
  }
}
