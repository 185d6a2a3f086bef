package org.triscale.analysis.apply;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.triscale.analysis.result.Operation;
import org.triscale.analysis.result.Solution;
import org.triscale.formats.FeatureWriter;
import org.triscale.layers.Layer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;

/**
 * Transforms a file of points, lines or polygons with a solution's model in use, keeping names and
 * attributes. It works part by part, so a file of any length fits in memory, and the output appears
 * only once it is whole.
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
   */
  public record Request(Path input, Path output, boolean inverse, ReadOptions options) {
    Side side() {
      return inverse ? Side.TARGET : Side.SOURCE;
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
    AtomicFile.refuseInput(request.output(), List.of(request.input()));
    solution.refuseAsOutput(request.output());
    try (FeatureWriter out = FeatureWriter.open(request.output())) {
      InputPlan plan = new InputPlan(solution, request);
      Tally tally = new Tally(solution.control().area(), plan.notices());
      Operation operation = solution.operation(request.side());
      Consumer<Layer> mover =
          plan.hasShapes()
              ? new ShapeMover(
                  operation,
                  plan,
                  solution.control().meanHeight(),
                  survey(plan, progress),
                  out,
                  tally)
              : new PointMover(operation, out, tally);
      plan.stream(
          progress,
          part -> {
            tally.note(part.notices());
            mover.accept(part);
          });
      if (tally.count() == 0) {
        throw new InputException(WORDS.get("apply.empty", request.input()));
      }
      progress.step(1);
      out.commit();
      Phrase summary =
          WORDS.get(
              request.inverse() ? "apply.doneInverse" : "apply.done",
              tally.count(),
              solution.model().id(),
              request.output(),
              operation.to().crs().label());
      return new Outcome(tally.count(), summary, tally.notices());
    }
  }

  /** The first pass over shapes, which is quick beside the second and so counts for nothing. */
  private static ShapeSurvey survey(InputPlan plan, Progress progress) {
    ShapeSurvey survey = new ShapeSurvey();
    plan.stream(Progress.NONE, survey.andThen(part -> progress.checkCancelled()));
    return survey;
  }
}
