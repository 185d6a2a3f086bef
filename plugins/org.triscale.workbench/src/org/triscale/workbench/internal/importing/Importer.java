package org.triscale.workbench.internal.importing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.window.Window;
import org.geotools.api.data.SimpleFeatureSource;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.FeatureLayers;
import org.triscale.formats.Formats;
import org.triscale.formats.spi.Format;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.project.EmbeddedFile;
import org.triscale.layers.project.ProjectFile;
import org.triscale.layers.project.ProjectLayer;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.Phrases;
import org.triscale.map.LayerStyle;
import org.triscale.workbench.api.Background;
import org.triscale.workbench.forms.Forms;
import org.triscale.workbench.forms.Spreadsheet;
import org.triscale.workbench.internal.files.FileWatcher;
import org.triscale.workbench.internal.files.Preferences;
import org.triscale.workbench.internal.files.Projects;
import org.triscale.workbench.internal.model.LayerEntry;
import org.triscale.workbench.internal.model.OpenProject;
import org.triscale.workbench.internal.model.ProjectDocument;
import org.triscale.workbench.internal.support.Prompts;

/** Turns files into layers, one after another and in the background, and reads layers again. */
public final class Importer implements OpenProject.Reader {
  private static final Phrases WORDS = Phrases.of(Importer.class);

  private final OpenProject project;
  private final Projects projects;
  private final FileWatcher watcher;
  private final Preferences preferences;
  private final Background background;
  private final Prompts prompts;

  /** Why files are opened, which decides who sees the import page. */
  public enum Occasion {
    /** The user chose or dropped them: every file of points shows its page. */
    CHOSEN,
    /** A tool asks: only a file that needs settings shows its page. */
    KNOWN,
    /** As {@link #KNOWN}; and what opens by itself is no work that closing would lose. */
    START
  }

  public Importer(
      OpenProject project,
      Projects projects,
      FileWatcher watcher,
      Preferences preferences,
      Background background,
      Prompts prompts) {
    this.watcher = watcher;
    this.preferences = preferences;
    this.project = project;
    this.projects = projects;
    this.background = background;
    this.prompts = prompts;
  }

  @Override
  public Optional<Crs> chooseCrs() {
    CrsDialog dialog = new CrsDialog(new ImportServices(prompts, background, preferences), "");
    return dialog.confirm() ? Optional.ofNullable(dialog.result()) : Optional.empty();
  }

  /** Asks for data files or a project, and opens them. */
  public void choose() {
    choose(WORDS.text("openTitle"), true);
  }

  /** Asks for data files, and adds them to the project. */
  public void chooseLayers() {
    choose(WORDS.text("addLayer"), false);
  }

  private void choose(String title, boolean orProject) {
    List<String> known = new ArrayList<>(Formats.inputEndings());

    List<Map.Entry<String, String>> filters = new ArrayList<>();
    if (orProject) {
      known.add(ProjectFile.ENDING);
      filters.add(Map.entry(WORDS.text("knownFiles"), patterns(known)));
      filters.add(Projects.filter());
    } else {
      filters.add(Map.entry(WORDS.text("dataFiles"), patterns(known)));
    }
    for (Format format : Formats.all()) {
      List<String> endings = format.inputEndings();
      if (!endings.isEmpty()) {
        String label = format.name() + " (" + String.join(", ", endings) + ")";
        filters.add(Map.entry(label, patterns(endings)));
      }
    }
    filters.add(Map.entry(WORDS.text("allFiles"), "*"));
    open(prompts.chooseFiles(title, true, filters), Occasion.CHOSEN);
  }

  /** A file dialog's patterns, in both letter cases because GTK tells them apart. */
  private static String patterns(List<String> endings) {
    String patterns = "*" + String.join(";*", endings);
    return patterns + ";" + patterns.toUpperCase(Locale.ROOT);
  }

  @Override
  public void open(List<Path> files) {
    open(files, Occasion.KNOWN);
  }

  @Override
  public void addFeatures(List<? extends SimpleFeatureSource> sources) {
    List<SimpleFeatureSource> all = List.copyOf(sources);
    int generation = project.generation();
    background.run(
        WORDS.text("readingFeatures"),
        progress -> all.stream().map(Importer::copyOf).toList(),
        layers -> {
          if (generation == project.generation()) {
            addNext(new ArrayDeque<>(layers), Occasion.KNOWN);
          }
        });
  }

  private static ProjectLayer copyOf(SimpleFeatureSource source) {
    String name = source.getSchema().getTypeName();
    return embedding(name, FeatureLayers.toGeoJson(source), ReadOptions.NONE);
  }

  /** Adds a layer whose text the project itself will hold, as there is no file of it. */
  public void openEmbedded(String name, String text, ReadOptions options, Occasion occasion) {
    addNext(new ArrayDeque<>(List.of(embedding(name, text, options))), occasion);
  }

