package org.triscale.workbench.internal.files;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;
import org.triscale.workbench.api.Background;
import org.triscale.workbench.api.Workspace;
import org.triscale.workbench.internal.model.FileChange;
import org.triscale.workbench.internal.model.FileStamp;
import org.triscale.workbench.internal.model.FileVersion;
import org.triscale.workbench.internal.model.LayerEntry;
import org.triscale.workbench.internal.model.OpenProject;

/** Keeps the layers equal to their files: it reads again what has changed, and says what did. */
public final class FileWatcher {
  private static final Phrases WORDS = Phrases.of(FileWatcher.class);

  private record Reread(LayerEntry before, LayerEntry now, Optional<FileChange> change) {}

  private final OpenProject project;
  private final Background background;
  private final List<Runnable> waiting = new ArrayList<>();
  private final Set<String> forced = new HashSet<>();
  private boolean busy;

  public FileWatcher(OpenProject project, Background background) {
    this.project = project;
    this.background = background;
    // Undo may bring back a layer that was removed before its file changed.
    project.onChange(
        changes -> {
          if (changes.contains(Workspace.Change.LAYERS)
              && !changes.contains(Workspace.Change.PROJECT)) {
            check();
          }
        });
  }

  /** Looks at the files in the background. */
  public void check() {
    whenCurrent(() -> {});
  }

  /** Reads a layer's file again, even if it looks unchanged. */
  public void reload(LayerEntry layer) {
    forced.add(layer.id());
    check();
  }

  /** See {@link Workspace#whenCurrent}. A check that is under way began too early to count. */
  public void whenCurrent(Runnable action) {
    int generation = project.generation();
    waiting.add(
        () -> {
          if (generation == project.generation()) {
            action.run();
          }
        });
    start();
  }

  private void start() {
    if (busy || waiting.isEmpty()) {
      return;
    }
    busy = true;
    List<Runnable> actions = List.copyOf(waiting);
    Set<String> always = Set.copyOf(forced);
    waiting.clear();
    forced.clear();
    List<LayerEntry> layers = project.document().layers();
    background.run(
        WORDS.text("checking"),
        progress ->
            layers.stream()
                .filter(layer -> always.contains(layer.id()) || hasChanged(layer))
                .map(FileWatcher::reread)
                .toList(),
        found -> {
          take(found);
          busy = false;
          start();
          actions.forEach(Runnable::run);
        },
        refusal -> {
          busy = false;
          waiting.clear();
          background.announce(refusal.getLocalizedMessage());
        });
  }

  private static boolean hasChanged(LayerEntry layer) {
    return !FileStamp.of(layer.stored()).equals(layer.version().stamp());
  }

  private static Reread reread(LayerEntry layer) {
    LayerEntry now =
        LayerEntry.read(layer.stored(), layer.version().points().orElse(null), Progress.NONE);
    return new Reread(layer, now, FileChange.onDisk(layer, now));
  }

  /** Passes over layers that were removed or read in another way while the check ran. */
  private void take(List<Reread> found) {
    List<FileVersion> present =
        project.document().layers().stream().map(LayerEntry::version).toList();
    List<Reread> due =
        found.stream().filter(each -> present.contains(each.before().version())).toList();
    if (due.isEmpty()) {
      return;
    }
    project.refresh(
        due.stream().collect(Collectors.toMap(each -> each.before().version(), Reread::now)));
    project.tell(due.stream().flatMap(each -> each.change().stream()).toList());
    due.stream()
        .filter(each -> each.change().isEmpty() && each.now().data() != null)
        .forEach(
            each ->
                background.announce(
                    WORDS.text(
                        each.before().points().isPresent() ? "samePoints" : "readAgain",
                        each.now().name())));
  }
}
