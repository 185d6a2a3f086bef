package org.triscale.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.Json;

class ResultOutputTest {
  @TempDir Path folder;

  @Test
  void textGivesTheVerdictFirstThenTheTables() {
    String text = Run.test(Run.EXAMPLE, "").text();
    assertThat(text)
        .startsWith("Two scales are needed: Y and Z share one, and X has its own (verdict yz")
        .containsSubsequence("S_H", "Critical", "Scales by model", "Coordinate Frame", "Largest")
        .containsPattern("\\* yz +Y = Z .* 1, 102 .* 2\\.755 .* not rejected");
  }

  @Test
  void scaleOfOnePartPerBillionShowsInPpb() {
    Path file = MadeUpFile.write(folder, 6, 40, 1e-5, (point, axis, old) -> 1e-9 * old[axis]);
    assertThat(Run.test(file, "").text())
        .contains("standard deviations (ppb)")
        .containsPattern("single +(1\\.00|0\\.99)\\d ");
  }

  @Test
  void jsonHasTheReleasedKeys() {
    Json json = Run.test(Run.EXAMPLE, "--format json").json();
    assertThat(json.get("schema").integer()).isEqualTo(1);
    assertThat(json.members())
        .containsKeys("alpha", "selected", "outliers", "warnings", "solution");
    assertThat(json.get("points").members()).containsKeys("control", "check", "excluded");
    assertThat(json.get("tests").members()).containsOnlyKeys("zero", "single", "xy", "yz", "xz");
    assertThat(json.get("tests").get("xy").members())
        .containsKeys("q", "df", "f", "critical", "p", "rejected");
    assertThat(json.get("models").get("three").members())
        .containsKeys("translation", "rotation", "scale", "sd", "rss", "sigma0", "rms")
        .containsKey("rmsLeaveOneOut")
        .containsEntry("rmsCheck", Json.NULL);
    assertThat(json.get("residuals").items()).hasSize(37);
    assertThat(json.get("residuals").items().get(0).members())
        .containsKeys("id", "role", "xyz", "enu");
  }

  @Test
  void jsonIsInMetresArcSecondsAndPpm() {
    double oneArcSecond = Math.toRadians(1.0 / 3600);
    MadeUpFile.Shift shift =
        (point, axis, old) ->
            10 + 2e-6 * old[axis] + oneArcSecond * new double[] {old[1], -old[0], 0}[axis];
    Json single =
        Run.test(MadeUpFile.write(folder, 5, 20, 1e-4, shift), "--format json")
            .json()
            .get("models")
            .get("single");
    assertThat(single.get("translation").numbers()[0]).isCloseTo(10, within(0.01));
    assertThat(single.get("rotation").numbers()[2]).isCloseTo(1, within(1e-3));
    assertThat(single.get("scale").numbers()[1]).isCloseTo(2, within(1e-3));
    List<Json> covariance = single.get("covariance").items();
    assertThat(Math.sqrt(covariance.get(5).numbers()[5]))
        .isCloseTo(single.get("sd").get("rotation").numbers()[2], within(1e-12));
  }

  @Test
  void chosenModelGivesTheResidualsAndLeavesTheVerdict() {
    Json json =
        Run.test(Run.EXAMPLE, "--format json --model zero --check C02 --exclude c03").json();
    double sum = 0;
    for (Json residual : json.get("residuals").items()) {
      for (double value : residual.get("xyz").numbers()) {
        sum += residual.get("role").text().equals("control") ? value * value : 0;
      }
    }
    assertThat(json.get("selected").text()).isNotEqualTo("zero");
    assertThat(json.get("points").get("control").integer()).isEqualTo(35);
    assertThat(sum).isCloseTo(json.get("models").get("zero").get("rss").number(), within(1e-6));
  }

  @Test
  void sourceSigmasTurnWithAnExactRotation() {
    Random random = new Random(3);
    StringBuilder source = new StringBuilder("id,x,y,z,sx,sy,sz\n");
    StringBuilder target = new StringBuilder("id,x,y,z\n");
    for (int i = 0; i < 200; i++) {
      double[] at = random.doubles(3, -100, 100).toArray();
      double x = at[0] + 0.1 * random.nextGaussian();
      double y = at[1] + 0.001 * random.nextGaussian();
      double z = at[2] + 0.001 * random.nextGaussian();
      source.append("P" + i + "," + x + "," + y + "," + z + ",0.1,0.001,0.001\n");
      target.append("P" + i + "," + at[1] + "," + -at[0] + "," + at[2] + "\n");
    }
    AtomicFile.writeText(folder.resolve("a.csv"), source.toString());
    AtomicFile.writeText(folder.resolve("b.csv"), target.toString());
    Run run =
        Run.of(
            "test",
            folder.resolve("a.csv"),
            folder.resolve("b.csv"),
            "--format=json",
            "--source-crs=cartesian",
            "--target-crs=cartesian",
            "--rotation=exact");
    assertThat(run.json().get("models").get("three").get("sigma0").number())
        .isCloseTo(1, within(0.1));
  }

  @Test
  void defaultLocaleChangesNothing() {
    String text = Run.test(Run.EXAMPLE, "").text();
    String json = Run.test(Run.EXAMPLE, "--format json").text();
    Locale before = Locale.getDefault();
    try {
      for (Locale locale : List.of(Locale.GERMANY, Locale.CHINA, new Locale("tr"))) {
        Locale.setDefault(locale);
        assertThat(Run.test(Run.EXAMPLE, "").text()).isEqualTo(text);
        assertThat(Run.test(Run.EXAMPLE, "--format json").text()).isEqualTo(json);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void chineseIsGivenWhenAskedFor() {
    assertThat(Run.test(Run.EXAMPLE, "--language zh").text()).startsWith("需要两个尺度参数");
  }
}