  private static ProjectLayer embedding(String name, String text, ReadOptions options) {
    EmbeddedFile embedded = new EmbeddedFile(name, text);
    return new ProjectLayer(
        newId(), name, embedded.path(), options, true, Json.NULL, List.of(), embedded);
  }

  /** Adds the rows on the clipboard as a layer, through the import page. */
  public void paste() {
    String text = Spreadsheet.paste(prompts.shell().getDisplay());
    if (text.isBlank()) {
      Forms.inform(prompts.shell(), WORDS.text("pasteTitle"), WORDS.text("nothingToPaste"));
      return;
    }
    List<String> taken =
        project.document().layers().stream()
            .map(layer -> String.valueOf(layer.stored().file().getFileName()))
            .toList();
    int number = 1;
    while (taken.contains(WORDS.text("pastedName", number))) {
      number++;
    }
    // Readers take a last line without its end for a file that was cut short.
    openEmbedded(
        WORDS.text("pastedName", number),
        text.endsWith("\n") ? text : text + "\n",
        ReadOptions.NONE,
        Occasion.CHOSEN);
  }

  private static String newId() {
    return UUID.randomUUID().toString().substring(0, 8);
  }

  private static ProjectLayer newLayer(Path file, @Nullable String sheet) {
    String name = file.getFileName() + (sheet == null ? "" : " – " + sheet);
    return new ProjectLayer(
        newId(), name, file, ReadOptions.NONE.withSheet(sheet), true, Json.NULL);
  }

  /** Opens the first project among the files, if there is one, then adds the data files to it. */
  public void open(List<Path> files, Occasion occasion) {
    List<Path> all = files.stream().map(file -> file.toAbsolutePath().normalize()).toList();
    Deque<ProjectLayer> data = new ArrayDeque<>();
    withoutCompanions(all).stream()
        .filter(file -> !ProjectFile.isProject(file))
        .forEach(file -> data.add(newLayer(file, null)));
    all.stream()
        .filter(ProjectFile::isProject)
        .findFirst()
        .ifPresentOrElse(
            file -> projects.open(file, () -> addNext(data, Occasion.KNOWN)),
            () -> addNext(data, occasion));
  }

  /** Leaves out the other files of a Shapefile that is among them. */
  static List<Path> withoutCompanions(List<Path> files) {
    return files.stream()
        .filter(
            file -> {
              String name = file.toString();
              String main = name.replaceFirst("(?i)\\.(dbf|shx|prj|cpg|qix|sbn|sbx)$", ".shp");
              return main.equals(name)
                  || files.stream().map(Path::toString).noneMatch(main::equalsIgnoreCase);
            })
        .toList();
  }

  private record Opened(LayerEntry entry, SheetDialog.Sheets sheets) {}

  private void addNext(Deque<ProjectLayer> queue, Occasion occasion) {
    ProjectLayer stored = queue.poll();
    if (stored == null) {
      return;
    }
    int generation = project.generation();
    background.run(
        WORDS.text("reading", stored.name()),
        progress -> {
          LayerEntry entry = LayerEntry.read(stored, progress);
          return new Opened(entry, SheetDialog.Sheets.of(entry));
        },
        opened -> {
          if (generation == project.generation()) {
            take(opened, queue, occasion);
          }
        });
  }

  private void take(Opened opened, Deque<ProjectLayer> queue, Occasion occasion) {
    LayerEntry entry = opened.entry();
    Runnable next = () -> addNext(queue, occasion);
    if (opened.sheets().all().size() > 1) {
      Path file = entry.stored().file();
      List<String> chosen = new SheetDialog(prompts.shell(), file, opened.sheets()).ask();
      for (int i = chosen.size() - 1; i >= 0; i--) {
        queue.addFirst(newLayer(file, chosen.get(i)));
      }
      next.run();
    } else if (entry.problem() == null
        && (occasion != Occasion.CHOSEN || entry.points().isEmpty())) {
      add(entry, occasion == Occasion.START && !project.isDirty());
      next.run();
    } else {
      settle(entry, settled -> add(settled, false), next);
    }
  }

  private void add(LayerEntry entry, boolean asSaved) {
    List<LayerEntry> layers = project.document().layers();
    String name = entry.name();
    for (int i = 2; layers.stream().map(LayerEntry::name).toList().contains(name); i++) {
      name = entry.name() + " (" + i + ")";
    }
    List<Integer> colors = layers.stream().map(layer -> layer.style().color()).toList();
    LayerStyle style =
        IntStream.rangeClosed(0, layers.size())
            .mapToObj(LayerStyle::standard)
            .filter(each -> !colors.contains(each.color()))
            .findFirst()
            .orElse(LayerStyle.standard(layers.size()));
    ProjectDocument next = project.document().adding(entry.showing(name, true, style));
    project.choose(entry.id());
    if (asSaved) {
      project.amend(next);
      project.markSaved(project.projectFile().orElse(null));
    } else {
      project.apply(WORDS.text("addLayer"), next);
    }
    if (entry.stored().embedded() == null) {
      projects.used(entry.stored().file());
    }
  }

