package org.triscale.scaletest.internal.live;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.Job;
import org.triscale.analysis.Options;
import org.triscale.analysis.Region;
import org.triscale.analysis.ReportDetails;
import org.triscale.analysis.Setup;
import org.triscale.analysis.Use;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.engine.ModelKind;
import org.triscale.engine.Role;
import org.triscale.engine.distortion.Confirmation;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.support.Cure;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.api.Background;
import org.triscale.workbench.api.MapLayer;
import org.triscale.workbench.api.MapView;
import org.triscale.workbench.api.Selection;
import org.triscale.workbench.api.Workspace;

/**
 * What a user can do to the test, each as one undo step. It only changes the project; the {@link
 * LiveAnalysis} follows. For the UI thread.
 */
public final class JobEditor {
  private static final Phrases WORDS = Phrases.of(JobEditor.class);

  private final Workspace workspace;
  private final MapView map;
  private final Background background;
  private final LiveAnalysis live;

  public JobEditor(Workspace workspace, MapView map, Background background, LiveAnalysis live) {
    this.workspace = workspace;
    this.map = map;
    this.background = background;
    this.live = live;
  }

  /** The layers to test, where they leave no doubt. */
  public Optional<LayerChoice> evidentLayers() {
    return LayerChoice.evident(
        workspace.layers(), workspace.selection(), live.state().orElse(null));
  }

  /** The layers to suggest; empty where those that are open hold only one side. */
  public Optional<LayerChoice> likelyLayers() {
    return LayerChoice.likely(workspace.layers(), live.state().orElse(null));
  }

  /**
   * Tests the selected points of these layers, or all if none of them is selected. A single point
   * is selected to be looked at and not to be tested, so it leaves the control points as they are.
   */
  public void test(LayerChoice choice) {
    editWithPairs(
        choice,
        WORDS.text("editTest"),
        (setup, paired, selected) ->
            selected != null && selected.cardinality() <= 1
                ? setup
                : JobEdits.taking(setup, paired, selected));
  }

  /** Gives the selected points of these layers a role, which starts the test if need be. */
  public void setRole(LayerChoice choice, Role role) {
    String label =
        switch (role) {
          case CONTROL -> WORDS.text("editControl");
          case CHECK -> WORDS.text("editCheck");
          case EXCLUDED -> WORDS.text("editExclude");
        };
    editWithPairs(
        choice,
        label,
        (setup, paired, selected) -> {
          if (selected == null || selected.isEmpty()) {
            background.announce(WORDS.text("noPairSelected"));
            return setup;
          }
          return JobEdits.withRole(setup, paired, selected, role);
        });
  }

  /** Lets the selected points count in position, in height or in both. */
  public void setUse(LayerChoice choice, Use use) {
    editWithPairs(
        choice,
        useLabel(use),
        (setup, paired, selected) ->
            selected == null
                ? setup
                : setup.withUse(selected.stream().mapToObj(paired::id).toList(), use));
  }

  /** The name of {@link #setUse} in a menu. */
  public static String useLabel(Use use) {
    return WORDS.text("use." + use.id());
  }

  private interface RoleEdit {
    /** The selected pairs are null where no point of the two layers is selected. */
    Setup apply(Setup setup, PairedPoints paired, @Nullable BitSet selected);
  }

