package org.triscale.workbench.internal.model;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.Layers;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.EditedLayer;
import org.triscale.layers.Layer;
import org.triscale.layers.PointLayer;
import org.triscale.layers.Side;
import org.triscale.layers.project.PointSnapshot;
import org.triscale.layers.project.ProjectLayer;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Progress;
import org.triscale.map.LayerStyle;

/**
 * One line of the layer list: what the project stores, and what came of reading the file.
 *
 * @param data null if the file could not be read
 * @param problem why it could not; or why its points can be shown, but not computed with
 * @param version what the file held, to notice when it changes
 */
public record LayerEntry(
    ProjectLayer stored, @Nullable Layer data, @Nullable Phrase problem, FileVersion version) {
  /** Reads a layer's file, which may take long. A refusal becomes the entry's problem. */
  public static LayerEntry read(ProjectLayer stored, Progress progress) {
    return read(stored, null, progress);
  }

  /**
   * As {@link #read(ProjectLayer, Progress)}, for a file that is known to have held these points.
   */
  public static LayerEntry read(
      ProjectLayer stored, @Nullable PointSnapshot last, Progress progress) {
    FileStamp stamp = null;
    try {
      Path file = stored.readableFile();
      stamp = FileStamp.of(stored);
      Layer data = Layers.read(file, stored.options(), Side.SOURCE, progress);
      if (data instanceof PointLayer points) {
        PointLayer edited = EditedLayer.apply(points, stored.edits());
        return new LayerEntry(
            stored, edited, obstacle(edited), new FileVersion(stamp, PointSnapshot.of(points)));
      }
      return new LayerEntry(stored, data, null, new FileVersion(stamp, null));
    } catch (InputException e) {
      return new LayerEntry(
          stored,
          null,
          e.phrase(),
          new FileVersion(stamp == null ? FileStamp.of(stored) : stamp, last));
    }
  }

  /** The same reading of the file, with another name, style or edits. */
  public LayerEntry storing(ProjectLayer other) {
    if (data instanceof PointLayer points && !other.edits().equals(stored.edits())) {
      PointLayer edited = EditedLayer.apply(points, other.edits());
      return new LayerEntry(other, edited, obstacle(edited), version);
    }
    return new LayerEntry(other, data, problem, version);
  }

  private static @Nullable Phrase obstacle(PointLayer points) {
    CoordinateSet first = points.coordinates();
    // Converted now, the places are not left for the UI thread to wait for.
    first.longitude();
    Phrase obstacle = first.obstacle(Side.SOURCE);
    return obstacle == null && points.isTwoSided()
        ? points.sets().get(1).obstacle(Side.TARGET)
        : obstacle;
  }

  public String id() {
    return stored.id();
  }

  public String name() {
    return stored.name();
  }

  public boolean visible() {
    return stored.visible();
  }

  public LayerStyle style() {
    return LayerStyle.fromJson(stored.style());
  }

  public Optional<PointLayer> points() {
    return data instanceof PointLayer points ? Optional.of(points) : Optional.empty();
  }

  /** The same data, shown in another way. */
  public LayerEntry showing(String name, boolean visible, LayerStyle style) {
    return storing(stored.showing(name, visible, style.toJson()));
  }
}
