package org.triscale.scaletest.internal.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triscale.analysis.Job;
import org.triscale.workbench.api.MapLayer;

class LayerChoiceTest {
  @TempDir Path folder;
  private Bench bench;

  @BeforeEach
  void start() {
    bench = new Bench(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "a.csv, b.csv, a.csv",
    "points_dest.csv, points_src.csv, points_src.csv",
    "frame2014.csv, frame2008.csv, frame2008.csv",
    "newton.csv, goldfield.csv, newton.csv"
  })
  void twoLayersAreNeverEvidentAndTheirNamesSuggestTheSource(
      String one, String two, String source) {
    bench.addSide(one, Bench.network(), 0);
    bench.addSide(two, Bench.network(), 1);

    assertThat(bench.editor.evidentLayers()).isEmpty();
    assertThat(bench.editor.likelyLayers().orElseThrow().source()).isEqualTo(source);
  }

  @Test
  void oneSideAloneSuggestsNothing() {
    bench.addSide("a.csv", Bench.network(), 0);

    assertThat(bench.editor.likelyLayers()).isEmpty();
  }

  @Test
  void aFileOpenedAfterATestIsTheOneMeantByTheNextPress() {
    MapLayer example = bench.addTwoSided("example.csv", Bench.network());
    bench.select(example, 0, 1, 2, 3, 4, 5);
    bench.press();
    bench.select(example);
    bench.addTwoSided("mine.csv", Bench.network());

    assertThat(bench.editor.evidentLayers())
        .contains(new LayerChoice("mine.csv", "mine.csv", null));
    assertThat(((Outcome.Tested) bench.press()).digest().counts()).containsExactly(12, 0, 0);
  }

  @Test
  void twoFilesOpenedAfterATestAreAskedAbout() {
    bench.addTwoSided("example.csv", Bench.network());
    bench.press();
    bench.addSide("a.csv", Bench.network(), 0);
    bench.addSide("b.csv", Bench.network(), 1);

    assertThat(bench.editor.evidentLayers()).isEmpty();
    bench.press();
    assertThat(bench.editor.evidentLayers()).contains(new LayerChoice("a.csv", "b.csv", null));
  }

  @Test
  void exchangingTheSidesTurnsManualPairsRound() {
    Job job = JobEdits.withPair(new LayerChoice("a", "b", null).applyTo(null), "P1", "Q1");

    assertThat(new LayerChoice("b", "a", null).applyTo(job).pairing().manualPairs())
        .isEqualTo(Map.of("Q1", "P1"));
    assertThat(new LayerChoice("a", "c", null).applyTo(job).pairing().manualPairs()).isEmpty();
  }
}
