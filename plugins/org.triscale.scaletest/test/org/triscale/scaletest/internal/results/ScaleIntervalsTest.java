package org.triscale.scaletest.internal.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triscale.analysis.Analysis;
import org.triscale.engine.Model;
import org.triscale.engine.Vector3;
import org.triscale.scaletest.internal.live.Bench;
import org.triscale.scaletest.internal.live.Outcome;

class ScaleIntervalsTest {
  @Test
  void intervalsAreStudentsAndTheAxisHoldsThem(@TempDir Path folder) {
    Bench bench = new Bench(folder);
    bench.addTwoSided("both.csv", Bench.network());
    Analysis analysis = ((Outcome.Tested) bench.press()).analysis();
    Vector3 sd = analysis.result().fit(Model.THREE).standardDeviations().scalePpm();

    ScaleIntervals scales = ScaleIntervals.of(analysis);

    // The tables' t for 27 degrees of freedom at 90%, two-sided.
    assertThat(scales.halfWidth().x() / sd.x()).isCloseTo(1.703, within(0.0005));
    assertThat(scales.estimate().x()).isCloseTo(4, within(0.05));
    double[] ticks = scales.ticks();
    assertThat(ticks[0]).isLessThanOrEqualTo(scales.low(1));
    assertThat(ticks[ticks.length - 1]).isGreaterThanOrEqualTo(scales.high(0));
  }
}
