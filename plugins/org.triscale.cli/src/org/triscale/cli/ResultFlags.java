package org.triscale.cli;

import java.nio.file.Path;
import java.util.List;
import org.triscale.analysis.Options;
import org.triscale.analysis.result.Solution;
import org.triscale.engine.ModelKind;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrases;

/** What the commands that start from a result file share. */
final class ResultFlags {

  static final Flag OUTPUT_CRS = new Flag("--output-crs", "CRS");

  static final Flag DISTORTION = new Flag("--distortion", "");

  static final Flag REGION = new Flag("--region", "NAME");

  private ResultFlags() {}

  /** The file's solution, with the model or the surface that the flags ask for. */
  static Solution solution(Path file, Arguments arguments) {
    ModelKind model = arguments.get(SetupFlags.MODEL, Options::parseModel);
    if (model != null && arguments.has(DISTORTION)) {
      throw new InputException(Phrases.of(ResultFlags.class).get("distortion.model"));
    }
    Solution solution = Solution.read(file, arguments.text(REGION));
    if (arguments.has(DISTORTION)) {
      return solution.withDistortion();
    }
    return model == null ? solution : solution.withModel(model);
  }

  /** The solution for output on one side, in the CRS that {@code --output-crs} asks for. */
  static Solution forOutput(Solution solution, Side side, Arguments arguments) {
    return arguments.get(
        OUTPUT_CRS, text -> solution.withOutputCrs(side, Crs.parse(text)), solution);
  }

  /** Prints notices on standard error, so that standard output stays fit for other programs. */
  static void tell(List<Notice> notices, Console console) {
    for (Notice notice : notices) {
      String code = notice.code();
      console.tell(
          code == null
              ? notice.text()
              : Phrases.of(ResultFlags.class).get("text.warning", code, notice.text()));
    }
  }
}
