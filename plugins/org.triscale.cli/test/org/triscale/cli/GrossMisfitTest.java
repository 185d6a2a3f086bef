package org.triscale.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triscale.layers.support.Json;

/** Each usual slip is named before all else, and following its cure gives the sound result. */
class GrossMisfitTest {
  private static final double FEET = 1 / 0.3048;
  private static final List<String> LOCAL =
      List.of("--source-crs", "cartesian", "--target-crs", "cartesian");
  private static final double SOUND_SCALE =
      County.scale(County.test(County.GRID, County.GNSS, County.CRS).json());

  @TempDir Path folder;

  private Path grid(County county) {
    return county.write(folder.resolve("grid.csv"));
  }

  private Path gnss(County county) {
    return county.write(folder.resolve("gnss.csv"));
  }

  /** The result under the first cure of the gross misfit or the refusal, which has these words. */
  private static Json cured(Path source, Path target, List<String> flags, String words) {
    Run run = County.test(source, target, flags);
    String[] cure;
    if (run.status() == 0) {
      Json warning = run.json().get("warnings").items().get(0);
      assertThat(warning.get("code").text()).isEqualTo("gross-misfit");
      assertThat(warning.get("message").text()).contains(words);
      assertThat(run.json().get("verdict").text()).contains("not usable", "gross misfit");
      cure =
          warning.get("cures").items().get(0).items().stream()
              .map(Json::text)
              .toArray(String[]::new);
    } else {
      assertThat(run.refusal()).contains(words);
      Matcher advice = Pattern.compile("\\((--\\S+) \"?([^)\"]+)\"?\\)").matcher(run.refusal());
      assertThat(advice.find()).as(run.refusal()).isTrue();
      cure = new String[] {advice.group(1), advice.group(2)};
    }
    Run again = County.test(source, target, flags, cure);
    assertThat(again.warningCodes()).doesNotContain("gross-misfit");
    return again.json();
  }

  @ParameterizedTest
  @CsvSource({"3.280839895, feet", "100, centimetres", "1000, millimetres"})
  void heightsInAnotherUnitOnEitherSide(double factor, String unit) {
    Path source = grid(new County(County.GRID).times(factor, 3));
    Path target = gnss(new County(County.GNSS).times(factor, 3));

    assertThat(
            County.scale(cured(source, County.GNSS, County.CRS, "grid.csv seem to be in " + unit)))
        .isCloseTo(SOUND_SCALE, within(1e-4));
    assertThat(
            County.scale(cured(County.GRID, target, County.CRS, "gnss.csv seem to be in " + unit)))
        .isCloseTo(SOUND_SCALE, within(1e-4));
  }

  @Test
  void metresThatTheHeaderCallsFeet() {
    Path target = gnss(new County(County.GNSS).header("name,latitude,longitude,height (ft)"));
    // The numbers cannot tell this from feet on both sides, so both cures are offered.
    assertThat(County.test(County.GRID, target, County.CRS).text())
        .contains(
            "county-grid.csv seem to be in feet",
            "Or else",
            "(--target-columns id,lat,lon,height-m)");
    Run cured =
        County.test(County.GRID, target, County.CRS, "--target-columns", "id,lat,lon,height-m");
    assertThat(County.scale(cured.json())).isCloseTo(SOUND_SCALE, within(1e-4));
  }

  @Test
  void feetOnLevelGroundLeaveLittleButAreFound() {
    County source = new County(County.GRID);
    County target = new County(County.GNSS);
    for (int row = 0; row < source.rows.size(); row++) {
      double lowering = -0.998 * Double.parseDouble(source.rows.get(row)[3]) + 50;
      source.plus(row, 3, lowering);
      target.plus(row, 3, lowering);
    }
    Json result = cured(grid(source.times(FEET, 3)), gnss(target), County.CRS, "feet");
    assertThat(result.get("models").get("single").get("rms").number()).isLessThan(0.05);
  }

