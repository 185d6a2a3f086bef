package org.triscale.scaletest.internal.delivery;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.project.EmbeddedFile;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.api.Workspace;

/**
 * Where deliveries go: beside the project or the source's file, or wherever this project's last one
 * went, and never over a file of the project.
 */
final class Destination {
  private static final Phrases WORDS = Phrases.of(Destination.class);

  private final Workspace workspace;
  private @Nullable Path lastFolder;

  Destination(Workspace workspace) {
    this.workspace = workspace;
    workspace.onChange(
        changes -> {
          if (changes.contains(Workspace.Change.PROJECT)) {
            lastFolder = null;
          }
        });
  }

  /** A name made from another file's, such as {@code town-report.html} for {@code town.csv}. */
  Path suggest(Path like, String suffix) {
    Path beside = workspace.projectFile().orElse(like).toAbsolutePath().getParent();
    Path folder = lastFolder == null ? beside : lastFolder;
    if (folder == null || EmbeddedFile.isCopy(folder) || !Files.isWritable(folder)) {
      folder = Path.of(System.getProperty("user.home"));
    }
    return folder.resolve(
        String.valueOf(like.getFileName()).replaceFirst("\\.[^.]*$", "") + suffix);
  }

  /**
   * The file that a user means by what they typed. A bare name lies beside the suggested file.
   *
   * @param endings those that the format allows; the first is added to a name without one
   * @throws InputException if it is no file's name, or is a file of the project
   */
  Path resolve(String typed, Path suggested, List<String> endings) {
    String name = typed.strip();
    Path file;
    try {
      if (name.isEmpty() || Files.isDirectory(suggested.resolveSibling(name))) {
        throw refusal(WORDS.text("noFile"));
      }
      // A list that keeps its layout keeps its ending too, whatever that is.
      String own = String.valueOf(suggested.getFileName()).replaceFirst(".*\\.", ".");
      boolean ends =
          name.endsWith(own) || endings.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
      if (!ends && name.matches(".*\\.[A-Za-z]{2,7}")) {
        throw refusal(WORDS.text("badEnding", String.join(", ", endings)));
      }
      file = suggested.resolveSibling(ends ? name : name + endings.get(0));
    } catch (InvalidPathException e) {
      throw refusal(WORDS.text("noFile"));
    }
    Path folder = file.getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw refusal(WORDS.text("noFolder", String.valueOf(folder)));
    }
    refuseOwnFile(file);
    lastFolder = folder;
    return file;
  }

  /** The folder that a user means by what they typed. It need not exist yet. */
  Path resolveFolder(String typed, Path suggested) {
    try {
      Path folder = suggested.resolveSibling(typed.strip());
      if (!typed.isBlank() && !Files.isRegularFile(folder)) {
        return folder;
      }
    } catch (InvalidPathException e) {
      // Refused below, like the name of a file.
    }
    throw refusal(WORDS.text("noFolderName"));
  }

  /** Refuses to write over the project or one of its layers. */
  void refuseOwnFile(Path file) {
    List<Path> inputs = new ArrayList<>();
    workspace.layers().forEach(layer -> inputs.add(layer.data().file()));
    workspace.projectFile().ifPresent(inputs::add);
    AtomicFile.refuseInput(file, inputs);
  }

  static InputException refusal(String text) {
    return new InputException(Phrase.literal(text));
  }
}
