package org.triscale.formats.common;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The character set of the text inside a file, decided by the same rules as for delimited text. */
public final class TextEncoding {
  /** Thousands of names: far more than the decision needs. */
  private static final int SAMPLE_BYTES = 1 << 16;

  private TextEncoding() {}

  /** The set of a text file: as its first bytes declare, or else as its words suggest. */
  public static Charset ofText(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      Charset declared = Encodings.declared(in.readNBytes(512));
      return declared == null ? guess(file, 0) : declared;
    }
  }

  /** The set that the words from byte {@code start} on suggest; UTF-8 if all are ASCII. */
  public static Charset guess(Path file, int start) throws IOException {
    return weigh(file, start).charset();
  }

  /** As {@link #guess}, with the doubt that remains. */
  public static Encodings.Guess weigh(Path file, int start) throws IOException {
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    byte[] block = new byte[1 << 16];
    byte previous = ' ';
    int following = 0;
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(start);
      for (int n = in.read(block); n > 0; n = in.read(block)) {
        for (int i = 0; i < n; i++) {
          // Each run of high bytes is kept with its neighbours, which tell ö from half a 汉字.
          if (block[i] < 0 && following == 0) {
            sample.write(previous);
          }
          following = block[i] < 0 ? 4 : Math.max(0, following - 1);
          if (following > 0) {
            sample.write(block[i]);
          }
          previous = block[i];
          if (following > 0 && sample.size() > (block[i] < 0 ? 2 : 1) * SAMPLE_BYTES) {
            return Encodings.weigh(sample.toByteArray(), sample.size());
          }
        }
      }
    }
    return Encodings.weigh(sample.toByteArray(), sample.size());
  }

  /** The set of that name, GBK's kin all as GB18030; null if Java knows none. */
  public static @Nullable Charset named(String name) {
    try {
      Charset charset = Charset.forName(name.strip());
      boolean chinese = charset.name().equals("GB2312") || charset.name().equals("GBK");
      return chinese ? Charset.forName("GB18030") : charset;
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }
}
