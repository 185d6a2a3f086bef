package org.triscale.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.Json;

/** Each trouble, made on purpose, reaches the user under its code and with its cure. */
class WarningsTest {
  private static final MadeUpFile.Shift CLEAN = (point, axis, old) -> 20 + 1e-6 * old[axis];

  @TempDir Path folder;

  private Run run(double degrees, double noise, MadeUpFile.Shift shift, String options) {
    Path file = MadeUpFile.write(folder, 6, degrees, noise, shift);
    assertThat(Run.test(file, "--language zh " + options).text()).contains("结论");
    return Run.test(file, "--format json " + options);
  }

  @Test
  void cleanNetworkGetsNone() {
    assertThat(run(8, 0.01, CLEAN, "--sigma 0.01,0.01").warningCodes()).isEmpty();
  }

  @Test
  void exactFit() {
    Run run = run(8, 0, CLEAN, "");
    assertThat(run.warningCodes()).containsExactly("exact-fit");
    assertThat(run.json().get("selected").text()).isEqualTo("single");
  }

  @Test
  void blunderIsNamedAndKept() {
    MadeUpFile.Shift blunder = (point, axis, old) -> point == 14 ? 0.5 : 0;
    Run run = run(8, 0.01, blunder, "");
    assertThat(run.text()).contains("Point P14 lies 8", "--exclude");
    assertThat(run.json().get("outliers")).isEqualTo(Json.parse("[\"P14\"]"));
    assertThat(run.json().get("points").get("control").integer()).isEqualTo(36);
    Json robust = run(8, 0.01, blunder, "--robust").json();
    assertThat(robust.get("diagnostics").get("downWeighted").items()).startsWith(Json.of("P14"));
  }

  @Test
  void smallSiteHasWeakGeometry() {
    assertThat(run(0.02, 0.01, CLEAN, "").warningCodes()).contains("weak-geometry");
    Path file = MadeUpFile.write(folder, 6, 1, 0.01, CLEAN);
    assertThat(Run.test(file, "--axes local").text())
        .contains("Only relief")
        .doesNotContain("wider");
  }

  @Test
  void largeRotationIsWarnedOfUnlessExact() {
    double angle = Math.toRadians(400.0 / 3600);
    MadeUpFile.Shift turned =
        (point, axis, old) ->
            axis == 2
                ? 0
                : (Math.cos(angle) - 1) * old[axis]
                    + Math.sin(angle) * (axis == 0 ? old[1] : -old[0]);
    assertThat(run(8, 0.01, turned, "").warningCodes()).contains("large-rotation");
    assertThat(run(8, 0.01, turned, "--rotation exact").warningCodes())
        .doesNotContain("large-rotation");
  }

  @Test
  void smoothDistortionIsCorrelated() {
    MadeUpFile.Shift wave = (point, axis, old) -> 0.2 * Math.sin(old[0] / 120e3 + axis);
    assertThat(run(8, 0.01, wave, "").warningCodes()).contains("correlated-residuals");
  }

  @Test
  void hopefulSigmasFailTheVarianceTest() {
    assertThat(run(8, 0.01, CLEAN, "--sigma 0.002,0.002").warningCodes())
        .containsExactly("variance-factor");
  }

  @Test
  void wrongModelIsContradictedByLeavingOut() {
    assertThat(run(8, 0.01, CLEAN, "--model zero").warningCodes()).contains("checks-disagree");
  }

  @Test
  void regionsThatMovedApartDiffer() {
    Path file = MadeUpFile.write(folder, 6, 8, 0.01, (point, axis, old) -> point % 6 < 3 ? 0.3 : 0);
    Run run = Run.of("test", file, "--format", "json", "--regions", regions(110, 114, 114, 118));
    assertThat(run.warningCodes()).contains("regions-differ").doesNotContain("regions-overlap");
    assertThat(run.json().get("regions").items())
        .extracting(region -> region.get("control").integer())
        .containsExactly(18, 18);
    assertThat(Run.of("test", file, "--regions", regions(110, 114, 114, 118)).text())
        .contains("Chow test of model", "from 114");
  }

  @Test
  void regionsAreNotWarnedOfAtALaxLevel() {
    Path file = MadeUpFile.write(folder, 6, 8, 0.01, CLEAN);
    Run run =
        Run.of(
            "test",
            file,
            "--format=json",
            "--alpha=0.99",
            "--regions",
            regions(110, 114, 114, 118));
    assertThat(run.json().get("chow").get("rejected").bool(false)).isTrue();
    assertThat(run.warningCodes()).doesNotContain("regions-differ");
  }

