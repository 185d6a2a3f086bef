package org.triscale.formats.common;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the files that go with another and differ from it in their ending. */
public final class Sidecar {
  /** A code page's name or a world file has fewer than a tenth of these bytes. */
  private static final int MAX_BYTES = 4096;

  private Sidecar() {}

  /**
   * The file beside {@code file} with that ending, in any letter case, as Windows would find it.
   */
  public static @Nullable Path find(Path file, String ending) throws IOException {
    String name = String.valueOf(file.getFileName());
    String stem = name.contains(".") ? name.substring(0, name.lastIndexOf('.') + 1) : name + ".";
    for (String spelling : new String[] {ending, ending.toUpperCase(Locale.ROOT)}) {
      if (Files.isRegularFile(file.resolveSibling(stem + spelling))) {
        return file.resolveSibling(stem + spelling);
      }
    }
    try (DirectoryStream<Path> siblings =
        Files.newDirectoryStream(file.toAbsolutePath().resolveSibling("."))) {
      for (Path sibling : siblings) {
        String found = String.valueOf(sibling.getFileName());
        if (found.equalsIgnoreCase(stem + ending) && Files.isRegularFile(sibling)) {
          return file.resolveSibling(found);
        }
      }
    }
    return null;
  }

  /** The text of a small file that goes with {@code file}; empty if there is none. */
  public static String text(Path file, String ending) throws IOException {
    Path sidecar = find(file, ending);
    if (sidecar == null) {
      return "";
    }
    try (InputStream in = Files.newInputStream(sidecar)) {
      String text = new String(in.readNBytes(MAX_BYTES), StandardCharsets.UTF_8);
      return text.replace("\uFEFF", "").strip();
    }
  }
}
