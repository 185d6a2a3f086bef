package org.triscale.analysis.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.triscale.analysis.result.PlaneSolution;
import org.triscale.analysis.result.Solution;
import org.triscale.analysis.result.SolutionSide;
import org.triscale.engine.Transformation;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.CrsVariants;
import org.triscale.layers.crs.ProjCrs;
import org.triscale.layers.crs.wkt.Wkt;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/**
 * Writes PROJ strings. Every model becomes {@code +proj=affine}: PROJ inverts that exactly, whereas
 * it inverts a small-angle {@code helmert} by transposing, which is off by up to centimetres.
 */
final class ProjExport {
  private static final Phrases WORDS = Phrases.of(ProjExport.class);

  private ProjExport() {}

  static Export operation(Solution solution) {
    PlaneSolution plane = solution.plane().orElse(null);
    if (plane == null) {
      return new Export(Phrase.literal(affine(solution.fit().transformation())), List.of());
    }
    List<String> steps = PlanePipeline.inPlane(solution, plane);
    Phrase where = plane.plane().describe(solution.crs(Side.SOURCE), solution.crs(Side.TARGET));
    return new Export(
        Phrase.literal(steps.size() == 1 ? steps.get(0) : join(steps)),
        List.of(Notice.remark(WORDS.get("plane.operation", where))));
  }

  static Export pipeline(Solution solution) {
    return pipeline(
        solution,
        solution
            .plane()
            .map(plane -> PlanePipeline.inPlane(solution, plane))
            .orElseGet(() -> List.of(affine(solution.fit().transformation()))));
  }

  /** Returns the pipeline from CRS to CRS around some steps that work in the fit's coordinates. */
  static Export pipeline(Solution solution, List<String> inFit) {
    List<String> steps = new ArrayList<>(reversed(fromFit(solution, Side.SOURCE)));
    steps.addAll(inFit);
    steps.addAll(fromFit(solution, Side.TARGET));
    Phrase order =
        WORDS.get(
            "pipeline.axes", axes(solution.crs(Side.SOURCE)), axes(solution.crs(Side.TARGET)));
    return new Export(Phrase.literal(join(steps)), List.of(Notice.remark(order)));
  }

  /** Returns the pipeline that leads from the source CRS through an NTv2 grid to the target CRS. */
  static String gridPipeline(Solution solution, Path grid) {
    List<String> steps = new ArrayList<>(reversed(solution.crs(Side.SOURCE).projSteps()));
    steps.add("+proj=hgridshift " + grids(grid));
    steps.addAll(solution.crs(Side.TARGET).projSteps());
    return join(steps);
  }

  static String affine(Transformation transformation) {
    StringBuilder text = new StringBuilder("+proj=affine");
    for (int axis = 0; axis < 3; axis++) {
      text.append(" +")
          .append("xyz".charAt(axis))
          .append("off=")
          .append(Numbers.exact(transformation.translation().get(axis)));
    }
    for (int row = 0; row < 3; row++) {
      for (int column = 0; column < 3; column++) {
        text.append(" +s")
            .append(row + 1)
            .append(column + 1)
            .append('=')
            .append(Numbers.exact(transformation.matrix().get(row, column)));
      }
    }
    return text.toString();
  }

  /** Returns the steps from the coordinates in which the model was fitted to a side's CRS. */
  private static List<String> fromFit(Solution solution, Side side) {
    return solution
        .plane()
        .map(plane -> PlanePipeline.toOwnCrs(solution.side(side), plane.plane().side(side)))
        .orElseGet(() -> fromGeocentric(solution.side(side)));
  }

  private static List<String> fromGeocentric(SolutionSide side) {
    List<String> steps = new ArrayList<>();
    if (!side.crs().isSpatial()) {
      steps.add("+inv +proj=cart " + side.crs().ellipsoid().toProj());
    }
    steps.addAll(toOwnCrs(side));
    return steps;
  }

  /** Returns the steps to a side's CRS from radians and ellipsoidal heights, or from X, Y and Z. */
  static List<String> toOwnCrs(SolutionSide side) {
    List<String> steps = new ArrayList<>();
    Path geoid = side.reading().geoid();
    if (geoid != null) {
      steps.add("+proj=vgridshift +multiplier=-1 " + grids(geoid));
    }
    steps.addAll(side.crs().projSteps());
    return steps;
  }

  /**
   * Returns advice with the two CRSs between which PROJ applies a shift and nothing else. PROJ goes
   * by way of WGS 84, so the target must claim to need no shift to it.
   */
  static Phrase customCrss(Phrase advice, Solution solution, String shift, String noShift) {
    List<Phrase> lines = new ArrayList<>(List.of(advice));
    lines.add(WORDS.get("crs.source", ProjCrs.of(solution.crs(Side.SOURCE), shift)));
    lines.add(WORDS.get("crs.target", ProjCrs.of(solution.crs(Side.TARGET), noShift)));
    Stream.of(Side.values())
        .map(solution::crs)
        .filter(crs -> crs.kind() == Crs.Kind.GEOGRAPHIC && crs.unit().factor() != 1)
        .findFirst()
        .ifPresent(crs -> lines.add(WORDS.get("crs.degrees", crs.unit().name())));
    return Phrase.join("\n", lines);
  }

  private static String grids(Path file) {
    return "+grids=" + path(file);
  }

  /** Returns a file's full path as the value of a PROJ parameter. */
  static String path(Path file) {
    String path = file.toAbsolutePath().normalize().toString();
    return path.matches(".*[\\s\"].*") ? Wkt.quote(path) : path;
  }

  static List<String> reversed(List<String> steps) {
    List<String> back = new ArrayList<>();
    for (String step : steps) {
      back.add(0, step.startsWith("+inv ") ? step.substring("+inv ".length()) : "+inv " + step);
    }
    return back;
  }

  private static String join(List<String> steps) {
    return "+proj=pipeline +step " + String.join(" +step ", steps);
  }

  private static Phrase axes(Crs crs) {
    return WORDS.get(
        "pipeline." + (CrsVariants.isSiteGrid(crs) ? Crs.Kind.PROJECTED : crs.kind()).name(),
        crs.unit().name(),
        crs.heightUnit().name());
  }
}
