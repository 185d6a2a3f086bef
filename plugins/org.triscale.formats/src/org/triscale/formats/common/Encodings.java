package org.triscale.formats.common;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Tells UTF-8, UTF-16, UTF-32, GB18030 (which includes GBK) and Windows-1252 apart. A general
 * detector needs sentences; a list of points may hold a single "ö".
 */
public final class Encodings {
  /** The bytes to which Windows-1252 gives no character. */
  private static final String NOT_IN_1252 = "\u0081\u008d\u008f\u0090\u009d";

  private Encodings() {}

  /** The encoding that a byte-order mark, or the zero bytes of UTF-16, declare; else null. */
  public static @Nullable Charset declared(byte[] head) {
    String start = new String(head, 0, Math.min(4, head.length), StandardCharsets.ISO_8859_1);
    if (start.startsWith("\u00ef\u00bb\u00bf")) {
      return StandardCharsets.UTF_8;
    } else if (start.equals("\u00ff\u00fe\0\0") || start.equals("\0\0\u00fe\u00ff")) {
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

  /** The likeliest of UTF-8, GB18030 and Windows-1252 for whole lines that are not all ASCII. */
  public static Charset guess(byte[] bytes, int length) {
    int invalid = firstInvalidUtf8(bytes, length);
    if (invalid < 0 ? !isChineseInDisguise(bytes, length) : isMostlyUtf8(bytes, length)) {
      return StandardCharsets.UTF_8;
    }
    boolean possiblyWestern = invalid >= 0;
    for (int i = 0; i < length && possiblyWestern; i++) {
      possiblyWestern = NOT_IN_1252.indexOf(bytes[i] & 0xff) < 0;
    }
    return Charset.forName(
        possiblyWestern && seemsWestern(bytes, length) ? "windows-1252" : "GB18030");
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

  private static boolean seemsWestern(byte[] bytes, int length) {
    int chinese = 0;
    int western = 0;
    for (int i = 0; i < length; i++) {
      if (bytes[i] < 0) {
        int lead = bytes[i] & 0xff;
        int trail = i + 1 < length ? bytes[i + 1] & 0xff : 0;
        // The "öß" of Größe is a rare Chinese character too, but stands inside a word.
        boolean inWord =
            (i > 0 && isLetter(bytes[i - 1])) || (i + 2 < length && bytes[i + 2] >= 'a');
        if (isFourByteCharacter(bytes, i, length)) {
          chinese++;
          i += 3;
        } else if (lead >= 0xa1 && lead <= 0xf7 && trail >= 0xa1 && !(inWord && lead >= 0xd8)) {
          chinese++;
          i++;
        } else if (lead <= 0xa0 && lead != 0x80 && trail >= 0x80) {
          i++;
        } else {
          western++;
          i += trail >= 0x80 ? 1 : 0;
        }
      }
    }
    return western > chinese;
  }

  /** GB18030 begins these with bytes that Windows-1252 lacks or never sets before a digit. */
  private static boolean isFourByteCharacter(byte[] bytes, int at, int length) {
    int lead = bytes[at] & 0xff;
    return at + 3 < length
        && ((lead >= 0x81 && lead <= 0x84) || (lead >= 0x95 && lead <= 0x9a))
        && Character.isDigit(bytes[at + 1])
        && bytes[at + 2] < 0
        && Character.isDigit(bytes[at + 3]);
  }

  private static boolean isLetter(byte b) {
    return Character.isLetter(b & 0x7f) && b > 0;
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
