package org.triscale.analysis.result;

import org.triscale.analysis.plane.CommonPlane;
import org.triscale.analysis.plane.PlaneSide;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Json;

/** What a solution in the plane has beside its models: the plane itself, and the fit of heights. */
public record PlaneSolution(CommonPlane plane, HeightCorrection heights) {
  static PlaneSolution fromJson(Json json) {
    return new PlaneSolution(
        new CommonPlane(side(json, "source"), side(json, "target")),
        HeightCorrection.fromJson(json.get("heights")));
  }

  private static PlaneSide side(Json json, String member) {
    Crs grid = Crs.fromDefinition(json.get(member).text());
    if (grid.kind() != Crs.Kind.PROJECTED && grid.kind() != Crs.Kind.CARTESIAN) {
      throw StoredNumbers.damaged(member);
    }
    return new PlaneSide(grid);
  }

  Json toJson() {
    return Json.object()
        .with("source", plane.source().grid().definition())
        .with("target", plane.target().grid().definition())
        .with("heights", heights.toJson());
  }
}
