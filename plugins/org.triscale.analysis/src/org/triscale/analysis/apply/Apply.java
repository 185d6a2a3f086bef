package org.triscale.analysis.apply;

import java.nio.file.Path;
import java.util.List;
import org.triscale.analysis.result.Solution;
import org.triscale.formats.FeatureWriter;
import org.triscale.formats.Formats;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;

/**
 * Transforms a file of points, lines or polygons with a solution's model in use. Everything but the
 * coordinates comes out as it went in, or a warning names what the output cannot hold. It works
 * part by part, so a file of any length fits in memory, and the output appears only once it is
 * whole.
 */
public final class Apply {
  private static final Phrases WORDS = Phrases.of(Apply.class);

  /**
   * What to transform.
   *
   * @param input a file in any format that can be read
   * @param output its ending names the format
   * @param inverse whether the input is in the target CRS, and the output in the source CRS
   * @param options what the user says of the input; the rest comes from the file and the solution
   * @param keepLayout whether only the coordinates may change, so that no column is added or moved
   */
  public record Request(
      Path input, Path output, boolean inverse, ReadOptions options, boolean keepLayout) {
    /** A request for the standard layout. */
    public Request(Path input, Path output, boolean inverse, ReadOptions options) {
      this(input, output, inverse, options, false);
    }

    Side side() {
      return inverse ? Side.TARGET : Side.SOURCE;
    }

    Request forLayer(String name) {
      return new Request(input, output, inverse, options.withSheet(name), keepLayout);
    }
  }

  /**
   * What was done.
   *
   * @param count the number of features written
   * @param summary one sentence that says so
   * @param notices how the input was read, and warnings such as {@code outside-control-area}
   */
  public record Outcome(long count, Phrase summary, List<Notice> notices) {}

  private Apply() {}

  /**
   * Transforms the input and writes the output.
   *
   * @throws InputException if the input is refused, or the output is an input or cannot be written
   * @throws CancellationException once {@code progress} is cancelled
   */
  public static Outcome run(Solution solution, Request request, Progress progress) {
    for (Path replaced : Formats.replacedBy(request.output())) {
      AtomicFile.refuseInput(replaced, List.of(request.input()));
      solution.refuseAsOutput(replaced);
    }
    Tally tally = new Tally();
    Transformer transformer = new Transformer(solution, request, tally);
    OwnLayout own = new OwnLayout(solution, request, transformer);
    if (own.isWanted()) {
      own.write(progress);
    } else {
      try (FeatureWriter out = FeatureWriter.open(request.output())) {
        new LayerWriter(solution, transformer, out).writeAll(request, progress);
        tally.requireFeatures(request.input());
        progress.step(1);
        out.commit();
        tally.note(out.notices());
        own.explainStandardLayout(out);
      }
    }
    Phrase summary =
        WORDS.get(
            request.inverse() ? "apply.doneInverse" : "apply.done",
            tally.count(),
            solution.modelName(),
            request.output(),
            transformer.outputCrs().label());
    tally.note(solution.surfaceNotices());
    return new Outcome(tally.count(), summary, solution.withCaution(tally.notices()));
  }
}
