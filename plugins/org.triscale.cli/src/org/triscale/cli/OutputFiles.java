package org.triscale.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.ReportDetails;
import org.triscale.analysis.report.Report;
import org.triscale.analysis.result.ResultJson;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;

/** The files that {@code triscale test} writes beside its result. */
final class OutputFiles {
  private static final Phrases WORDS = Phrases.of(OutputFiles.class);

  /** Each flag's value in the help is {@code F} and the ending that its file must have. */
  private static final Flag RESULT = new Flag("--result", "F.json");

  private static final Flag REPORT = new Flag("--report", "F.html");

  static final Flag MAP = new Flag("--map", "F.png");
  static final Flag OVERLAYS = new Flag("--overlays", "F.gpkg");
  static final Flag SHOW = new Flag("--map-show", "ID,...");
  static final Flag EXAGGERATION = new Flag("--exaggeration", "N");

  private static final List<Flag> FILES = List.of(RESULT, REPORT, MAP, OVERLAYS);

  static final List<Flag> FLAGS = List.of(RESULT, REPORT, MAP, OVERLAYS, SHOW, EXAGGERATION);

  private OutputFiles() {}

  /** Whether a file is asked for that takes longer to draw than the test takes to run. */
  static boolean areSlow(Arguments arguments) {
    return arguments.has(MAP) || arguments.has(OVERLAYS) || arguments.has(REPORT);
  }

  /** Writes the files, and returns the warnings about them. */
  static List<Notice> write(
      Analysis analysis,
      ReportDetails stored,
      Arguments arguments,
      Locale locale,
      Progress progress) {
    double drawn = arguments.has(REPORT) ? 0.5 : 1;
    check(analysis, arguments);
    for (Flag flag : ReportFlags.ALL) {
      if (arguments.has(flag) && !arguments.has(REPORT)) {
        throw new InputException(WORDS.get("argument.report", flag.name()));
      }
    }
    ReportDetails details = ReportFlags.apply(stored, arguments, analysis);
    List<Notice> warnings = List.of();
    if (arguments.has(SHOW) && !arguments.has(MAP)) {
      throw new InputException(WORDS.get("map.needed", SHOW.name()));
    } else if (arguments.has(MAP) || arguments.has(OVERLAYS)) {
      warnings = MapFiles.write(analysis, arguments, locale, progress.part(0, drawn));
    } else if (arguments.has(EXAGGERATION)) {
      throw new InputException(WORDS.get("map.needed", EXAGGERATION.name()));
    }
    Path report = arguments.get(REPORT, Arguments::path);
    if (report != null) {
      Report.write(analysis, details, report, locale, progress.part(drawn, 1));
    }
    Path result = arguments.get(RESULT, Arguments::path);
    if (result != null) {
      ResultJson.save(analysis, locale, result);
    }
    return warnings;
  }

  /** Refuses, before any is written, a file that is an input or that ends as another kind does. */
  private static void check(Analysis analysis, Arguments arguments) {
    for (Flag flag : FILES) {
      Path file = arguments.get(flag, Arguments::path);
      if (file != null) {
        AtomicFile.refuseInput(file, analysis.inputs());
        String ending = flag.value().substring(1);
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!name.replace(".htm", ".html").endsWith(ending) && !name.endsWith(ending)) {
          throw new InputException(WORDS.get("argument.ending", flag.name(), file, ending));
        }
      }
    }
  }
}
