package org.triscale.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triscale.layers.support.Json;

class PairingFlagsTest {
  @TempDir Path folder;

  private Path shuffled(County county) {
    Collections.shuffle(county.renamed("X").rows, new Random(3));
    return county.write(folder.resolve("gnss.csv"));
  }

  @Test
  void otherNamesAreRefusedWithACureThatWorks() {
    Path target = shuffled(new County(County.GNSS));
    assertThat(County.test(County.GRID, target, County.CRS).refusal())
        .contains("--pair-by position");

    Json result = County.test(County.GRID, target, County.CRS, "--pair-by", "position").json();
    Json sound = County.test(County.GRID, County.GNSS, County.CRS).json();
    assertThat(County.scale(result)).isCloseTo(County.scale(sound), within(1e-6));
    assertThat(result.get("residuals").items())
        .hasSize(18)
        .allMatch(row -> row.get("partner").text().equals("X" + row.get("id").text()));
  }

  @Test
  void aDoubtfulPointStaysOutUntilItIsPairedByHand() {
    Path target = shuffled(new County(County.GNSS).plus(4, 3, 2));
    Run run = County.test(County.GRID, target, County.CRS, "--pair-by", "position");
    assertThat(run.json().get("points").get("control").integer()).isEqualTo(17);
    assertThat(run.warningCodes()).contains("pairs-doubtful");
    assertThat(run.text()).contains("G105 = XG105 (2.0", "--pair G105=XG105");

    run =
        County.test(
            County.GRID, target, County.CRS, "--pair-by", "position", "--pair", "G105=XG105");
    assertThat(run.json().get("points").get("control").integer()).isEqualTo(18);
    assertThat(run.json().get("outliers").items()).containsExactly(Json.of("G105"));
  }

  @Test
  void byRowIgnoresTheNamesButNeedsAsManyRows() {
    Path target = new County(County.GNSS).renamed("X").write(folder.resolve("gnss.csv"));
    Json result = County.test(County.GRID, target, County.CRS, "--pair-by", "row").json();
    assertThat(result.get("points").get("control").integer()).isEqualTo(18);

    new County(County.GNSS).slipped().write(target);
    assertThat(County.test(County.GRID, target, County.CRS, "--pair-by", "row").refusal())
        .contains("has 18", "has 17");
  }

  @Test
  void byHandTakesNoOtherPairs() {
    assertThat(
            County.test(
                    County.GRID,
                    County.GNSS,
                    County.CRS,
                    "--pair-by",
                    "hand",
                    "--pair",
                    "G101=G101")
                .refusal())
        .contains("at least 4", "there are 1");
    assertThat(County.test(County.GRID, County.GNSS, County.CRS, "--pair", "G101").refusal())
        .contains("not two names");
  }
}
