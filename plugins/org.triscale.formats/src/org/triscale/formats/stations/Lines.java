package org.triscale.formats.stations;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.time.DateTimeException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.common.DecimalYears;
import org.triscale.formats.common.InputFile;
import org.triscale.formats.common.TextEncoding;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;

/** A station file line by line. The formats are ASCII, but an editor may have saved them anew. */
final class Lines implements Closeable {
  /** SINEX allows 80 characters and SSC needs 140; comments sometimes run over. */
  private static final int MAX_LENGTH = 2000;

  private static final Phrases WORDS = Phrases.of(Lines.class);
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eEdD][-+]?\\d{1,3})?");

  private final InputFile source;
  private final Reader in;
  private final char[] buffer = new char[1 << 16];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int limit;
  private int number;
  private boolean afterReturn;

  Lines(InputFile source) throws IOException {
    this.source = source;
    Charset charset = TextEncoding.ofText(source.file());
    in = new InputStreamReader(Files.newInputStream(source.file()), charset);
  }

  /** The next line without its trailing blanks; null at the end of the file. */
  @Nullable String next() throws IOException {
    line.setLength(0);
    number++;
    while (position < limit || fill()) {
      char c = buffer[position++];
      boolean secondHalf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (secondHalf || c == '\uFEFF') {
        continue;
      } else if (c == '\n' || c == '\r') {
        return line.toString().stripTrailing();
      } else if (line.append(c == '\u00A0' ? ' ' : c).length() > MAX_LENGTH) {
        throw fault("long", MAX_LENGTH);
      }
    }
    return line.isEmpty() ? null : line.toString().stripTrailing();
  }

  private boolean fill() throws IOException {
    position = 0;
    limit = in.read(buffer);
    return limit > 0;
  }

  /** The number of the line that was read last, from 1. */
  int number() {
    return number;
  }

  /** A finite number, with Fortran's D for an exponent too. */
  double decimal(String text) {
    if (NUMBER.matcher(text).matches()) {
      double value = Double.parseDouble(text.replace('D', 'E').replace('d', 'E'));
      if (Double.isFinite(value)) {
        return value;
      }
    }
    throw fault("number", text);
  }

  /** A time as a decimal year, or {@code open} where the file leaves it open. */
  double time(String text, double open) {
    try {
      return DecimalYears.ofSinex(text, open);
    } catch (DateTimeException e) {
      throw fault("time", text);
    }
  }

  InputException fault(String key, Object... arguments) {
    return source.atLine(number, WORDS.get(key, arguments));
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
