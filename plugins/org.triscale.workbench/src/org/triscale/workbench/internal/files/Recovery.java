package org.triscale.workbench.internal.files;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;
import org.triscale.layers.project.Project;
import org.triscale.layers.project.ProjectLayer;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.api.Background;
import org.triscale.workbench.internal.model.OpenProject;
import org.triscale.workbench.internal.support.Prompts;

/** Keeps a copy of unsaved work, and offers the copy that a killed workbench left behind. */
public final class Recovery {
  private static final Phrases WORDS = Phrases.of(Recovery.class);

  /** Gathers a burst of edits into one write, and keeps that out of the redraw's way. */
  private static final int DELAY_MILLISECONDS = 300;

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT).withZone(ZoneId.systemDefault());

  private final OpenProject project;
  private final Projects projects;
  private final Prompts prompts;
  private final Background background;
  private final RecoveryStore store;
  private final Display display = Display.getCurrent();
  private CompletableFuture<Void> writes = CompletableFuture.completedFuture(null);
  private boolean scheduled;
  private boolean ended;

  public Recovery(
      OpenProject project, Projects projects, Prompts prompts, Background background, Path folder) {
    this.project = project;
    this.projects = projects;
    this.prompts = prompts;
    this.background = background;
    store = new RecoveryStore(folder);
    project.watch(this::schedule);
  }

  private void schedule() {
    if (!scheduled) {
      scheduled = true;
      display.timerExec(DELAY_MILLISECONDS, this::update);
    }
  }

  private void update() {
    scheduled = false;
    if (!ended) {
      Project snapshot = projects.snapshot();
      Path origin = project.projectFile().orElse(null);
      enqueue(project.isDirty() ? () -> store.keep(snapshot, origin) : store::discard);
    }
  }

  private void enqueue(Runnable write) {
    writes =
        writes.thenRunAsync(
            () -> {
              try {
                write.run();
              } catch (InputException e) {
                String warning = WORDS.text("noRecovery", e.getLocalizedMessage());
                display.asyncExec(() -> background.announce(warning));
              }
            });
  }

  /** Deletes the copy, for a workbench that the user is closing. */
  public void end() {
    ended = true;
    enqueue(store::discard);
    writes.join();
  }

  /** Asks about each piece of abandoned work, and says whether one is being recovered. */
  public boolean offer() {
    try {
      for (Optional<RecoveryStore> next = store.adoptAbandoned();
          next.isPresent();
          next = store.adoptAbandoned()) {
        RecoveryStore abandoned = next.get();
        Optional<RecoveryStore.Work> work = abandoned.work();
        int answer = work.map(this::ask).orElse(-1);
        if (answer == 0) {
          recover(abandoned, work.orElseThrow());
          return true;
        } else if (answer != 1) {
          abandoned.close();
          return false;
        }
        abandoned.discard();
      }
    } catch (IOException | InputException e) {
      ILog.of(Recovery.class).warn("Cannot look for unsaved work", e);
    }
    return false;
  }

  private int ask(RecoveryStore.Work work) {
    String what =
        work.origin() != null
            ? work.origin().toString()
            : work.project().layers().stream()
                .map(ProjectLayer::name)
                .collect(Collectors.joining(", "));
    return prompts.ask(
        WORDS.text("recoverTitle"),
        WORDS.text("recoverQuestion", TIME.format(work.time()), what),
        WORDS.text("recover"),
        WORDS.text("discard"),
        WORDS.text("later"));
  }

  private void recover(RecoveryStore abandoned, RecoveryStore.Work work) {
    projects.recover(
        work.project(),
        work.origin(),
        // The old copy goes only once ours is on disk.
        () ->
            enqueue(
                () -> {
                  store.keep(work.project(), work.origin());
                  abandoned.discard();
                }));
  }
}
