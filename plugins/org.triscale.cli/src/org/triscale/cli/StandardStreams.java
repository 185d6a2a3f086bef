package org.triscale.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Properties;

/**
 * Standard output and standard error as text. Both are UTF-8, except on a Windows console, which
 * gets its own code page: switching that to UTF-8 and back would clear the screen on Chinese and
 * Japanese systems.
 */
final class StandardStreams {
  private static final int FIRST_TO_NAME_ALWAYS = 19;
  private static final int FIRST_WITH_A_CONSOLE_ALWAYS = 22;

  private StandardStreams() {}

  static Writer output() {
    return open(FileDescriptor.out, "stdout");
  }

  static Writer messages() {
    return open(FileDescriptor.err, "stderr");
  }

  /** Java 17 names the encoding of standard error only for a terminal, and later ones always. */
  static boolean messagesGoToATerminal() {
    if (Runtime.version().feature() < FIRST_TO_NAME_ALWAYS) {
      return System.getProperty("sun.stderr.encoding") != null;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return Runtime.version().feature() < FIRST_WITH_A_CONSOLE_ALWAYS && System.console() != null;
    }
  }

  private static Writer open(FileDescriptor descriptor, String name) {
    Charset charset = StandardCharsets.UTF_8;
    if (System.getProperty("os.name").startsWith("Windows")) {
      charset = windowsCharset(name, System.getProperties(), System.console() != null);
    }
    return writer(new FileOutputStream(descriptor), charset);
  }

  /**
   * Java 17 names a stream's encoding only when the stream is a console. Later Javas name it
   * always, so standard output then needs other evidence of a console; messages are taken to be
   * read there.
   */
  static Charset windowsCharset(String stream, Properties system, boolean interactive) {
    String name = system.getProperty("sun." + stream + ".encoding");
    if (name == null && (interactive || stream.equals("stderr"))) {
      name = system.getProperty(stream + ".encoding");
    }
    if (name == null || !Charset.isSupported(name)) {
      return StandardCharsets.UTF_8;
    }
    return Charset.forName(name);
  }

  static Writer writer(OutputStream stream, Charset charset) {
    Writer encoded = new OutputStreamWriter(stream, charset);
    boolean complete = charset.equals(StandardCharsets.UTF_8);
    return new BufferedWriter(complete ? encoded : new Respelling(encoded, charset.newEncoder()));
  }

  /** Spells out the characters that a code page lacks, which would otherwise all become "?". */
  private static final class Respelling extends FilterWriter {
    private final CharsetEncoder codePage;

    Respelling(Writer out, CharsetEncoder codePage) {
      super(out);
      this.codePage = codePage;
    }

    @Override
    public void write(char[] text, int start, int length) throws IOException {
      for (int i = start; i < start + length; i++) {
        if (codePage.canEncode(text[i])) {
          out.write(text[i]);
        } else {
          out.write(spelling(text[i]));
        }
      }
    }

    /** No spelling holds a double quote, so JSON stays valid. */
    private static String spelling(char missing) {
      return switch (missing) {
        case '″', '“', '”' -> "''";
        case '′', '‘', '’' -> "'";
        case '−', '–', '—' -> "-";
        case '±' -> "+/-";
        case '≤' -> "<=";
        case '≥' -> ">=";
        case '→' -> "->";
        case '…' -> "...";
        case '²' -> "^2";
        case '₀' -> "0";
        case 'α' -> "alpha";
        case 'σ' -> "sigma";
        default -> String.format(Locale.ROOT, "\\u%04x", (int) missing);
      };
    }
  }
}
