package org.triscale.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.common.Encodings;
import org.triscale.formats.common.Limits;
import org.triscale.layers.Side;
import org.triscale.layers.support.Cure;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrases;

/**
 * Cuts a text into {@link Block}s of UTF-8. An encoding that nothing declares is decided by the
 * first block that is not ASCII, however far into the file that is. Not thread safe.
 */
final class Blocks {
  private static final Phrases WORDS = Phrases.of(Blocks.class);
  private static final byte[] REPLACEMENT = "\ufffd".getBytes(StandardCharsets.UTF_8);

  private final Path file;
  private final Side side;
  private InputStream in;
  private @Nullable Charset charset;
  private Encodings.@Nullable Guess guess;
  private byte[] rest;
  private boolean ended;
  private boolean returnsEndLines;
  private int line = 1;

  /**
   * Starts on a stream whose first bytes have been read already.
   *
   * @param given the user's encoding, which a byte-order mark overrides
   */
  Blocks(Path file, Side side, byte[] head, InputStream in, @Nullable Charset given)
      throws IOException {
    this.file = file;
    this.side = side;
    this.in = in;
    rest = head;
    Charset declared = Encodings.declared(head);
    Charset known = declared == null ? given : declared;
    if (known != null) {
      decode(known);
    }
  }

  private void decode(Charset known) throws IOException {
    charset = known;
    if (!known.equals(StandardCharsets.UTF_8)) {
      InputStream unread = ended ? InputStream.nullInputStream() : in;
      // Unlike a sequence of streams, this leaves the file open at its end, for its owner to ask.
      PushbackInputStream all = new PushbackInputStream(unread, rest.length + 1);
      all.unread(rest);
      in = new Utf8Stream(all, known);
      rest = new byte[0];
      ended = false;
    }
  }

  /** The encoding so far; UTF-8 while all is ASCII. */
  Charset charset() {
    return charset == null ? StandardCharsets.UTF_8 : charset;
  }

  /** The warning that another encoding is nearly as likely as the one so far; null if none is. */
  @Nullable Notice doubt() {
    Charset rival = guess == null ? null : guess.rival();
    if (guess == null || rival == null) {
      return null;
    }
    Cure cure =
        Cure.of(WORDS.get("cure.encoding", rival.name()), side.flag("encoding"), rival.name());
    String name = String.valueOf(file.getFileName());
    return new Notice(
        "encoding-assumed",
        WORDS.get(
            "encoding.assumed", name, guess.charset().name(), guess.example(), rival.name(), cure));
  }

  boolean hasMore() {
    return !ended || rest.length > 0;
  }

  /** Fills a block with the next lines; false at the end of the file. */
  boolean next(Block block) throws IOException {
    byte[] bytes = block.bytes;
    System.arraycopy(rest, 0, bytes, 0, rest.length);
    int filled =
        rest.length
            + (ended ? 0 : in.readNBytes(bytes, rest.length, block.capacity() - rest.length));
    ended |= filled < block.capacity();
    returnsEndLines |= line == 1 && hasBareReturns(bytes, Math.min(filled, 8192));
    for (int i = 0; returnsEndLines && i < filled; i++) {
      bytes[i] = bytes[i] == '\r' ? (byte) '\n' : bytes[i];
    }
    block.unfinished = ended && filled > 0 && bytes[filled - 1] != '\n';
    if (block.unfinished) {
      bytes[filled] = '\n';
    }
    block.firstLine = line;
    block.length = block.unfinished ? filled + 1 : ended ? filled : cut(block, filled);
    block.survey();
    if (!block.ascii && charset == null) {
      guess = Encodings.weigh(bytes, block.length);
      rest = Arrays.copyOf(bytes, filled);
      decode(guess.charset());
      return next(block);
    }
    rest = Arrays.copyOfRange(bytes, Math.min(block.length, filled), filled);
    if (!block.ascii) {
      check(block);
    }
    if (line + block.lines < 0) {
      throw new InputException(WORDS.get("lines.many", file));
    }
    line += block.lines;
    return block.length > 0;
  }

  /** Old Macintosh files end lines with a carriage return alone. */
  private static boolean hasBareReturns(byte[] bytes, int length) {
    int balance = 0;
    for (int i = 0; i + 1 < length; i++) {
      balance += bytes[i] == '\n' ? -2 : bytes[i] == '\r' && bytes[i + 1] != '\n' ? 1 : 0;
    }
    return balance > 0;
  }

  /** Where to end a block: before a line that begins a point, so not inside a quoted cell. */
  private int cut(Block block, int filled) {
    byte[] bytes = block.bytes;
    int last = block.holdsShapes ? afterLastRow(bytes, filled) : filled;
    while (last > 0 && bytes[last - 1] != '\n') {
      last--;
    }
    if (last == 0) {
      throw LineScanner.tooLong(file, line, block);
    } else if (block.holdsShapes) {
      return last;
    }
    int quotes = 0;
    int digits = 0;
    int digitsBeforeQuote = 0;
    for (int i = last - 2; i > Math.max(0, last - Limits.LINE_BYTES); i--) {
      if (bytes[i] != '\n') {
        int digit = bytes[i] >= '0' && bytes[i] <= '9' ? 1 : 0;
        quotes += bytes[i] == '"' ? 1 : 0;
        digits += digit;
        digitsBeforeQuote = bytes[i] == '"' ? 0 : digitsBeforeQuote + digit;
      } else if ((quotes % 2 == 0
              ? digits
              : Math.max(digitsBeforeQuote, bytes[i + 1] == '"' ? digits : 0))
          >= LineScanner.DIGITS_OF_A_POINT) {
        return i + 1;
      } else {
        quotes = 0;
        digits = 0;
        digitsBeforeQuote = 0;
      }
    }
    return last;
  }

  /** The offset after the last line feed that is outside quotes; 0 if there is none. */
  private static int afterLastRow(byte[] bytes, int filled) {
    int last = 0;
    boolean quoted = false;
    for (int i = 0; i < filled; i++) {
      quoted ^= bytes[i] == '"';
      last = bytes[i] == '\n' && !quoted ? i + 1 : last;
    }
    return last;
  }

  private void check(Block block) {
    boolean recoded = !charset().equals(StandardCharsets.UTF_8);
    int invalid =
        recoded
            ? block.indexOf(REPLACEMENT, 0)
            : Encodings.firstInvalidUtf8(block.bytes, block.length);
    int zero = invalid < 0 ? -1 : block.indexOf(new byte[1], 0);
    if (zero >= 0) {
      throw LineScanner.binary(file, block.lineAt(zero));
    } else if (invalid >= 0) {
      int at = block.lineAt(invalid);
      throw new InputException(
          WORDS.get("encoding.broken", side.flag(""), file, at, charset().name()), at);
    }
    if (line == 1
        && block.length > 3
        && new String(block.bytes, 0, 3, StandardCharsets.UTF_8).equals("\ufeff")) {
      Arrays.fill(block.bytes, 0, 3, (byte) ' ');
    }
  }
}