  @Test
  void overlappingAndEmptyRegionsAreSaid() {
    Path file = MadeUpFile.write(folder, 6, 8, 0.01, CLEAN);
    assertThat(
            Run.of("test", file, "--format=json", "--regions", regions(110, 116, 114, 118))
                .warningCodes())
        .contains("regions-overlap");
    assertThat(
            Run.of("test", file, "--format=json", "--regions", regions(10, 14, 14, 18))
                .warningCodes())
        .containsExactly("regions-empty");
  }

  @Test
  void tooFewControlPointsAreRefusedWithTheFlags() {
    Path file = MadeUpFile.write(folder, 2, 8, 0.01, CLEAN);
    assertThat(Run.test(file, "--check P0").refusal())
        .contains("made-up.csv", "at least 4", "3 of the 4", "--check");
  }

  @Test
  void aQuarterTurnIsNotCalledAScale() {
    MadeUpFile.Shift turned =
        (point, axis, old) -> axis == 2 ? 0 : (axis == 0 ? old[1] : -old[0]) - old[axis];
    Path file = MadeUpFile.write(folder, 6, 8, 0.01, turned);
    assertThat(Run.test(file, "--format text").text())
        .contains("turned by 90.0°")
        .doesNotContain("false scale");
  }

  @Test
  void sumsOfFloatingPointRoundingArePrintedAsZero() {
    Path file = MadeUpFile.write(folder, 6, 8, 0, (point, axis, old) -> 10);
    assertThat(Run.test(file, "--sigma 0.01,0.01").text())
        .containsPattern("no scale +0 +0 +3, 99")
        .doesNotContain("variance-factor");
  }

  @Test
  void sigmasThatCannotBeUsedAreBlamedOnTheFlag() {
    assertThat(Run.test(Run.EXAMPLE, "--sigma 1e-8,1").refusal()).contains("million to one");
  }

  @Test
  void aPointOnOneSideOnlyCanBeExcludedButChecksNothing() throws IOException {
    List<String> lines = Files.readAllLines(Run.EXAMPLE);
    Path source = Files.write(folder.resolve("old.csv"), side(lines.subList(1, 20), 1));
    Path target = Files.write(folder.resolve("new.csv"), side(lines.subList(2, 20), 4));
    Run run = Run.of("test", source, target, "--exclude", "C01,C02", "--format", "json");
    assertThat(run.json().get("points").get("control").integer()).isEqualTo(17);
    assertThat(run.warningCodes()).contains("unmatched-points");
    assertThat(Run.of("test", source, target, "--check", "C01").refusal())
        .contains("C01", "one side only");
  }

  private static List<String> side(List<String> rows, int first) {
    return rows.stream()
        .map(row -> row.split(","))
        .map(cells -> String.join(",", cells[0], cells[first], cells[first + 1], cells[first + 2]))
        .toList();
  }

  private Path regions(int west1, int east1, int west2, int east2) {
    Path file = folder.resolve("regions.geojson");
    AtomicFile.writeText(
        file,
        "{\"type\": \"FeatureCollection\", \"features\": ["
            + strip(west1, east1)
            + ", "
            + strip(west2, east2)
            + "]}");
    return file;
  }

  private static String strip(int west, int east) {
    return String.format(
        Locale.ROOT,
        """
        {"type": "Feature", "properties": {"name": "from %1$d"}, "geometry": {"type": "Polygon",
         "coordinates": [[[%1$d, 29], [%2$d, 29], [%2$d, 39], [%1$d, 39], [%1$d, 29]]]}}
        """,
        west,
        east);
  }

  @Test
  void theModelThatIsAdvisedIsNeverOneThatTheTestRejects() {
    assertThat(Run.test(Run.EXAMPLE, "--model zero --format json").text())
        .contains("although the test rejects it", "(--model yz)")
        .doesNotContain("--model xy");
  }

  @Test
  void aTargetFileWithTwoSetsIsNotCalledTheSource() {
    Path source = new County(County.GRID).write(folder.resolve("grid.csv"));
    County both = new County(County.GNSS).header("name,lat,lon,h,north,east,z");
    County grid = new County(County.GRID);
    for (int row = 0; row < both.rows.size(); row++) {
      String[] more = grid.rows.get(row);
      both.rows.set(
          row, new String[] {String.join(",", both.rows.get(row)), more[1], more[2], more[3]});
    }

    assertThat(County.test(source, both.write(folder.resolve("rover.csv")), County.CRS).text())
        .contains("rover.csv (first set of coordinates)")
        .doesNotContain("(source)");
  }
}
