package org.triscale.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.triscale.analysis.export.Export;
import org.triscale.analysis.result.Solution;
import org.triscale.layers.Side;
import org.triscale.layers.support.Phrases;

/** {@code triscale export}: a result's model in a form for other software. */
final class ExportCommand implements Command {
  private static final Flag AS = new Flag("--as", "proj|pipeline|wkt2|towgs84|parameters|ntv2");
  private static final Flag OUTPUT = new Flag("-o", "FILE", "flag.exportFile");

  /** The forms that join two datums, whatever their CRSs. */
  private static final Set<Export.Format> BETWEEN_DATUMS =
      EnumSet.of(Export.Format.PROJ, Export.Format.WKT2, Export.Format.PARAMETERS);

  @Override
  public String name() {
    return "export";
  }

  @Override
  public List<Flag> flags() {
    return List.of(
        AS,
        SetupFlags.MODEL,
        ResultFlags.REGION,
        ResultFlags.DISTORTION,
        ResultFlags.OUTPUT_CRS,
        OUTPUT);
  }

  @Override
  public void run(Arguments arguments, Console console) throws IOException {
    Export.Format format = Export.Format.valueOf(arguments.choice(AS).toUpperCase(Locale.ROOT));
    Solution solution =
        ResultFlags.forOutput(
            ResultFlags.solution(arguments.files(1, 1).get(0), arguments), Side.TARGET, arguments);
    Path file = arguments.get(OUTPUT, Arguments::path);
    Export export;
    try (Work work = Work.start(console)) {
      export =
          file == null
              ? Export.of(solution, format)
              : Export.write(solution, format, file, console.locale(), work);
    }
    if (arguments.has(ResultFlags.OUTPUT_CRS) && BETWEEN_DATUMS.contains(format)) {
      console.tell(Phrases.of(ExportCommand.class).get("export.noOutputCrs", format.id()));
    }
    ResultFlags.tell(export.notices(), console);
    if (file == null || format == Export.Format.NTV2 || arguments.has(ResultFlags.DISTORTION)) {
      console.print(export.text().in(console.locale()));
    }
  }
}
