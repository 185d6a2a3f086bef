package org.triscale.scaletest.internal.results;

import java.util.Objects;
import java.util.stream.IntStream;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.table.DisplayUnit;
import org.triscale.engine.Fit;
import org.triscale.engine.Model;
import org.triscale.engine.Vector3;
import org.triscale.map.Steps;

/**
 * The three free scales with their confidence intervals, beside the scales of the model in use. All
 * are in the unit of the result's tables.
 *
 * @param level the confidence, 1 - α
 * @param halfWidth Student's t for the three-scale fit, times each standard deviation
 */
record ScaleIntervals(
    DisplayUnit unit, double level, Vector3 estimate, Vector3 halfWidth, Vector3 inUse) {
  static ScaleIntervals of(Analysis analysis) {
    Fit three = analysis.result().fit(Model.THREE);
    DisplayUnit unit = DisplayUnit.ofScales(analysis);
    // t² is the critical F of a test with one constraint.
    double t =
        Math.sqrt(Objects.requireNonNull(analysis.result().tests().get(Model.XY)).critical());
    return new ScaleIntervals(
        unit,
        1 - analysis.setup().options().alpha(),
        three.parameters().scale().times(unit.factor()),
        three.standardDeviations().scale().times(t * unit.factor()),
        analysis.fit().parameters().scale().times(unit.factor()));
  }

  double low(int axis) {
    return estimate.get(axis) - halfWidth.get(axis);
  }

  double high(int axis) {
    return estimate.get(axis) + halfWidth.get(axis);
  }

  /** Round values, evenly spaced, whose first and last enclose all that is plotted. */
  double[] ticks() {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int axis = 0; axis < 3; axis++) {
      least = Math.min(least, Math.min(low(axis), inUse.get(axis)));
      most = Math.max(most, Math.max(high(axis), inUse.get(axis)));
    }
    // An exact fit has no spread: the axis then resolves the last decimal of the tables.
    double step = Steps.above(Math.max((most - least) / 5, 1e-3));
    double first = Math.floor(least / step);
    int count = (int) Math.max(1, Math.ceil(most / step) - first);
    return IntStream.rangeClosed(0, count).mapToDouble(i -> (first + i) * step).toArray();
  }
}
