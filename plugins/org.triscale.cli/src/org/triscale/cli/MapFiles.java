package org.triscale.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.overlay.Overlays;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;

/** Writes {@code --map} and {@code --overlays}. Apart, so that other runs load no map class. */
final class MapFiles {
  private static final Phrases WORDS = Phrases.of(MapFiles.class);

  /** A page's width and proportions, at a density that prints sharp. */
  private static final int WIDTH = 1000;

  private static final int HEIGHT = 720;
  private static final int DENSITY = 2;

  /**
   * Beyond these, a millimetre would cross the Earth, or a kilometre be lost on a building site.
   */
  private static final double LEAST_FACTOR = 1e-6;

  private static final double GREATEST_FACTOR = 1e10;

  private MapFiles() {}

  static List<Notice> write(
      Analysis analysis, Arguments arguments, Locale locale, Progress progress) {
    List<Overlays.Kind> kinds = arguments.get(OutputFiles.SHOW, MapFiles::kinds, Overlays.STANDARD);
    Double factor = arguments.get(OutputFiles.EXAGGERATION, MapFiles::factor);
    Overlays automatic = Overlays.of(analysis, locale);
    Overlays overlays = factor == null ? automatic : automatic.withExaggeration(factor);
    Path map = arguments.get(OutputFiles.MAP, Arguments::path);
    if (map != null) {
      AtomicFile.write(map, out -> out.write(overlays.png(kinds, WIDTH, HEIGHT, DENSITY)));
    }
    Path features = arguments.get(OutputFiles.OVERLAYS, Arguments::path);
    return features == null ? List.of() : overlays.writeGeoPackage(features, progress);
  }

  /** The help of the flag that chooses overlays, which lists them all. */
  static Phrase help() {
    String standard = ids(Overlays.STANDARD::contains).replace(" ", "");
    return WORDS.get(
        "flag.map-show", ids(kind -> !kind.fillsArea()), ids(Overlays.Kind::fillsArea), standard);
  }

  private static String ids(Predicate<Overlays.Kind> wanted) {
    return String.join(
        ", ", Arrays.stream(Overlays.Kind.values()).filter(wanted).map(Overlays.Kind::id).toList());
  }

  private static List<Overlays.Kind> kinds(String text) {
    List<Overlays.Kind> kinds = new ArrayList<>();
    for (String id : text.split(",", -1)) {
      kinds.add(
          Overlays.Kind.byId(id.strip())
              .orElseThrow(
                  () -> new InputException(WORDS.get("map.unknown", id, ids(kind -> true)))));
    }
    List<String> areas =
        kinds.stream().filter(Overlays.Kind::fillsArea).map(Overlays.Kind::id).distinct().toList();
    if (areas.size() > 1) {
      throw new InputException(WORDS.get("map.hidden", areas.get(0), areas.get(1)));
    }
    return kinds;
  }

  private static double factor(String text) {
    double factor = Arguments.number(text);
    if (factor < LEAST_FACTOR || factor > GREATEST_FACTOR) {
      throw new InputException(WORDS.get("map.factor", text));
    }
    return factor;
  }
}