  @Test
  void feetAreFoundAlthoughAnUpwardScaleHidesThem() {
    List<String> flags =
        List.of("--source-crs", "EPSG:2435", "--target-crs", "EPSG:4490", "--axes", "local");
    cured(grid(new County(County.GRID).times(FEET, 3)), County.GNSS, flags, "feet");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "EPSG:2436|--source-crs EPSG:2435",
        "EPSG:2433|--source-crs EPSG:2435",
        "tm:ellipsoid=krassovsky,central-meridian=114.5|+lon_0=114 "
      })
  void aNeighbouringMeridian(String wrong, String right) {
    List<String> flags = List.of("--source-crs", wrong, "--target-crs", "EPSG:4490");
    assertThat(County.scale(cured(County.GRID, County.GNSS, flags, right)))
        .isCloseTo(SOUND_SCALE, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"3.280839895, feet", "1000, millimetres", "100, centimetres"})
  void aUnitForAScaleBetweenLocalFrames(double factor, String unit) {
    Path other = gnss(new County(County.GRID).plus(3, 3, 0.01).times(factor * 1.000002, 1, 2, 3));

    assertThat(County.scale(cured(County.GRID, other, LOCAL, "gnss.csv seem to be in " + unit)))
        .isCloseTo(2, within(0.05));
    assertThat(County.scale(cured(other, County.GRID, LOCAL, "gnss.csv seem to be in " + unit)))
        .isCloseTo(-2, within(0.05));
  }

  @Test
  void localFramesWithFeetAlongSomeAxes() {
    Path heights = gnss(new County(County.GRID).plus(3, 3, 0.01).times(FEET, 3));
    assertThat(County.scale(cured(County.GRID, heights, LOCAL, "heights of gnss.csv")))
        .isCloseTo(0, within(0.05));
    Path plan = gnss(new County(County.GRID).plus(3, 3, 0.01).times(FEET, 1, 2));
    assertThat(County.scale(cured(County.GRID, plan, LOCAL, "its heights in metres")))
        .isCloseTo(0, within(0.05));
  }

  @Test
  void aModelOfArbitraryScaleIsNoSlip() {
    Path model = gnss(new County(County.GRID).plus(3, 3, 0.01).times(0.0417, 1, 2, 3));
    assertThat(County.test(County.GRID, model, LOCAL).warningCodes())
        .doesNotContain("gross-misfit");
  }

  @Test
  void bothSidesInOneFile() throws IOException {
    County source = new County(County.GRID).times(FEET, 3);
    County target = new County(County.GNSS);
    StringBuilder text = new StringBuilder("name,north,east,h,lat,lon,h\n");
    for (int row = 0; row < source.rows.size(); row++) {
      text.append(String.join(",", source.rows.get(row)));
      text.append(String.join(",", target.rows.get(row)).replaceFirst("[^,]*", "")).append('\n');
    }
    Path both = Files.writeString(folder.resolve("both.csv"), text);
    String flags = "--format json " + String.join(" ", County.CRS);
    Json warning = Run.test(both, flags).json().get("warnings").items().get(0);
    for (Json word : warning.get("cures").items().get(0).items()) {
      flags += " " + word.text();
    }
    assertThat(County.scale(Run.test(both, flags).json())).isCloseTo(SOUND_SCALE, within(1e-4));
  }

  @Test
  void oneMistypedCoordinate() {
    Path source = grid(new County(County.GRID).plus(4, 1, 900));
    assertThat(
            cured(source, County.GNSS, County.CRS, "G105 is the cause")
                .get("points")
                .get("control")
                .integer())
        .isEqualTo(17);
    assertThat(County.test(source, County.GNSS, County.CRS, "--robust").warningCodes())
        .doesNotContain("gross-misfit");
  }

  @Test
  void anUnknownCauseIsStillNoVerdict() {
    Run run = County.test(grid(new County(County.GRID).times(0, 3)), County.GNSS, County.CRS);
    assertThat(run.warningCodes()).startsWith("gross-misfit").doesNotContain("weak-geometry");
    assertThat(run.text()).contains("not usable", "lies in the heights");
  }

  @Test
  void metresOfHonestDistortionAcrossACountryAreNoSlip() {
    MadeUpFile.Shift wave = (point, axis, old) -> 4 * Math.sin(old[0] / 120e3 + axis);
    Run run = Run.test(MadeUpFile.write(folder, 6, 8, 0.01, wave), "--format json");
    assertThat(run.json().get("models").get("three").get("rms").number()).isGreaterThan(3);
    assertThat(run.warningCodes()).doesNotContain("gross-misfit");
  }

  @Test
  void aResultThatWasSavedWithoutTheWarningIsJudgedByItsRms() throws IOException {
    Json json =
        County.test(grid(new County(County.GRID).times(FEET, 3)), County.GNSS, County.CRS).json();
    Json old = json.with("solution", json.get("solution").without("grossMisfit"));
    Path result = Files.writeString(folder.resolve("result.json"), old.toString());

    assertThat(Run.of("export", result, "--as", "pipeline").err()).contains("gross-misfit");
  }

  @Test
  void aShiftedRow() {
    Path target = gnss(new County(County.GNSS).slipped());
    Json result = cured(County.GRID, target, County.CRS, "G102 of county-grid.csv lies where G103");
    Json sound = County.test(County.GRID, County.GNSS, County.CRS, "--exclude", "G118").json();
    assertThat(County.scale(result)).isCloseTo(County.scale(sound), within(1e-6));
  }

  @Test
  void aShiftedRowBetweenLocalFrames() {
    Path target = gnss(new County(County.GRID).plus(3, 3, 0.01).times(1.000002, 1, 2, 3).slipped());
    Json result = cured(County.GRID, target, LOCAL, "slipped by a row");
    assertThat(County.scale(result)).isCloseTo(2, within(0.05));
  }

  @Test
  void heightsInFeetInThePlaneAndAmongMissingOnes() {
    County feet = new County(County.GRID).times(FEET, 3);
    Run plane = County.test(grid(feet), County.GNSS, County.CRS, "--plane");
    assertThat(plane.warningCodes()).startsWith("gross-misfit");
    assertThat(plane.text()).contains("--source-columns id,north,east,height-ft");
    Run cured =
        County.test(
            grid(feet),
            County.GNSS,
            County.CRS,
            "--plane",
            "--source-columns",
            "id,north,east,height-ft");
    assertThat(cured.json().get("heights").get("rms").number()).isLessThan(0.1);

    feet.rows.get(2)[3] = "";
    List<String> flags =
        List.of(
            "--source-crs",
            "EPSG:2435",
            "--target-crs",
            "EPSG:4490",
            "--missing-heights",
            "ignore");
    cured(grid(feet), County.GNSS, flags, "feet");
  }

  @Test
  void aMirroredFrameAndDepthsAreToldApart() {
    List<String> flags =
        List.of("--source-crs", "cartesian", "--target-crs", "EPSG:4490", "--rotation", "exact");
    assertThat(County.test(County.GRID, County.GNSS, flags).refusal())
        .contains("exchange its x and y (--source-columns id,y,x,height)");
    List<String> exchanged = new ArrayList<>(flags);
    exchanged.addAll(List.of("--source-columns", "id,y,x,height"));
    assertThat(cured(County.GRID, County.GNSS, exchanged, "curvature").get("space").text())
        .isEqualTo("plane");
    assertThat(
            County.test(grid(new County(County.GRID).times(-1, 3)), County.GNSS, County.CRS)
                .refusal())
        .contains("depths");
  }

  @Test
  void aGridInFeet() {
    for (String header : List.of("name,x,y,h", "name,north,east,h")) {
      Path source = grid(new County(County.GRID).header(header).times(FEET, 1, 2, 3));
      assertThat(County.scale(cured(source, County.GNSS, County.CRS, "in feet")))
          .isCloseTo(SOUND_SCALE, within(1e-4));
    }
  }

  @Test
  void applyExportAndTheReportRepeatIt() throws IOException {
    Path source = grid(new County(County.GRID).times(FEET, 3));
    Path result = folder.resolve("result.json");
    Path report = folder.resolve("report.html");
    County.test(
            source,
            County.GNSS,
            County.CRS,
            "--result",
            result.toString(),
            "--report",
            report.toString())
        .text();

    assertThat(Run.of("apply", result, source, "-o", folder.resolve("out.csv")).err())
        .startsWith("triscale: Warning (gross-misfit)")
        .contains("feet");
    assertThat(Run.of("export", result, "--as", "pipeline", "--language", "zh").err())
        .contains("gross-misfit", "英尺");
    assertThat(Files.readString(report)).contains("not usable", "Do not use this transformation");
  }

  @ParameterizedTest
  @CsvSource({"10, lies in the heights", "100, centimetres", "1000, millimetres"})
  void sidesThatMeetOnTheMapAreNotBlamedOnTheirCrs(double factor, String words) {
    Run run = County.test(grid(new County(County.GRID).times(factor, 3)), County.GNSS, County.CRS);
    assertThat(run.warningCodes()).startsWith("gross-misfit");
    assertThat(run.json().get("warnings").items().get(0).get("message").text()).contains(words);
  }
}
