package org.triscale.analysis.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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
 */
public record ControlPoints(
    ControlArea area, double meanHeight, List<Vector3> sources, List<Vector3> targets) {
  /** More are thinned evenly: a national network has some thousands, and the file stays small. */
  private static final int MAX_KEPT = 20_000;

  static ControlPoints of(TestResult result, Crs source, Crs target) {
    CommonPoints points = result.points();
    RobustWeights weights = result.robustWeights().orElse(null);
    int[] control =
        IntStream.range(0, points.size())
            .filter(
                i -> points.role(i) == Role.CONTROL && (weights == null || weights.weight(i) > 0))
            .toArray();
    ControlArea area = ControlArea.around(control.length, i -> points.source(control[i]), source);
    int count = Math.min(control.length, MAX_KEPT);
    List<Vector3> sources = new ArrayList<>();
    List<Vector3> targets = new ArrayList<>();
    double heights = 0;
    for (int k = 0; k < count; k++) {
      int point = control[(int) ((long) k * control.length / count)];
      Vector3 place = points.source(point);
      heights += height(place, source);
      if (!source.isSpatial() && !target.isSpatial()) {
        sources.add(place);
        targets.add(points.target(point));
      }
    }
    return new ControlPoints(area, heights / count, sources, targets);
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
        targets);
  }

  Json toJson() {
    return Json.object()
        .with("centre", area.centre().toArray())
        .with("outline", flat(area.outline()))
        .with("meanHeight", meanHeight)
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
