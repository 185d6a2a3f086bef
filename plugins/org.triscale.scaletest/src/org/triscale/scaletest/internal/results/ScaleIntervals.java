package org.triscale.scaletest.internal.results;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.table.DisplayUnit;
import org.triscale.engine.Fit;
import org.triscale.engine.ModelKind;
import org.triscale.engine.Vector3;
import org.triscale.map.Steps;

/**
 * The free scales of the most general model with their confidence intervals, beside the scales of
 * the model in use. All are in the unit of the result's tables.
 *
 * @param level the confidence, 1 - α
 * @param halfWidth Student's t for the most general fit, times each standard deviation
 * @param axes how many scales there are: three in space, and two in the plane
 */
record ScaleIntervals(
    DisplayUnit unit, double level, Vector3 estimate, Vector3 halfWidth, Vector3 inUse, int axes) {
  static ScaleIntervals of(Analysis analysis) {
    List<ModelKind> models = analysis.result().models();
    Fit general = analysis.result().fit(models.get(models.size() - 1));
    DisplayUnit unit = DisplayUnit.ofScales(analysis);
    // t² is the critical F of a test with one constraint.
    double t =
        Math.sqrt(
            Objects.requireNonNull(analysis.result().tests().get(models.get(models.size() - 2)))
                .critical());
    return new ScaleIntervals(
        unit,
        1 - analysis.setup().options().alpha(),
        general.parameters().scale().times(unit.factor()),
        general.standardDeviations().scale().times(t * unit.factor()),
        analysis.fit().parameters().scale().times(unit.factor()),
        analysis.result().isPlane() ? 2 : 3);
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
    for (int axis = 0; axis < axes; axis++) {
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
