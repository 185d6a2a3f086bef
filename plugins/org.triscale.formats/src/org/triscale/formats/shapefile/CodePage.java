package org.triscale.formats.shapefile;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.common.Encodings;
import org.triscale.formats.common.InputFile;
import org.triscale.formats.common.Sidecar;
import org.triscale.formats.common.TextEncoding;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** The character set of a Shapefile's attributes. */
final class CodePage {
  /**
   * dBASE's "language drivers". The western ones are left out: programs write them by default,
   * whatever the text is.
   */
  private static final Map<Integer, String> DRIVERS =
      Map.of(
          0x4D, "936", 0x7A, "936", 0x4F, "950", 0x78, "950", 0x13, "932", 0x7B, "932", 0x4E, "949",
          0x79, "949", 0xC8, "1250", 0xC9, "1251");

  private CodePage() {}

  /**
   * The set that the user gave, or that the {@code .cpg} file or the table's header names, or that
   * the text suggests. A claim of UTF-8 counts only if the text bears it out, since a {@code .cpg}
   * often outlives a table's conversion to GBK.
   */
  static Charset of(
      InputFile source, Path file, DbaseTable table, @Nullable String given, List<Notice> notices)
      throws IOException {
    if (given != null) {
      return source.charsetNamed(given);
    }
    Charset stated = named(Sidecar.text(file, "cpg"));
    if (stated == null) {
      stated = named(DRIVERS.getOrDefault(table.languageDriver(), ""));
    }
    if (stated != null && !stated.equals(StandardCharsets.UTF_8)) {
      return stated;
    }
    Encodings.Guess guess = TextEncoding.weigh(file, table.headerBytes());
    Charset ofValues = guess.charset();
    Charset rival = guess.rival();
    if (rival != null) {
      Phrase text =
          Phrases.of(CodePage.class)
              .get(
                  "encoding.assumed",
                  source.name(),
                  ofValues.name(),
                  guess.example(),
                  rival.name());
      notices.add(new Notice("encoding-assumed", text));
    }
    return ofValues.equals(StandardCharsets.UTF_8) && stated == null
        ? table.charsetOfNames()
        : ofValues;
  }

  /** Reads "UTF-8", "GBK", "1252", "ANSI 1252", "CP936" or ESRI's "88591"; else null. */
  private static @Nullable Charset named(String text) {
    String name = text.toUpperCase(Locale.ROOT).replaceFirst("^(ANSI|OEM|CP)[ -]?", "");
    if (name.startsWith("8859")) {
      return TextEncoding.named("ISO-8859-" + name.substring(4).replace("-", ""));
    } else if (name.equals("936") || name.equals("65001")) {
      return TextEncoding.named(name.equals("936") ? "GBK" : "UTF-8");
    }
    Charset windows = TextEncoding.named("windows-" + name);
    return windows == null ? TextEncoding.named(name) : windows;
  }
}
