package org.triscale.workbench.internal.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.geotools.api.data.SimpleFeatureSource;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.project.Project;
import org.triscale.layers.support.Json;
import org.triscale.workbench.api.MapLayer;
import org.triscale.workbench.api.Registration;
import org.triscale.workbench.api.Selection;
import org.triscale.workbench.api.Workspace;

/** The open project: its document with the undo history, and its file. For the UI thread only. */
public final class OpenProject implements Workspace {
  /** The part of a workspace that reads files, which takes dialogs and background work. */
  public interface Reader {
    /** See {@link Workspace#open}. */
    void open(List<Path> files);

    /** See {@link Workspace#addFeatures}. */
    void addFeatures(List<? extends SimpleFeatureSource> sources);

    /** See {@link Workspace#readAgain}. */
    void readAgain(Map<String, ReadOptions> options, String label);

    /** Lets the user change how a layer's file is read. */
    void review(LayerEntry layer);

    /** See {@link Workspace#chooseCrs}. */
    Optional<Crs> chooseCrs();

    /** See {@link Workspace#whenCurrent}. */
    void whenCurrent(Runnable action);
  }

  private final Supplier<Reader> reader;

  /** For a reading that a later one has replaced, that later one: undo must not bring it back. */
  private final Map<FileVersion, LayerEntry> superseded = new WeakHashMap<>();

  private final List<FileChange> fileChanges = new ArrayList<>();
  private final Listeners<Consumer<Set<Change>>> tools = new Listeners<>();
  private final Listeners<Runnable> views = new Listeners<>();
  private History<ProjectDocument> history = new History<>(ProjectDocument.EMPTY);
  private @Nullable Path file;
  private @Nullable Project saved = ProjectDocument.EMPTY.toProject(Json.NULL);
  private Json openingView = Json.NULL;
  private int generation;
  private String current = "";

  /**
   * An empty project. The reader is asked for only when it is needed, since it needs the project.
   */
  public OpenProject(Supplier<Reader> reader) {
    this.reader = reader;
  }

  public ProjectDocument document() {
    return history.present();
  }

  /** Makes another document the present one, as an undo step, unless it is the same. */
  public void apply(String label, ProjectDocument next) {
    if (!next.equals(document())) {
      change(() -> history.push(label, next));
    }
  }

  /** As {@link #apply}, without an undo step. */
  public void amend(ProjectDocument next) {
    if (!next.equals(document())) {
      change(() -> history.amend(next));
    }
  }

  /** Puts new readings of files in place of the old ones, here and wherever undo leads. */
  public void refresh(Map<FileVersion, LayerEntry> readings) {
    change(() -> superseded.putAll(readings));
  }

  private ProjectDocument withLatestFiles(ProjectDocument document) {
    ProjectDocument next = document;
    for (LayerEntry entry : document.layers()) {
      LayerEntry latest = null;
      for (LayerEntry later = superseded.get(entry.version());
          later != null;
          later = superseded.get(later.version())) {
        latest = later;
      }
      if (latest != null) {
        next = next.replacing(latest.storing(entry.stored()));
      }
    }
    return next;
  }

  /** The changes of files that the user has not yet dismissed, oldest first. */
  public List<FileChange> fileChanges() {
    return List.copyOf(fileChanges);
  }

  public void tell(List<FileChange> changes) {
    fileChanges.addAll(changes);
    views.each(Runnable::run);
  }

  public void dismissFileChanges() {
    fileChanges.clear();
    views.each(Runnable::run);
  }

  public Optional<String> undoLabel() {
    return history.undoLabel();
  }

  public Optional<String> redoLabel() {
    return history.redoLabel();
  }

  public void undo() {
    change(history::undo);
  }

  public void redo() {
    change(history::redo);
  }

