package org.triscale.layers.project;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.triscale.layers.PointEdit;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.Phrases;

/**
 * Reads and writes projects as indented JSON. Paths are stored relative to the project's folder and
 * with forward slashes, so a project moves with its data, also to another operating system. Faults
 * are {@link InputException}s; a layer's file is not looked at.
 */
public final class ProjectFile {
  /** How the name of a project's file ends. */
  public static final String ENDING = ".triscale";

  private static final String FORMAT = "triscale-project";

  /** Version 2 added edits and embedded files, without which a project is still of version 1. */
  private static final int VERSION = 2;

  private static final Phrases WORDS = Phrases.of(ProjectFile.class);

  private ProjectFile() {}

  /** Whether the file is a project, going by its name. */
  public static boolean isProject(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ENDING);
  }

  /** Reads a project; one of a later version is refused. */
  public static Project read(Path file) {
    return fromJson(Json.read(file), file);
  }

  /** Writes a project whole or not at all, and never over one of its layers' files. */
  public static void write(Project project, Path file) {
    AtomicFile.refuseInput(file, project.layers().stream().map(ProjectLayer::file).toList());
    AtomicFile.writeText(file, toJson(project, file).toString().stripTrailing() + "\n");
  }

  /** The project as it would be stored in {@code file}. */
  public static Json toJson(Project project, Path file) {
    List<Json> layers = new ArrayList<>();
    int version = 1;
    for (ProjectLayer layer : project.layers()) {
      Json options = layer.options().toJson();
      EmbeddedFile embedded = layer.embedded();
      Json json =
          Json.object()
              .with("id", layer.id())
              .with("name", layer.name())
              .with("file", embedded == null ? relative(layer.file(), file) : embedded.name())
              .with("options", withGeoids(options, path -> relative(Path.of(path), file)))
              .with("visible", layer.visible())
              .with("style", layer.style());
      if (!layer.edits().isEmpty()) {
        json = json.with("edits", layer.edits().stream().map(PointEdit::toJson).toList());
        version = VERSION;
      }
      if (embedded != null) {
        json = json.with("text", embedded.text());
        version = VERSION;
      }
      if (layer.options().missingHeights() == ReadOptions.MissingHeights.IGNORE) {
        version = VERSION;
      }
      layers.add(json);
    }
    Json stored =
        Json.object()
            .with("format", FORMAT)
            .with("version", version)
            .with("layers", layers)
            .with("tools", project.tools())
            .with("overlays", project.overlays())
            .with("view", project.view());
    return project.snapshots().isNull() ? stored : stored.with("snapshots", project.snapshots());
  }

  /** The project that {@link #toJson} gave for {@code file}. */
  public static Project fromJson(Json json, Path file) {
    if (!json.isObject() || !json.get("format").equals(Json.of(FORMAT))) {
      throw new InputException(WORDS.get("foreign", file));
    }
    int version;
    try {
      version = json.get("version").integer();
      if (version <= VERSION) {
        return contents(json, realFolder(file));
      }
    } catch (InputException e) {
      throw new InputException(WORDS.get("damaged", file, e.phrase()));
    } catch (InvalidPathException e) {
      throw new InputException(WORDS.get("damaged", file, WORDS.get("path", e.getInput())));
    }
    throw new InputException(WORDS.get("newer", file, version, VERSION));
  }

  private static Project contents(Json json, Path folder) {
    List<ProjectLayer> layers = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    for (Json layer : json.get("layers").items()) {
      String id = layer.get("id").text();
      if (!ids.add(id)) {
        throw new InputException(WORDS.get("twice", id));
      }
      String path = layer.get("file").text();
      EmbeddedFile embedded =
          layer.find("text").map(text -> new EmbeddedFile(path, text.text())).orElse(null);
      Path file = embedded == null ? folder.resolve(path).normalize() : embedded.path();
      Json options =
          withGeoids(layer.get("options"), geoid -> folder.resolve(geoid).normalize().toString());
      layers.add(
          new ProjectLayer(
              id,
              layer.get("name").text(String.valueOf(file.getFileName())),
              file,
              ReadOptions.fromJson(options),
              layer.get("visible").bool(true),
              layer.get("style"),
              layer.get("edits").items().stream().map(PointEdit::fromJson).toList(),
              embedded));
    }
    return new Project(
        layers,
        Json.of(json.get("tools").members()),
        Json.of(json.get("overlays").members()),
        json.get("view"),
        json.get("snapshots"));
  }

  private static Json withGeoids(Json options, UnaryOperator<String> change) {
    Json changed =
        options
            .find("geoid")
            .map(path -> options.with("geoid", change.apply(path.text())))
            .orElse(options);
    return options
        .find("second")
        .map(second -> changed.with("second", withGeoids(second, change)))
        .orElse(changed);
  }

  private static String relative(Path path, Path project) {
    Path absolute = path.toAbsolutePath().normalize();
    // Going down works through any link; going up with ".." only from the real folder.
    Path named = parent(project.toAbsolutePath().normalize());
    boolean below = absolute.startsWith(named) && !Files.isSymbolicLink(project);
    Path folder = below ? named : realFolder(project);
    boolean sameDrive = Objects.equals(folder.getRoot(), absolute.getRoot());
    return (sameDrive ? folder.relativize(absolute) : absolute)
        .toString()
        .replace(File.separatorChar, '/');
  }

  private static Path realFolder(Path project) {
    Path absolute = project.toAbsolutePath();
    try {
      return Files.exists(absolute) ? parent(absolute.toRealPath()) : parent(absolute).toRealPath();
    } catch (IOException e) {
      // A folder that is not there has no links to follow.
      return parent(absolute.normalize());
    }
  }

  private static Path parent(Path absolute) {
    return Objects.requireNonNullElse(absolute.getParent(), absolute);
  }
}