  /** Roles go by the names of pairs, so the layers are paired first, unless they already are. */
  private void editWithPairs(LayerChoice choice, String label, RoleEdit edit) {
    Job job = stateFor(choice).job();
    Sides sides = Sides.of(job, workspace.layers()).orElse(null);
    if (sides == null) {
      background.announce(WORDS.text("layerGone"));
      return;
    }
    Selection selection = workspace.selection();
    Consumer<UnaryOperator<Setup>> finish =
        change -> {
          // The user may have opened another project in the meantime.
          if (workspace.layers().containsAll(List.of(sides.source(), sides.target()))) {
            ToolState now = stateFor(choice);
            store(now.withJob(now.job().withSetup(change.apply(now.job().setup()))), label);
            live.retry();
          }
        };
    Consumer<PairedPoints> withPairs =
        paired -> {
          BitSet selected =
              sides.hasSelected(selection) ? sides.selectedPairs(paired, selection) : null;
          finish.accept(setup -> edit.apply(setup, paired, selected));
          Map<String, ReadOptions> readings = sides.misplaced(paired);
          if (!readings.isEmpty()) {
            workspace.readAgain(readings, WORDS.text("editReading"));
          }
        };
    live.pairings()
        .find(sides, job.pairing())
        .ifPresentOrElse(
            withPairs,
            () ->
                background.run(
                    WORDS.text("pairing"),
                    progress -> live.pairings().pair(sides, job.pairing()),
                    withPairs,
                    refusal -> finish.accept(UnaryOperator.identity())));
  }

  private ToolState stateFor(LayerChoice choice) {
    ToolState last = live.state().orElse(null);
    Job job = choice.applyTo(last == null ? null : last.job());
    boolean same = last != null && LayerChoice.of(last.job()).equals(choice);
    return new ToolState(
        job,
        last != null && same ? last.exaggeration() : null,
        LayerChoice.pointLayers(workspace.layers()).stream()
            .map(MapLayer::id)
            .collect(Collectors.toSet()));
  }

  /** Selects the points that the outlier test flags, for the user to look at or exclude. */
  public void selectOutliers() {
    live.result()
        .ifPresent(
            tested -> {
              BitSet rows = new BitSet();
              for (Confirmation.Outlier test : tested.analysis().outliers()) {
                rows.set(tested.paired().source().row(test.point()));
              }
              tested
                  .analysis()
                  .heightOutliers()
                  .forEach(point -> rows.set(tested.paired().source().row(point)));
              workspace.select(Selection.EMPTY.with(tested.sides().source().id(), rows));
              if (rows.isEmpty()) {
                background.announce(WORDS.text("noOutliers"));
              }
            });
  }

  /** Takes back the points that a selection left out; if there are none, all the others. */
  public void useAllPoints() {
    editSetup(JobEdits::widened, WORDS.text("editControl"));
  }

  public void setOptions(UnaryOperator<Options> change) {
    editSetup(setup -> setup.withOptions(change.apply(setup.options())), WORDS.text("editOptions"));
  }

  /** The undo step that follows a cure; empty if the cure is more than a change of settings. */
  public Optional<Runnable> following(Cure cure) {
    Job job = live.state().map(ToolState::job).orElse(null);
    Sides sides = live.sides().orElse(null);
    String label = cure.label().toString();
    if (job == null || sides == null) {
      return Optional.empty();
    } else if (CureEdits.job(job, cure).isPresent()) {
      return Optional.of(() -> editJob(last -> CureEdits.job(last, cure).orElse(last), label));
    }
    Map<String, ReadOptions> readings = CureEdits.readings(sides, cure);
    return readings.isEmpty()
        ? Optional.empty()
        : Optional.of(() -> workspace.readAgain(readings, label));
  }

  /** Changes what the report says besides the result. */
  public void setDetails(UnaryOperator<ReportDetails> change) {
    editJob(job -> job.withDetails(change.apply(job.details())), WORDS.text("editDetails"));
  }

  /** The names of the pairs of which either point is selected. */
  public List<String> selectedNames() {
    Sides sides = live.outcome().sides();
    PairedPoints paired = live.outcome().paired();
    return sides == null || paired == null || !live.sides().equals(Optional.of(sides))
        ? List.of()
        : sides.selectedPairs(paired, workspace.selection()).stream().mapToObj(paired::id).toList();
  }

  /** Excludes points, and keeps the reason for the report. */
  public void exclude(List<String> names, String reason) {
    editJob(
        job ->
            job.withSetup(JobEdits.excluding(job.setup(), names))
                .withDetails(job.details().withReason(names, reason)),
        WORDS.text("editExclude"));
  }

