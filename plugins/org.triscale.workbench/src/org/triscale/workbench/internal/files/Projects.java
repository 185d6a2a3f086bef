package org.triscale.workbench.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.project.PointSnapshot;
import org.triscale.layers.project.Project;
import org.triscale.layers.project.ProjectFile;
import org.triscale.layers.project.ProjectLayer;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;
import org.triscale.map.LayerStyle;
import org.triscale.workbench.api.Background;
import org.triscale.workbench.api.Registration;
import org.triscale.workbench.api.Selection;
import org.triscale.workbench.internal.model.FileChange;
import org.triscale.workbench.internal.model.LayerEntry;
import org.triscale.workbench.internal.model.OpenProject;
import org.triscale.workbench.internal.model.ProjectDocument;
import org.triscale.workbench.internal.support.Prompts;

/** New, Open and Save, with the questions that keep them from losing work. */
public final class Projects {
  private static final Phrases WORDS = Phrases.of(Projects.class);

  private final OpenProject project;
  private final Background background;
  private final Prompts prompts;
  private final Supplier<Json> view;
  private final RecentFiles recent;
  private Registration opening = () -> {};

  /** The project's file as we last read or wrote it: if it differs, someone else has saved it. */
  private Json known = Json.NULL;

  private record Loaded(
      Json stored, ProjectDocument document, Json view, List<FileChange> changes) {}

  /**
   * @param view gives the map's centre and zoom
   * @param state the folder for the list of recent files
   */
  public Projects(
      OpenProject project,
      Background background,
      Prompts prompts,
      Supplier<Json> view,
      Path state) {
    this.project = project;
    this.background = background;
    this.prompts = prompts;
    this.view = view;
    recent = new RecentFiles(state);
  }

  /** The project's name for people. */
  public String name() {
    return project
        .projectFile()
        .map(file -> String.valueOf(file.getFileName()))
        .or(() -> project.document().layers().stream().findFirst().map(LayerEntry::name))
        .orElse(WORDS.text("untitled"));
  }

  /** The file chooser's filter for projects. */
  public static Map.Entry<String, String> filter() {
    return Map.entry(WORDS.text("projectFiles"), "*" + ProjectFile.ENDING);
  }

  public List<Path> recent() {
    return recent.list();
  }

  /** Notes a file that was opened or saved, for the Recent menu and the next file chooser. */
  public void used(Path file) {
    prompts.remember(file);
    try {
      recent.add(file);
    } catch (InputException e) {
      ILog.of(Projects.class).warn(e.getLocalizedMessage());
    }
  }

  Project snapshot() {
    Map<String, Json> points = new LinkedHashMap<>();
    for (LayerEntry layer : project.document().layers()) {
      if (layer.stored().embedded() == null) {
        layer.version().points().ifPresent(last -> points.put(layer.id(), last.toJson()));
      }
    }
    Project plain = project.document().toProject(view.get());
    return new Project(
        plain.layers(), plain.tools(), plain.overlays(), plain.view(), Json.of(points));
  }

  /** Offers to save unsaved work, and says whether the project may now be closed. */
  public boolean mayClose() {
    if (!project.isDirty()) {
      return true;
    }
    int answer =
        prompts.ask(
            WORDS.text("unsavedTitle"),
            WORDS.text("unsavedQuestion"),
            WORDS.text("save"),
            WORDS.text("dontSave"),
            WORDS.text("cancel"));
    return answer == 0 ? save() : answer == 1;
  }

  /** Starts an empty project, if the present one may be closed. */
  public void startNew() {
    if (mayClose()) {
      opening.cancel();
      project.replace(ProjectDocument.EMPTY, null, Json.NULL, false);
    }
  }

  /** Opens a project in the background, then runs {@code next}. A refusal changes nothing. */
  public void open(Path file, Runnable next) {
    if (!mayClose()) {
      return;
    }
    Project before = project.document().toProject(Json.NULL);
    opening.cancel();
    opening =
        background.run(
            WORDS.text("opening", file.getFileName()),
            progress -> {
              Json stored = Json.read(file);
              return load(stored, ProjectFile.fromJson(stored, file), progress);
            },
            loaded -> {
              if (before.equals(project.document().toProject(Json.NULL)) || mayClose()) {
                known = loaded.stored();
                project.replace(loaded.document(), file, loaded.view(), false);
                project.tell(loaded.changes());
                used(file);
                next.run();
              }
            });
  }

