package org.triscale.formats.common;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.triscale.layers.support.Phrases;

/** A zip archive, whose entries are held to their stated sizes and checksums as they are read. */
public final class Archive implements Closeable {
  /** The bytes with which an archive begins. */
  public static final String SIGNATURE = "PK\3\4";

  /** Unpacked bytes. A full sheet of a million rows and ten columns has about 400 MB. */
  private static final long MAX_UNPACKED = 1L << 30;

  /** Sheets pack about 10 to 1, and tables of blank fields 100 to 1; a bomb packs 1000 to 1. */
  private static final long MAX_RATIO = 200;

  /** Below this many bytes the ratio does no harm. */
  private static final long HARMLESS = 16L << 20;

  private static final int MAX_ENTRIES = 10_000;
  private static final Phrases WORDS = Phrases.of(Archive.class);

  private final InputFile source;
  private final ZipFile zip;

  /** By their names in lower case, with forward slashes. */
  private final Map<String, ZipEntry> entries = new LinkedHashMap<>();

  /** Opens an archive, or refuses one with too many entries. */
  public Archive(InputFile source) throws IOException {
    this.source = source;
    zip = openZip(source.file());
    if (zip.size() > MAX_ENTRIES) {
      zip.close();
      throw source.pastLimit(WORDS.get("limit.entries", MAX_ENTRIES));
    }
    zip.stream()
        .filter(entry -> !entry.isDirectory())
        .forEach(entry -> entries.put(key(entry.getName()), entry));
  }

  /** Windows stores names in its own code page, and does not say which. */
  private static ZipFile openZip(Path file) throws IOException {
    try {
      return withNamesIn(file, StandardCharsets.UTF_8);
    } catch (ZipException notUtf8) {
      byte[] names;
      try (ZipFile raw = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
        names =
            raw.stream()
                .limit(MAX_ENTRIES)
                .map(ZipEntry::getName)
                .collect(Collectors.joining("\n"))
                .getBytes(StandardCharsets.ISO_8859_1);
      }
      try {
        return withNamesIn(file, Encodings.guess(names, names.length));
      } catch (ZipException unknown) {
        return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
      }
    }
  }

  private static ZipFile withNamesIn(Path file, Charset charset) throws IOException {
    ZipFile zip = new ZipFile(file.toFile(), charset);
    try {
      // Some releases of Java decode the names only when they are listed.
      Collections.list(zip.entries());
      return zip;
    } catch (IllegalArgumentException e) {
      zip.close();
      throw new ZipException(e.getMessage());
    }
  }

  private static String key(String name) {
    return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
  }

  /** The names of the files that have one of these endings, without macOS's shadow copies. */
  public List<String> names(String... endings) {
    List<String> names = new ArrayList<>();
    entries.forEach(
        (key, entry) -> {
          if (Arrays.stream(endings).anyMatch(key::endsWith) && !key.startsWith("__macosx/")) {
            names.add(entry.getName());
          }
        });
    return names;
  }

  /** Whether there is a file of that name, in any letter case. */
  public boolean has(String name) {
    return entries.containsKey(key(name));
  }

  /** Refuses files that together unpack to more than the limits allow. */
  public void checkSize(List<String> names) throws IOException {
    long unpacked = 0;
    for (String name : names) {
      unpacked += Math.min(entry(name).getSize(), MAX_UNPACKED + 1);
    }
    if (unpacked
        > Math.min(Math.max(HARMLESS, MAX_RATIO * Files.size(source.file())), MAX_UNPACKED)) {
      throw source.pastLimit(WORDS.get("limit.unpacked", MAX_UNPACKED >> 20, MAX_RATIO));
    }
  }

  private ZipEntry entry(String name) {
    ZipEntry entry = entries.get(key(name));
    if (entry == null) {
      throw source.damaged(WORDS.get("archive.missing", name));
    }
    return entry;
  }

  /** One file's bytes. Java does not compare the checksum, and a changed bit could be a digit. */
  public InputStream open(String name) throws IOException {
    ZipEntry entry = entry(name);
    return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
      private long size;

      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
      }

      @Override
      public int read(byte[] to, int offset, int length) throws IOException {
        int count = super.read(to, offset, length);
        size += Math.max(0, count);
        if (size > entry.getSize()
            || (count < 0
                && (size < entry.getSize() || getChecksum().getValue() != entry.getCrc()))) {
          throw source.damaged(WORDS.get("archive.checksum"));
        }
        return count;
      }
    };
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