  /**
   * Shows the import page until the file reads with its settings or the user gives up, and then
   * goes on with {@code next}.
   */
  private void settle(LayerEntry entry, Consumer<LayerEntry> accepted, Runnable next) {
    ProjectLayer stored = entry.stored();
    if (entry.problem() != null && !Files.isRegularFile(stored.file())) {
      prompts.refuse(new InputException(entry.problem()));
      next.run();
      return;
    }
    ImportDialog page =
        new ImportDialog(
            new ImportServices(prompts, background, preferences), stored.file(), stored.options());
    if (page.open() != Window.OK) {
      next.run();
      return;
    }
    read(
        stored.reading(stored.file(), page.options()),
        result -> {
          if (result.data() == null) {
            prompts.refuse(new InputException(Objects.requireNonNull(result.problem())));
            settle(result, accepted, next);
          } else {
            accepted.accept(result);
            next.run();
          }
        });
  }

  private void read(ProjectLayer stored, Consumer<LayerEntry> done) {
    int generation = project.generation();
    background.run(
        WORDS.text("reading", stored.name()),
        progress -> LayerEntry.read(stored, progress),
        entry -> {
          if (generation == project.generation()) {
            done.accept(entry);
          }
        });
  }

  /** Shows the import page for a layer, and reads it again as the user then says. */
  @Override
  public void review(LayerEntry layer) {
    settle(layer, entry -> replace(WORDS.text("changeSettings"), List.of(entry)), () -> {});
  }

  @Override
  public void whenCurrent(Runnable action) {
    watcher.whenCurrent(action);
  }

  @Override
  public void readAgain(Map<String, ReadOptions> options, String label) {
    List<ProjectLayer> changed =
        project.document().layers().stream()
            .map(LayerEntry::stored)
            .filter(stored -> options.containsKey(stored.id()))
            .map(
                stored ->
                    stored.reading(
                        stored.file(), options.getOrDefault(stored.id(), stored.options())))
            .toList();
    int generation = project.generation();
    background.run(
        label,
        progress -> changed.stream().map(layer -> LayerEntry.read(layer, progress)).toList(),
        entries -> {
          Optional<LayerEntry> failed = entries.stream().filter(e -> e.data() == null).findFirst();
          if (failed.isPresent()) {
            prompts.refuse(new InputException(Objects.requireNonNull(failed.get().problem())));
          } else if (generation == project.generation()) {
            replace(label, entries);
          }
        });
  }

  /** Asks where a layer's file is now. */
  public void locate(LayerEntry layer) {
    prompts
        .chooseFile(WORDS.text("locateTitle", layer.stored().file().getFileName()))
        .ifPresent(file -> relocate(layer, file));
  }

  /** Reads a layer from another file, and with it the missing layers that moved along. */
  public void relocate(LayerEntry layer, Path file) {
    Path old = layer.stored().file();
    List<ProjectLayer> moved = new ArrayList<>();
    for (LayerEntry each : project.document().layers()) {
      Optional<Path> found =
          each.id().equals(layer.id())
              ? Optional.of(file)
              : movedAlong(each.stored().file(), old, file);
      ReadOptions options = withMovedGeoids(each.stored().options(), old, file);
      found.ifPresent(path -> moved.add(each.stored().reading(path, options)));
    }
    background.run(
        WORDS.text("reading", file.getFileName()),
        progress -> moved.stream().map(each -> LayerEntry.read(each, progress)).toList(),
        entries -> replace(WORDS.text("relocate"), entries));
  }

  private static ReadOptions withMovedGeoids(ReadOptions options, Path from, Path to) {
    Path geoid = options.geoid();
    ReadOptions second = options.second();
    return options
        .withGeoid(geoid == null ? null : movedAlong(geoid, from, to).orElse(geoid))
        .withSecond(second == null ? null : withMovedGeoids(second, from, to));
  }

  /** Where a missing file is, if it lay beside one that moved and lies beside it again. */
  private static Optional<Path> movedAlong(Path missing, Path from, Path to) {
    return Optional.of(to.resolveSibling(String.valueOf(missing.getFileName())))
        .filter(there -> Objects.equals(missing.getParent(), from.getParent()))
        .filter(there -> !Files.exists(missing) && Files.exists(there));
  }

  /** Takes the new data and keeps each layer's look, which may have changed meanwhile. */
  private void replace(String label, List<LayerEntry> entries) {
    ProjectDocument next = project.document();
    for (LayerEntry entry : entries) {
      Optional<LayerEntry> now = next.layer(entry.id());
      if (now.isPresent()) {
        next =
            next.replacing(entry.showing(now.get().name(), now.get().visible(), now.get().style()));
      }
    }
    project.apply(label, next);
  }
}
