package org.triscale.formats.spi;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * A file's name and first bytes, by which its {@link Format} is recognised.
 *
 * @param bytes at most {@link #LENGTH} bytes, each as the character with the same number
 */
public record FileHead(Path file, String bytes) {
  /** How many bytes a head holds, unless the file is shorter. */
  public static final int LENGTH = 4096;

  /** The head of a file that begins with these bytes. */
  public static FileHead of(Path file, byte[] first) {
    return new FileHead(file, new String(first, StandardCharsets.ISO_8859_1));
  }

  /** Whether the file's name ends in one of these, which are in lower case. */
  public boolean hasEnding(List<String> endings) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    for (String ending : endings) {
      if (name.endsWith(ending)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The bytes as text, without a byte-order mark or leading blanks. Zero bytes are dropped, so that
   * ASCII words read the same in UTF-16. Other characters are not decoded.
   */
  public String text() {
    String text = bytes.replace("\0", "");
    int start = 0;
    while (start < text.length() && (text.charAt(start) <= ' ' || text.charAt(start) >= 0xbb)) {
      start++;
    }
    return text.substring(start);
  }
}
