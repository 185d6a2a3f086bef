package org.triscale.workbench.internal.model;

import java.util.List;
import java.util.Optional;
import org.triscale.layers.project.PointChanges;
import org.triscale.layers.project.PointSnapshot;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/**
 * The news that a layer's file is not what it was.
 *
 * @param summary names the layer and the points
 * @param details a line for each value that changed
 */
public record FileChange(Phrase summary, List<Phrase> details) {
  private static final Phrases WORDS = Phrases.of(FileChange.class);

  /** The change from one reading to the next; empty unless both have points, and they differ. */
  public static Optional<FileChange> onDisk(LayerEntry before, LayerEntry now) {
    return before
        .version()
        .points()
        .flatMap(last -> of(WORDS.get("changedOnDisk", now.name()), last, now));
  }

  /** The change since a project was saved with this snapshot; empty if there is none. */
  public static Optional<FileChange> sinceSaved(PointSnapshot saved, LayerEntry now) {
    return of(WORDS.get("changedSinceSaved", now.name()), saved, now);
  }

  private static Optional<FileChange> of(Phrase lead, PointSnapshot before, LayerEntry now) {
    return now.points()
        .map(points -> PointChanges.between(before, points))
        .filter(changes -> !changes.isEmpty())
        .map(
            changes ->
                new FileChange(
                    Phrase.join(" ", List.of(lead, Phrase.join(" ", changes.summary()))),
                    changes.details()));
  }
}
