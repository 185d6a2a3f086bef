package org.triscale.workbench.internal.model;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.project.ProjectLayer;

/**
 * What a layer's files look like from outside, to tell cheaply whether they have changed.
 *
 * @param marks one for the layer's file, and one for each file that is read along with it
 */
public record FileStamp(List<String> marks) {
  /**
   * Up to this size a file is told by its content, since copying may keep its time and some file
   * systems count time in steps of two seconds. A larger one is told by its size and time.
   */
  private static final long CHECKED_BYTES = 16 << 20;

  private static final List<String> COMPANIONS = List.of(".dbf", ".prj", ".cpg", ".tfw");

  /** Looks at the files now. It may read megabytes, so keep it off the UI thread. */
  public static FileStamp of(ProjectLayer layer) {
    Path file = layer.file();
    String name = String.valueOf(file.getFileName());
    String stem = name.replaceFirst("\\.[^.]*$", "");
    // SQLite keeps a GeoPackage's latest changes in the second of these.
    List<Path> files = new ArrayList<>(List.of(file, file.resolveSibling(name + "-wal")));
    for (String ending : COMPANIONS) {
      files.add(file.resolveSibling(stem + ending));
      files.add(file.resolveSibling(stem + ending.toUpperCase(Locale.ROOT)));
    }
    for (ReadOptions set = layer.options(); set != null; set = set.second()) {
      Optional.ofNullable(set.geoid()).ifPresent(files::add);
    }
    return new FileStamp(files.stream().map(FileStamp::mark).toList());
  }

  /** Empty for a file that is missing or empty. */
  private static String mark(Path file) {
    try {
      long size = Files.isRegularFile(file) ? Files.size(file) : 0;
      if (size == 0) {
        return "";
      } else if (size > CHECKED_BYTES) {
        return size + " " + Files.getLastModifiedTime(file);
      }
      try (CheckedInputStream in =
          new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
        in.transferTo(OutputStream.nullOutputStream());
        return size + " " + in.getChecksum().getValue();
      }
    } catch (IOException e) {
      return "unreadable";
    }
  }
}