  void recover(Project snapshot, @Nullable Path origin, Runnable next) {
    opening =
        background.run(
            WORDS.text("recovering"),
            progress -> load(origin == null ? Json.NULL : contents(origin), snapshot, progress),
            loaded -> {
              if (mayClose()) {
                known = loaded.stored();
                project.replace(loaded.document(), origin, loaded.view(), true);
                project.tell(loaded.changes());
                snapshot.layers().forEach(layer -> prompts.remember(layer.file()));
                next.run();
              }
            });
  }

  private static Loaded load(Json stored, Project snapshot, Progress progress) {
    List<LayerEntry> layers = new ArrayList<>();
    List<FileChange> changes = new ArrayList<>();
    for (ProjectLayer layer : snapshot.layers()) {
      double share = 1.0 / snapshot.layers().size();
      Progress own = progress.part(share * layers.size(), share * (layers.size() + 1));
      own.step(0);
      // A damaged style is refused here, and not each time that the map is drawn.
      LayerStyle style = LayerStyle.fromJson(layer.style());
      Optional<PointSnapshot> saved = PointSnapshot.fromJson(snapshot.snapshots().get(layer.id()));
      LayerEntry entry = LayerEntry.read(layer, saved.orElse(null), own);
      saved.flatMap(points -> FileChange.sinceSaved(points, entry)).ifPresent(changes::add);
      layers.add(entry.showing(layer.name(), layer.visible(), style));
    }
    ProjectDocument document =
        new ProjectDocument(layers, snapshot.tools(), snapshot.overlays(), Selection.EMPTY);
    return new Loaded(stored, document, snapshot.view(), changes);
  }

  /** Saves to the project's file, or asks for one. Says whether the work was saved. */
  public boolean save() {
    Optional<Path> file = project.projectFile();
    if (file.isEmpty()) {
      return saveAs();
    } else if (!Files.exists(file.get()) || contents(file.get()).equals(known)) {
      return saveTo(file.get());
    }
    int answer =
        prompts.ask(
            WORDS.text("changedTitle"),
            WORDS.text("changedQuestion", file.get()),
            WORDS.text("saveAs"),
            WORDS.text("overwrite"),
            WORDS.text("cancel"));
    return answer == 0 ? saveAs() : answer == 1 && saveTo(file.get());
  }

  /** Asks for a file and saves to it. Says whether the work was saved. */
  public boolean saveAs() {
    String suggestion = name().replaceFirst("\\.[^.]*$", "") + ProjectFile.ENDING;
    project.projectFile().ifPresent(prompts::remember);
    Optional<Path> chosen = prompts.chooseTarget(WORDS.text("saveTitle"), suggestion, filter());
    if (chosen.isEmpty() || ProjectFile.isProject(chosen.get())) {
      return chosen.isPresent() && saveTo(chosen.get());
    }
    // The chooser asked about the name as it was typed, not about this one.
    Path file = Path.of(chosen.get() + ProjectFile.ENDING);
    String question = WORDS.text("existsQuestion", file);
    return (!Files.exists(file)
            || prompts.ask(
                    WORDS.text("saveTitle"),
                    question,
                    WORDS.text("cancel"),
                    WORDS.text("overwrite"))
                == 1)
        && saveTo(file);
  }

  /** Saves to a file, which becomes the project's. Shows any refusal, and then says false. */
  public boolean saveTo(Path file) {
    try {
      ProjectFile.write(snapshot(), file);
    } catch (InputException e) {
      prompts.refuse(e);
      return false;
    }
    known = contents(file);
    project.markSaved(file.toAbsolutePath());
    used(file);
    background.announce(WORDS.text("saved", file));
    return true;
  }

  private static Json contents(Path file) {
    try {
      return Json.read(file);
    } catch (InputException e) {
      return Json.NULL;
    }
  }
}
