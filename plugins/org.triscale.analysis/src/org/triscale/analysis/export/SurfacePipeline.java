package org.triscale.analysis.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.triscale.analysis.plane.PlaneSide;
import org.triscale.analysis.result.Distortion;
import org.triscale.analysis.result.PlaneSolution;
import org.triscale.analysis.result.Solution;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Transformation;
import org.triscale.engine.Vector3;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;

/** Writes into a folder a PROJ pipeline that includes the distortion surface, and its one file. */
final class SurfacePipeline {
  private static final Phrases WORDS = Phrases.of(SurfacePipeline.class);

  private SurfacePipeline() {}

  static Export write(Solution solution, Distortion distortion, Path output, Progress progress) {
    // The name of a text file names the pipeline's own file, and the surface goes beside it.
    boolean named = output.toString().endsWith(".txt") && !Files.isDirectory(output);
    Path folder = named ? output.toAbsolutePath().resolveSibling("") : output;
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(WORDS.get("surface.noFolder", folder));
    }
    if (distortion.sites().isEmpty()) {
      throw new InputException(WORDS.get("surface.flat"));
    }
    SurfaceStep surface = new SurfaceStep(distortion, progress);
    Path file = folder.resolve(surface.fileName());
    Path text =
        named
            ? output
            : folder.resolve(surface.fileName().replaceFirst("\\.\\w+$", "-pipeline.txt"));
    Export pipeline =
        ProjExport.pipeline(solution, steps(solution, distortion.trend(), surface.step(file)));
    progress.step(1);
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw InputException.unwritable(folder, e);
    }
    AtomicFile.write(file, out -> out.write(surface.content()));
    AtomicFile.writeText(text, pipeline.text().in(Locale.ENGLISH) + "\n");

    List<Notice> notices = new ArrayList<>(pipeline.notices());
    String error = Numbers.length(surface.error());
    notices.addAll(solution.surfaceNotices());
    notices.add(Notice.remark(WORDS.get("surface.written", file, text, error)));
    if (surface.error() > SurfaceStep.TOLERATED_SHARE * distortion.ownError()) {
      String own = Numbers.length(distortion.ownError());
      notices.add(new Notice("grid-coarse", WORDS.get("surface.coarse", error, own)));
    }
    return new Export(pipeline.text(), notices);
  }

  /** A plane's steps run from and to the grids' own units, but the surface works in metres. */
  private static List<String> steps(Solution solution, Transformation trend, String surface) {
    PlaneSolution plane = solution.plane().orElse(null);
    if (plane == null) {
      return List.of(ProjExport.affine(trend), surface);
    }
    Matrix3 fromSource = trend.matrix().times(plane.plane().source().toMetres());
    List<String> steps = new ArrayList<>();
    steps.add(ProjExport.affine(new Transformation(trend.translation(), fromSource)));
    steps.add(surface);
    PlaneSide target = plane.plane().target();
    if (!target.toMetres().equals(Matrix3.IDENTITY)) {
      steps.add(ProjExport.affine(new Transformation(Vector3.ZERO, target.toMetres().inverse())));
    }
    return steps;
  }
}