  /** Uses a model whatever the verdict, or the verdict's for null. */
  public void setModel(@Nullable ModelKind model) {
    editSetup(
        setup -> setup.withOptions(setup.options().withModel(model)), WORDS.text("editModel"));
  }

  /** Draws residuals so many times too long, or as suits the network for null. */
  public void setExaggeration(@Nullable Double factor) {
    live.state()
        .ifPresent(
            last ->
                store(
                    new ToolState(last.job(), factor, last.seen()),
                    WORDS.text("editExaggeration")));
  }

  /** Says what becomes of points without a height; null leaves it to the layers' settings. */
  public void setMissingHeights(ReadOptions.@Nullable MissingHeights heights) {
    editJob(
        job -> job.withPairing(job.pairing().withMissingHeights(heights)),
        WORDS.text("editOptions"));
  }

  /** Reads both layers again at an epoch, in decimal years; null for the files' own. */
  public void setEpoch(@Nullable Double epoch) {
    live.sides()
        .ifPresent(
            sides -> {
              Map<String, ReadOptions> options = new HashMap<>();
              for (MapLayer layer : List.of(sides.source(), sides.target())) {
                options.put(layer.id(), layer.data().options().withEpoch(epoch));
              }
              workspace.readAgain(options, WORDS.text("editEpoch"));
            });
  }

  /** What the user can do to the pairs. */
  public PairEditor pairs() {
    return new PairEditor(workspace, map, background, live, this);
  }

  /** Lets the user draw a region on the map. */
  public void drawRegion() {
    map.drawPolygon(
        WORDS.text("drawRegion"),
        polygon -> {
          int number = live.state().map(state -> state.job().setup().regions().size()).orElse(0);
          addRegions(List.of(new Region(WORDS.text("regionName", number + 1), polygon)));
        });
  }

  /** Adds the polygons of a layer as regions. */
  public void takeRegions(MapLayer layer) {
    background.run(
        WORDS.text("readingRegions"), progress -> Region.of(layer.data()), this::addRegions);
  }

  private void addRegions(List<Region> regions) {
    editSetup(setup -> JobEdits.withRegions(setup, regions), WORDS.text("editAddRegion"));
  }

  public void renameRegion(int index, String name) {
    editRegions(
        regions -> regions.set(index, new Region(name, regions.get(index).area())),
        WORDS.text("editRenameRegion"));
  }

  public void removeRegions(int... indices) {
    editRegions(
        regions ->
            IntStream.of(indices)
                .boxed()
                .sorted(Comparator.reverseOrder())
                .forEach(index -> regions.remove((int) index)),
        WORDS.text("editRemoveRegion"));
  }

  private void editRegions(Consumer<List<Region>> change, String label) {
    editSetup(
        setup -> {
          List<Region> regions = new ArrayList<>(setup.regions());
          change.accept(regions);
          return setup.withRegions(regions);
        },
        label);
  }

  private void editSetup(UnaryOperator<Setup> change, String label) {
    editJob(job -> job.withSetup(change.apply(job.setup())), label);
  }

  void editJob(UnaryOperator<Job> change, String label) {
    live.state().ifPresent(last -> store(last.withJob(change.apply(last.job())), label));
  }

  private void store(ToolState state, String label) {
    workspace.edit(Job.TOOL, state.toJson(), label);
    if (state.job().setup().options().plane()) {
      live.whenSettled(this::alignSource);
    }
  }

  /** A fit in the plane may find that the source's x is north. Its layer must then be shown so. */
  private void alignSource() {
    live.result()
        .ifPresent(
            tested -> {
              String source = tested.sides().source().id();
              ReadOptions reading = tested.sides().misplaced(tested.paired()).get(source);
              if (reading != null) {
                workspace.readAgain(Map.of(source, reading), WORDS.text("editReading"));
              }
            });
  }
}
