package org.triscale.analysis.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * Paths in a result file. They start from its own folder, so that it does not show a client its
 * author's folders, and still finds its files after the job's folder has moved.
 */
final class StoredPaths {
  private StoredPaths() {}

  static Path folderOf(Path file) {
    Path whole = real(file);
    return Objects.requireNonNullElse(whole.getParent(), whole);
  }

  /** The path from a folder to a file, with forward slashes; its name alone from another drive. */
  static String store(Path file, Path folder) {
    Path from = real(folder);
    Path to = folderOf(file);
    StringJoiner path = new StringJoiner("/");
    if (Objects.equals(from.getRoot(), to.getRoot()) && !from.equals(to)) {
      from.relativize(to).forEach(name -> path.add(name.toString()));
    }
    return path.add(String.valueOf(real(file).getFileName())).toString();
  }

  /**
   * The file that a stored path means. If it is not there, one of its name beside the result is
   * taken, or else the one that the path reaches from the current folder: a result that went to
   * standard output may have been saved anywhere.
   */
  static Path find(String stored, Path resultFile) {
    Path folder = folderOf(resultFile);
    try {
      Path beside = folder.resolve(stored.replaceAll(".*[/\\\\]", ""));
      for (Path file : List.of(folder.resolve(stored), beside, Path.of(stored))) {
        if (Files.exists(file)) {
          return file.toAbsolutePath().normalize();
        }
      }
      return beside;
    } catch (InvalidPathException e) {
      // A name from another system may be none here, and so names no file.
      return folder.resolve(stored.replaceAll("[^\\w.-]", "_"));
    }
  }

  /** Without symbolic links, through which ".." would lead elsewhere. */
  private static Path real(Path path) {
    Path whole = path.toAbsolutePath();
    try {
      return whole.toRealPath();
    } catch (IOException e) {
      Path parent = whole.getParent();
      return parent == null ? whole : real(parent).resolve(whole.getFileName()).normalize();
    }
  }
}
