package org.triscale.workbench.internal.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Json;

/**
 * What the user has chosen for every project: the language, the window's size and the recent CRSs.
 * The file is read afresh for each use, so that workbenches that run at once share it. Nothing here
 * is worth a refusal: a file that cannot be read counts as empty, and a failure to write is logged.
 */
public final class Preferences {
  private static final int VERSION = 1;
  private static final int MOST_CRSS = 10;

  /** The size of the window when it is not maximised, and whether it is. */
  public record WindowSize(int width, int height, boolean maximised) {}

  /** A CRS by its name for people, and by the text that {@link Crs#parse} reads. */
  public record RecentCrs(String label, String definition) {}

  private final Path store;

  public Preferences(Path folder) {
    store = folder.resolve("preferences.json");
  }

  public Optional<String> language() {
    return read("language", Json::text);
  }

  public void setLanguage(String language) {
    write("language", Json.of(language));
  }

  public Optional<WindowSize> windowSize() {
    return read(
        "window",
        json ->
            new WindowSize(
                json.get("width").integer(),
                json.get("height").integer(),
                json.get("maximised").bool(false)));
  }

  public void setWindowSize(WindowSize size) {
    write(
        "window",
        Json.object()
            .with("width", size.width())
            .with("height", size.height())
            .with("maximised", size.maximised()));
  }

  /** The CRSs that the user last chose, the latest first. */
  public List<RecentCrs> recentCrss() {
    return read(
            "crs",
            json ->
                json.items().stream()
                    .map(
                        crs -> new RecentCrs(crs.get("label").text(), crs.get("definition").text()))
                    .toList())
        .orElse(List.of());
  }

  /** Puts a CRS first. The two that every list offers anyway are left out. */
  public void used(Crs crs) {
    if (crs.equals(Crs.CARTESIAN) || crs.equals(Crs.GEOCENTRIC)) {
      return;
    }
    Stream<RecentCrs> others =
        recentCrss().stream().filter(other -> !other.definition().equals(crs.definition()));
    write(
        "crs",
        Json.of(
            Stream.concat(
                    Stream.of(new RecentCrs(crs.label().toString(), crs.definition())), others)
                .limit(MOST_CRSS)
                .map(
                    each ->
                        Json.object()
                            .with("label", each.label())
                            .with("definition", each.definition()))
                .toList()));
  }

  private <T> Optional<T> read(String key, Function<Json, T> parser) {
    try {
      Json all = all();
      return all.get("version").integer() == VERSION ? all.find(key).map(parser) : Optional.empty();
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private Json all() {
    try {
      Json stored = Json.read(store);
      return stored.with("version", stored.get("version").integer());
    } catch (InputException e) {
      return Json.object().with("version", VERSION);
    }
  }

  /** Leaves the file of a later release alone. */
  private void write(String key, Json value) {
    Json all = all();
    try {
      if (all.get("version").integer() == VERSION && !all.get(key).equals(value)) {
        Folders.createFor(store);
        AtomicFile.writeText(store, all.with(key, value).toString());
      }
    } catch (InputException e) {
      ILog.of(Preferences.class).warn(e.getLocalizedMessage());
    }
  }
}
