package org.triscale.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnusedOptionsTest {
  @TempDir Path folder;

  private static String said(Object... words) {
    Run run = Run.of(words);
    return (run.out() + run.err()).replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @CsvSource({"--epoch,2010", "--source-angles,packed", "--source-sheet,a"})
  void testAndApplySayThatAnOptionHadNoEffect(String flag, String value) {
    Path result = folder.resolve("r.json");
    assertThat(said("test", Run.EXAMPLE, "--result", result)).doesNotContain("no effect");
    assertThat(said("test", Run.EXAMPLE, flag, value)).containsOnlyOnce("option-unused");
    assertThat(said("apply", result, Run.EXAMPLE, "-o", folder.resolve("o.csv"), flag, value))
        .containsOnlyOnce("option-unused");
  }

  @ParameterizedTest
  @CsvSource({"--equal-weights,--robust", "--missing-heights,skip"})
  void aHarmlessOneGetsARemark(String flag, String next) {
    assertThat(said("test", Run.EXAMPLE, flag, next))
        .contains("no effect")
        .doesNotContain("option-unused");
  }
}
