package org.triscale.workbench.internal.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.project.PointSnapshot;

/** One reading of a layer's file. Two readings are never equal, even if they found the same. */
public final class FileVersion {
  private final FileStamp stamp;
  private final @Nullable PointSnapshot points;

  FileVersion(FileStamp stamp, @Nullable PointSnapshot points) {
    this.stamp = stamp;
    this.points = points;
  }

  /** How the files looked just before they were read. */
  public FileStamp stamp() {
    return stamp;
  }

  /** The file's points; while it cannot be read, those that it last had. */
  public Optional<PointSnapshot> points() {
    return Optional.ofNullable(points);
  }
}
