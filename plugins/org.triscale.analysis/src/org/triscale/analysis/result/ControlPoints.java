package org.triscale.analysis.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.option.ChoiceOption;
import org.triscale.engine.CommonPoints;
import org.triscale.engine.RobustWeights;
import org.triscale.engine.Role;
import org.triscale.engine.TestResult;
import org.triscale.engine.Vector3;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Json;

/**
 * What a solution keeps of its control points, less any to which a robust fit gave no weight.
 *
 * @param area where they lie
 * @param meanHeight their mean ellipsoidal height on the source side, in metres; the mean z in a
 *     local frame
 * @param sources their geocentric source positions, kept only where a distortion grid can be made
 * @param targets the matching target positions
 * @param heights whether they had heights on both sides
 */
public record ControlPoints(
    ControlArea area,
    double meanHeight,
    List<Vector3> sources,
    List<Vector3> targets,
    Heights heights) {

  /** How many of the control points had a height on both sides. */
  public enum Heights {
    ALL,
    SOME,
    NONE
  }

  /** More are thinned evenly: a national network has some thousands, and the file stays small. */
  private static final int MAX_KEPT = 20_000;

  static ControlPoints of(Analysis analysis, Crs source, Crs target) {
    TestResult result = analysis.result();
    CommonPoints points = result.points();
    IntFunction<Vector3> from =
        result.isPlane() ? analysis.paired().source()::position : points::source;
    IntFunction<Vector3> to =
        result.isPlane() ? analysis.paired().target()::position : points::target;
    RobustWeights weights = result.robustWeights().orElse(null);
    int[] control =
        IntStream.range(0, points.size())
            .filter(
                i -> points.role(i) == Role.CONTROL && (weights == null || weights.weight(i) > 0))
            .toArray();
    ControlArea area = ControlArea.around(control.length, i -> from.apply(control[i]), source);
    int count = Math.min(control.length, MAX_KEPT);
    List<Vector3> sources = new ArrayList<>();
    List<Vector3> targets = new ArrayList<>();
    double sum = 0;
    for (int k = 0; k < count; k++) {
      int point = control[(int) ((long) k * control.length / count)];
      Vector3 place = from.apply(point);
      sum += height(place, source);
      if (!source.isSpatial() && !target.isSpatial()) {
        sources.add(place);
        targets.add(to.apply(point));
      }
    }
    Heights heights =
        Arrays.stream(control).allMatch(points::hasHeight) ? Heights.ALL : Heights.SOME;
    return new ControlPoints(
        area, sum / count, sources, targets, analysis.heightCount() == 0 ? Heights.NONE : heights);
  }

  /** Returns the ellipsoidal height of a geocentric position, or its z in a local frame. */
  public static double height(Vector3 place, Crs crs) {
    return crs.kind() == Crs.Kind.CARTESIAN
        ? place.z()
        : crs.ellipsoid().toGeodetic(place.x(), place.y(), place.z())[2];
  }

  static ControlPoints fromJson(Json json, Crs source) {
    List<Vector3> outline = vectors(json, "outline");
    List<Vector3> sources = vectors(json, "sources");
    List<Vector3> targets = vectors(json, "targets");
    if (sources.size() != targets.size()) {
      throw StoredNumbers.damaged("targets");
    }
    return new ControlPoints(
        new ControlArea(StoredNumbers.vector(json, "centre"), outline, source),
        json.get("meanHeight").number(),
        sources,
        targets,
        ChoiceOption.parse(
            List.of(Heights.values()),
            Heights::name,
            json.get("heights").text(Heights.ALL.name())));
  }

  Json toJson() {
    return Json.object()
        .with("centre", area.centre().toArray())
        .with("outline", flat(area.outline()))
        .with("meanHeight", meanHeight)
        .with("heights", heights.name().toLowerCase(Locale.ROOT))
        .with("sources", flat(sources))
        .with("targets", flat(targets));
  }

  private static double[] flat(List<Vector3> vectors) {
    return vectors.stream().flatMapToDouble(vector -> Arrays.stream(vector.toArray())).toArray();
  }

  private static List<Vector3> vectors(Json json, String member) {
    double[] values = StoredNumbers.groups(json, member, 3);
    return IntStream.range(0, values.length / 3)
        .mapToObj(i -> StoredNumbers.vector(values, 3 * i))
        .toList();
  }
}
