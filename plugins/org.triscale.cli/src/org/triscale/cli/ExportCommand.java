package org.triscale.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.triscale.analysis.export.Export;
import org.triscale.analysis.result.Solution;
import org.triscale.layers.support.Progress;

/** {@code triscale export}: a result's model in a form for other software. */
final class ExportCommand implements Command {
  private static final Flag AS = new Flag("--as", "proj|pipeline|wkt2|towgs84|parameters|ntv2");
  private static final Flag OUTPUT = new Flag("-o", "FILE", "flag.exportFile");

  @Override
  public String name() {
    return "export";
  }

  @Override
  public List<Flag> flags() {
    return List.of(AS, SetupFlags.MODEL, OUTPUT);
  }

  @Override
  public void run(Arguments arguments, Console console) throws IOException {
    Export.Format format = Export.Format.valueOf(arguments.choice(AS).toUpperCase(Locale.ROOT));
    Solution solution = ResultFlags.solution(arguments.files(1, 1).get(0), arguments);
    Path file = arguments.get(OUTPUT, Arguments::path);
    Export export =
        file == null
            ? Export.of(solution, format)
            : Export.write(solution, format, file, console.locale(), Progress.NONE);
    ResultFlags.tell(export.notices(), console);
    if (file == null || format == Export.Format.NTV2) {
      console.print(export.text().in(console.locale()));
    }
  }
}
