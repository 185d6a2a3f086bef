package org.triscale.scaletest.internal.points;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.ToleranceCheck;
import org.triscale.analysis.table.DisplayUnit;
import org.triscale.engine.Diagnostics;
import org.triscale.engine.Role;
import org.triscale.engine.Vector3;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrases;
import org.triscale.scaletest.internal.live.LiveAnalysis;
import org.triscale.scaletest.internal.live.Outcome;
import org.triscale.workbench.api.LayerPoint;

/** What the map's tip says of a point. */
public final class PointFigures {
  private static final Phrases WORDS = Phrases.of(PointFigures.class);

  private PointFigures() {}

  /** A few lines on a point of the tested layers; empty for any other, or with no result. */
  public static Optional<String> of(LiveAnalysis live, LayerPoint point) {
    Outcome.Tested tested = live.result().orElse(null);
    if (tested == null
        || !List.of(tested.sides().source().id(), tested.sides().target().id())
            .contains(point.layer())) {
      return Optional.empty();
    }
    int pair = tested.sides().pairAt(tested.paired(), point);
    return Optional.of(pair < 0 ? WORDS.text("tipUnmatched") : of(tested.analysis(), pair));
  }

  static String of(Analysis analysis, int pair) {
    DisplayUnit unit = DisplayUnit.ofResiduals(analysis);
    Vector3 residual = analysis.residualEnu(pair);
    Diagnostics.PointTest test = analysis.result().diagnostics().pointTest(pair);
    List<String> lines = new ArrayList<>();
    lines.add(WORDS.text("tipRole", analysis.roleName(pair)));
    lines.add(
        WORDS.text(
            "tipResidual",
            unit.format(analysis.fit().residual(pair).norm()),
            unit.symbol(),
            unit.format(residual.x()),
            unit.format(residual.y()),
            unit.format(residual.z())));
    if (analysis.role(pair) == Role.CONTROL) {
      lines.add(WORDS.text("tipRedundancy", Numbers.fixed(analysis.fit().redundancy(pair), 2)));
    }
    if (!Double.isNaN(test.statistic())) {
      lines.add(
          WORDS.text(
              analysis.isOutlier(pair) ? "tipOutlier" : "tipTest",
              Numbers.fixed(test.statistic(), 2),
              Numbers.fixed(test.critical(), 2)));
    }
    analysis
        .tolerance()
        .map(check -> check.mark(pair))
        .filter(mark -> mark != ToleranceCheck.Mark.NOT_JUDGED)
        .ifPresent(mark -> lines.add(WORDS.text("tipTolerance", mark.label())));
    return String.join("\n", lines);
  }
}
