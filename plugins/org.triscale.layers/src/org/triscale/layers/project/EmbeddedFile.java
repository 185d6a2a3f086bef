package org.triscale.layers.project;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.UserFolders;

/**
 * Text that a project holds in place of a file, such as pasted points. It is read from a copy in
 * the user's cache, so that it goes through the same readers and import settings as any file.
 *
 * @param name the name of the copy, whose ending may tell the format
 */
public record EmbeddedFile(String name, String text) {
  private static final int FOLDER_LETTERS = 32;

  /** Makes a name from a project's file harmless: it must not lead out of the cache. */
  public EmbeddedFile {
    name = name.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]|^\\.|^$", "_");
  }

  /** Whether a file is such a copy, and so lies in no folder of the user's. */
  public static boolean isCopy(Path file) {
    return file.toAbsolutePath().startsWith(folder());
  }

  private static Path folder() {
    return UserFolders.cache().resolve("embedded").toAbsolutePath();
  }

  /** Where the copy lies: in a folder that is named after the text. */
  public Path path() {
    try {
      byte[] sum = MessageDigest.getInstance("SHA-256").digest(bytes());
      return folder()
          .resolve(HexFormat.of().formatHex(sum).substring(0, FOLDER_LETTERS))
          .resolve(name);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }

  /** Writes the copy, unless it is there and unchanged. */
  public void writeCopy() {
    Path copy = path();
    try {
      if (!Files.isRegularFile(copy) || !Arrays.equals(Files.readAllBytes(copy), bytes())) {
        Files.createDirectories(copy.resolveSibling(""));
        AtomicFile.writeText(copy, text);
      }
    } catch (IOException e) {
      throw InputException.unwritable(copy, e);
    }
  }

  private byte[] bytes() {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
