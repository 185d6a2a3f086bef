package org.triscale.scaletest.internal.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.Job;
import org.triscale.analysis.SecondOpinion;
import org.triscale.analysis.overlay.Overlays;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;
import org.triscale.map.Overlay;
import org.triscale.workbench.api.Background;
import org.triscale.workbench.api.MapView;
import org.triscale.workbench.api.Registration;
import org.triscale.workbench.api.Workspace;

/**
 * The live test. All settings lie in the project; whenever they or the layers change, by an edit,
 * by undo or by opening a project, the test runs again and a run that is overtaken is dropped. The
 * paper's result is shown first, and is replaced when its confirmation is ready. For the UI thread.
 */
public final class LiveAnalysis {
  private static final Phrases WORDS = Phrases.of(LiveAnalysis.class);

  private final Workspace workspace;
  private final MapView map;
  private final Background background;
  private final MapOverlays overlays;
  private final PairingCache pairings = new PairingCache();
  private final List<Runnable> listeners = new ArrayList<>();
  private final List<Runnable> afterRun = new ArrayList<>();
  private Json stored = Json.NULL;
  private @Nullable ToolState state;
  private @Nullable Sides sides;
  private Outcome outcome = new Outcome.None();
  private @Nullable Registration running;
  private @Nullable Registration confirming;

  public LiveAnalysis(Workspace workspace, MapView map, Background background) {
    this.workspace = workspace;
    this.map = map;
    this.background = background;
    overlays = new MapOverlays(map);
  }

  /** Starts to follow the project. */
  public Registration start() {
    follow(Set.of());
    return workspace.onChange(this::follow);
  }

  /** The settings; empty before the first run, and where the project's cannot be read. */
  public Optional<ToolState> state() {
    return Optional.ofNullable(state);
  }

  /** The job's layers as they are now; empty if there is no job, or a layer is missing. */
  public Optional<Sides> sides() {
    return Optional.ofNullable(sides);
  }

  /** The last outcome. While {@link #isRunning}, it belongs to earlier settings. */
  public Outcome outcome() {
    return outcome;
  }

  public boolean isRunning() {
    return running != null;
  }

  /** The result of the present settings, if there is one yet. Only this may be delivered. */
  public Optional<Outcome.Tested> result() {
    return !isRunning() && outcome instanceof Outcome.Tested tested
        ? Optional.of(tested)
        : Optional.empty();
  }

  /** Whether the paper's result is shown, and its confirmation is still to come. */
  public boolean isConfirming() {
    return !isRunning()
        && outcome instanceof Outcome.Tested tested
        && tested.analysis().isPending();
  }

  public MapOverlays overlays() {
    return overlays;
  }

  /** Calls the listener when a run starts, and when there is a new outcome. */
  public Registration onChange(Runnable listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  /** Runs the action once no run and no confirmation is under way: now, or when they end. */
  public void whenSettled(Runnable action) {
    if (isRunning() || isConfirming()) {
      afterRun.add(action);
    } else {
      action.run();
    }
  }

  PairingCache pairings() {
    return pairings;
  }

  /** Runs again if the last run gave no result, or no confirmation because it was cancelled. */
  public void retry() {
    boolean stopped =
        outcome instanceof Outcome.Tested tested
            && tested.analysis().opinion().state() == SecondOpinion.State.CANCELLED;
    if (!isRunning() && state != null && (stopped || outcome instanceof Outcome.Refused)) {
      run();
    }
  }

  private void follow(Set<Workspace.Change> changes) {
    boolean otherProject = changes.contains(Workspace.Change.PROJECT);
    if (otherProject) {
      settle(new Outcome.None());
    } else if (changes.equals(Set.of(Workspace.Change.SELECTION))) {
      return;
    }
    Json now = workspace.state(Job.TOOL);
    if (otherProject || !now.equals(stored)) {
      boolean sameTest =
          !otherProject
              && state != null
              && now.without(Job.DETAILS).equals(stored.without(Job.DETAILS));
      stored = now;
      try {
        state = now.isNull() ? null : ToolState.fromJson(now);
      } catch (InputException e) {
        state = null;
        sides = null;
        settle(Outcome.Refused.of(e.phrase().toString()));
        return;
      }
      if (sameTest && state != null && Sides.of(state.job(), workspace.layers()).equals(sides())) {
        announce();
      } else {
        run();
      }
    } else if (state != null && !Sides.of(state.job(), workspace.layers()).equals(sides())) {
      run();
    }
  }

  private void run() {
    ToolState asked = state;
    Sides found = asked == null ? null : Sides.of(asked.job(), workspace.layers()).orElse(null);
    sides = found;
    if (asked == null || found == null) {
      pairings.clear();
      settle(asked == null ? new Outcome.None() : Outcome.Refused.of(WORDS.text("layerGone")));
      return;
    }
    stop();
    List<Overlays.Kind> wanted = overlays.wanted();
    running =
        background.run(
            WORDS.text("testing"),
            progress -> test(asked, found, wanted, progress),
            this::settle,
            refusal -> settle(Outcome.Refused.of(refusal, found, null)));
    announce();
  }

  private Outcome test(
      ToolState asked, Sides layers, List<Overlays.Kind> wanted, Progress progress) {
    PairedPoints paired = pairings.pair(layers, asked.job().pairing());
    Analysis analysis;
    try {
      analysis = Analysis.start(paired, asked.job().setup(), progress);
    } catch (InputException e) {
      return Outcome.Refused.of(e, layers, paired);
    }
    return shown(asked, layers, analysis, wanted, progress);
  }

  /** Starts the confirmation of the outcome that has just been shown, unless that is overtaken. */
  private void confirm(Outcome.Tested first) {
    ToolState asked = state;
    if (asked == null || !isConfirming() || !first.equals(outcome) || confirming != null) {
      return;
    }
    List<Overlays.Kind> wanted = overlays.wanted();
    Analysis pending = first.analysis();
    confirming =
        background.run(
            WORDS.text("confirming"),
            progress -> shown(asked, first.sides(), pending.confirmed(progress), wanted, progress),
            this::settle,
            refusal -> {
              background.announce(refusal.phrase().toString());
              Analysis stopped = pending.stopped();
              settle(
                  new Outcome.Tested(
                      first.sides(), stopped, Digest.of(stopped), first.overlays(), first.drawn()));
            });
  }

  private static Outcome shown(
      ToolState asked,
      Sides layers,
      Analysis analysis,
      List<Overlays.Kind> wanted,
      Progress progress) {
    Overlays automatic = Overlays.of(analysis, Locale.getDefault());
    Double factor = asked.exaggeration();
    Overlays all = factor == null ? automatic : automatic.withExaggeration(factor);
    List<Overlay> drawn = MapOverlays.makeQuickOnes(all, wanted, analysis.paired().size());
    progress.checkCancelled();
    return new Outcome.Tested(layers, analysis, Digest.of(analysis), all, drawn);
  }

  private void stop() {
    if (running != null) {
      running.cancel();
      running = null;
    }
    if (confirming != null) {
      confirming.cancel();
      confirming = null;
    }
  }

  private void settle(Outcome reached) {
    stop();
    outcome = reached;
    overlays.show(reached);
    // The eye is on the map, so that is painted first. A refusal does not wait for it.
    if (reached instanceof Outcome.Tested tested) {
      map.afterRepaint(
          () -> {
            confirm(tested);
            announce();
          });
    } else {
      announce();
    }
  }

  private void announce() {
    List.copyOf(listeners).forEach(Runnable::run);
    while (!isRunning() && !isConfirming() && !afterRun.isEmpty()) {
      afterRun.remove(0).run();
    }
  }
}