  /**
   * Starts on another project, with no history.
   *
   * @param unsaved whether the document differs from its file, as recovered work does
   */
  public void replace(ProjectDocument next, @Nullable Path from, Json view, boolean unsaved) {
    history = new History<>(next);
    file = from;
    saved = unsaved ? null : next.toProject(Json.NULL);
    openingView = view;
    generation++;
    current = "";
    fileChanges.clear();
    announce(EnumSet.allOf(Change.class));
  }

  /** Has the map and the tools start on this project afresh, as they must in another language. */
  public void restart(Json view) {
    openingView = view;
    generation++;
    announce(EnumSet.allOf(Change.class));
  }

  /** Counts the projects, so that what was begun for one is not done to the next. */
  public int generation() {
    return generation;
  }

  /** The view that the project was opened with; null for a new project. */
  public Json openingView() {
    return openingView;
  }

  /** Notes that closing would now lose nothing. */
  public void markSaved(@Nullable Path to) {
    file = to;
    saved = document().toProject(Json.NULL);
    views.each(Runnable::run);
  }

  /** Whether closing would lose work. The selection and the view do not count as work. */
  public boolean isDirty() {
    return !document().toProject(Json.NULL).equals(saved);
  }

  /** The layer that the Layer menu acts on: the chosen one, else one in trouble, else the top. */
  public Optional<LayerEntry> current() {
    List<LayerEntry> layers = document().layers();
    return document()
        .layer(current)
        .or(() -> layers.stream().filter(entry -> entry.data() == null).findFirst())
        .or(() -> layers.stream().findFirst());
  }

  public void choose(String layer) {
    current = layer;
    views.each(Runnable::run);
  }

  /** Calls one of the workbench's own views after any change, before the tools hear of it. */
  public Registration watch(Runnable view) {
    return views.add(view);
  }

  private void change(Runnable step) {
    ProjectDocument before = document();
    step.run();
    history.amend(withLatestFiles(document()));
    ProjectDocument after = document();
    Set<Change> changes = EnumSet.noneOf(Change.class);
    if (!before.loaded().equals(after.loaded())) {
      changes.add(Change.LAYERS);
    }
    if (!before.selection().equals(after.selection())) {
      changes.add(Change.SELECTION);
    }
    if (!before.tools().equals(after.tools())) {
      changes.add(Change.TOOL_STATE);
    }
    announce(changes);
  }

  private void announce(Set<Change> changes) {
    views.each(Runnable::run);
    if (!changes.isEmpty()) {
      tools.each(tool -> tool.accept(Collections.unmodifiableSet(changes)));
    }
  }

  @Override
  public List<MapLayer> layers() {
    return document().loaded();
  }

  @Override
  public Optional<MapLayer> layer(String id) {
    return layers().stream().filter(layer -> layer.id().equals(id)).findFirst();
  }

  @Override
  public void open(List<Path> files) {
    reader.get().open(files);
  }

  @Override
  public void addFeatures(List<? extends SimpleFeatureSource> sources) {
    reader.get().addFeatures(sources);
  }

  @Override
  public void readAgain(Map<String, ReadOptions> options, String label) {
    reader.get().readAgain(options, label);
  }

  @Override
  public Optional<Crs> chooseCrs() {
    return reader.get().chooseCrs();
  }

  @Override
  public void showImportSettings(String layer) {
    document().layer(layer).ifPresent(reader.get()::review);
  }

  @Override
  public void whenCurrent(Runnable action) {
    reader.get().whenCurrent(action);
  }

  @Override
  public Optional<Path> projectFile() {
    return Optional.ofNullable(file);
  }

  @Override
  public Selection selection() {
    return document().selection();
  }

  @Override
  public void select(Selection selection) {
    amend(document().selecting(selection));
  }

  @Override
  public Json state(String tool) {
    return document().tools().get(tool);
  }

  @Override
  public void edit(String tool, Json state, String label) {
    apply(label, document().withTool(tool, state));
  }

  @Override
  public Registration onChange(Consumer<Set<Change>> listener) {
    return tools.add(listener);
  }
}
