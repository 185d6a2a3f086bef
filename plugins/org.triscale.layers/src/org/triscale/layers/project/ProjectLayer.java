package org.triscale.layers.project;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.PointEdit;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.support.Json;

/**
 * What a project keeps of a layer: where its file is, how to read it and how to show it.
 *
 * @param id unique in the project; tools' states refer to layers by it
 * @param file absolute, as is any geoid in the options; it need not exist
 * @param style as the map stores it
 * @param edits the points that the user corrected or added
 * @param embedded the text of which {@code file} is a copy; null for a file of the user's
 */
public record ProjectLayer(
    String id,
    String name,
    Path file,
    ReadOptions options,
    boolean visible,
    Json style,
    List<PointEdit> edits,
    @Nullable EmbeddedFile embedded) {
  public ProjectLayer {
    edits = List.copyOf(edits);
  }

  /** The layer of a file, with no edits. */
  public ProjectLayer(
      String id, String name, Path file, ReadOptions options, boolean visible, Json style) {
    this(id, name, file, options, visible, style, List.of(), null);
  }

  /** The same layer, read from another file or in another way. */
  public ProjectLayer reading(Path newFile, ReadOptions newOptions) {
    return new ProjectLayer(
        id,
        name,
        newFile,
        newOptions,
        visible,
        style,
        edits,
        newFile.equals(file) ? embedded : null);
  }

  /** The same layer, shown in another way. */
  public ProjectLayer showing(String newName, boolean shown, Json newStyle) {
    return new ProjectLayer(id, newName, file, options, shown, newStyle, edits, embedded);
  }

  public ProjectLayer withEdits(List<PointEdit> newEdits) {
    return new ProjectLayer(id, name, file, options, visible, style, newEdits, embedded);
  }

  /** The file to read. The copy of embedded text is written first, if need be. */
  public Path readableFile() {
    if (embedded != null) {
      embedded.writeCopy();
    }
    return file;
  }
}
