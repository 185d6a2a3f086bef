package org.triscale.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triscale.engine.Frame;
import org.triscale.engine.Vector3;
import org.triscale.layers.support.Json;

/** The confirmation as the command line shows it. */
class ConfirmationTest {
  private static final Path DISTORTED = Run.ROOT.resolve("examples/distorted.csv");

  @TempDir Path folder;

  @Test
  void distortionIsNotPresentedAsScales() {
    Run run = Run.test(DISTORTED, "--format json");
    Json result = run.json();
    assertThat(result.get("selected").text()).isEqualTo("three");
    assertThat(result.get("model").text()).isEqualTo("three");
    assertThat(result.get("confirmation").get("selected").text()).isEqualTo("single");
    assertThat(run.warningCodes()).contains("verdict-unconfirmed");
    Json surface = result.get("distortion");
    assertThat(surface.get("helps").bool(false)).isTrue();
    assertThat(surface.get("rmsLeaveOneOut").number())
        .isLessThan(result.get("models").get("three").get("rmsLeaveOneOut").number() / 2);
    assertThat(result.get("verdict").text())
        .startsWith("The paper's test asks for three scales")
        .contains(
            "cannot be told from a distortion", "best by one scale with the distortion surface");
    assertThat(Run.test(DISTORTED, "--format text").text().replaceAll("\\s+", " "))
        .contains(
            "single + surface",
            "does not disprove",
            "(apply --distortion)",
            "Power of the confirmation");
  }

  @Test
  void thePapersFiguresStayWithoutIt() {
    Json with = Run.test(DISTORTED, "--format json").json();
    Run run = Run.test(DISTORTED, "--format json --no-confirmation");
    Json without = run.json();
    assertThat(without.get("tests")).isEqualTo(with.get("tests"));
    assertThat(without.get("models")).isEqualTo(with.get("models"));
    assertThat(without.get("confirmation").isNull()).isTrue();
    assertThat(without.get("distortion").isNull()).isTrue();
    assertThat(without.get("remarks").toString()).contains("it is turned off");
    assertThat(run.warningCodes()).doesNotContain("verdict-unconfirmed");
  }

  @Test
  void realScalesAreConfirmedAndNoiseGivesNoSurface() {
    Run run = Run.test(Run.EXAMPLE, "--format json");
    assertThat(run.json().get("confirmation").get("selected").text()).isEqualTo("yz");
    assertThat(run.json().get("distortion").get("helps").bool(true)).isFalse();
    assertThat(run.warningCodes()).isEmpty();
  }

  @Test
  void weakHeightsHideAScaleAndTheAdviceFindsIt() {
    Path file = weakHeights(0.3e-6, 0);
    Json result = Run.test(file, "--format json").json();
    assertThat(result.get("selected").text()).isEqualTo("single");
    assertThat(result.get("confirmation").get("selected").text()).isEqualTo("yz");
    Json warning =
        result.get("warnings").items().stream()
            .filter(each -> each.get("code").text().equals("verdict-unconfirmed"))
            .findFirst()
            .orElseThrow();
    List<String> cure =
        warning.get("cures").items().get(0).items().stream().map(Json::text).toList();
    assertThat(cure).startsWith("--sigma");
    Run cured = Run.test(file, "--format json " + String.join(" ", cure));
    assertThat(cured.json().get("selected").text()).isEqualTo("yz");
    assertThat(cured.warningCodes()).isEmpty();
  }

  @Test
  void theOutlierWarningSaysThatTheSurfaceLeavesThePointOut(@TempDir Path own) throws IOException {
    String points = Files.readString(Run.ROOT.resolve("examples/distorted.csv"));
    Path file = Files.writeString(own.resolve("p.csv"), points.replace("-1904073.", "-1904078."));
    assertThat(Run.test(file, "--format json").json().get("warnings").items())
        .extracting(warning -> warning.get("message").text())
        .anyMatch(
            text -> text.matches("Point D01 .*\\. The distortion surface .* leave outliers out.*"));
  }

  @Test
  void aWeakHeightIsNoOutlier() {
    Path file = weakHeights(0, 1.6);
    assertThat(Run.test(file, "--format json --no-confirmation").warningCodes())
        .contains("outlier");
    Run run = Run.test(file, "--format json");
    assertThat(run.warningCodes()).doesNotContain("outlier");
    assertThat(run.json().get("outliers").items()).isEmpty();
    assertThat(Run.test(file, "--format text").text().replaceAll("\\s+", " "))
        .contains("P14 would count as outlying");
  }

  @Test
  void aBlunderThatWeakHeightsHideIsNamed() {
    Random random = new Random(5);
    double[] height = new double[1];
    MadeUpFile.Shift shift =
        (point, axis, old) -> {
          height[0] = axis == 0 ? random.nextDouble(-0.8, 0.8) : height[0];
          return along(old, 2, axis) * height[0] + (point == 14 ? 0.2 * along(old, 0, axis) : 0);
        };
    Path file = MadeUpFile.write(folder, 6, 8, 0.01, shift);
    assertThat(Run.test(file, "--format json --no-confirmation").json().get("outliers").items())
        .isEmpty();
    Json result = Run.test(file, "--format json").json();
    assertThat(result.get("outliers").items()).containsExactly(Json.of("P14"));
    assertThat(result.get("warnings").toString()).contains("--exclude").doesNotContain("--robust");
  }

  @Test
  void saysWhyItCannotRun() {
    Path four = MadeUpFile.write(folder, 2, 8, 0.01, (point, axis, old) -> 0);
    assertThat(Run.test(four, "--format json").json().get("remarks").toString())
        .contains("at least 5 control points");
    Path exact = MadeUpFile.write(folder, 4, 8, 0, (point, axis, old) -> 0);
    assertThat(Run.test(exact, "--format json").json().get("remarks").toString())
        .contains("leave no errors to estimate");
  }

  @Test
  void worksWithEveryOption() {
    for (String options :
        List.of(
            "--sigma 0.02,0.05",
            "--axes local",
            "--rotation exact",
            "--robust",
            "--check D05,D25,D45",
            "--plane")) {
      Json result = Run.test(DISTORTED, "--format json " + options).json();
      assertThat(result.get("confirmation").get("selected").text()).as(options).isEqualTo("single");
      assertThat(result.get("distortion").get("rmsLeaveOneOut").number())
          .as(options)
          .isBetween(0.08, 0.13);
      assertThat(result.get("distortion").get("rmsCheck").isNull())
          .isEqualTo(!options.startsWith("--check"));
    }
  }

  @Test
  void distortionDoesNotPassForRegionsThatDiffer() throws IOException {
    Path regions = folder.resolve("halves.geojson");
    String half =
        "{\"type\":\"Feature\",\"properties\":{},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":"
            + "[[[W,29],[E,29],[E,34],[W,34],[W,29]]]}}";
    Files.writeString(
        regions,
        "{\"type\":\"FeatureCollection\",\"features\":["
            + half.replace("[W", "[109").replace("[E", "[112.25")
            + ","
            + half.replace("[W", "[112.25").replace("[E", "[115")
            + "]}");
    Run run = Run.of("test", DISTORTED, "--format=json", "--regions", regions);
    assertThat(run.json().get("chow").get("p").number()).isLessThan(1e-6);
    assertThat(run.json().get("confirmation").get("chow").get("p").number()).isGreaterThan(0.01);
    assertThat(run.warningCodes()).doesNotContain("regions-differ");
    assertThat(run.json().get("regions").items().get(0).get("confirmed").isNull()).isFalse();
  }

  @Test
  void theReportHasTheTablesThePlotAndTheNoteOnHeights() throws IOException {
    Path report = folder.resolve("report.html");
    Run.of("test", DISTORTED, "--report", report).text();
    assertThat(Files.readString(report))
        .contains("Confirmation and distortion", "<svg", "single + surface", "0.157 ppm");
  }

  @Test
  void covariancesBetweenSinexStationsEnterTheTests() throws IOException {
    Json independent = sinex(0).get("confirmation");
    Json linked = sinex(0.99).get("confirmation");
    assertThat(independent.get("stationCovariances").bool(true)).isFalse();
    assertThat(linked.get("stationCovariances").bool(false)).isTrue();
    // Errors that two distant stations share cancel in the scale between them.
    assertThat(linked.get("differences").get("yz").get("sd").number())
        .isLessThan(0.7 * independent.get("differences").get("yz").get("sd").number());
  }

  @Test
  void withoutHeightsTheSurfaceStillServesPositions() throws IOException {
    StringBuilder old = new StringBuilder("id,longitude,latitude\n");
    StringBuilder now = new StringBuilder("id,longitude,latitude,height\n");
    Random random = new Random(4);
    for (int point = 0; point < 60; point++) {
      double longitude = random.nextDouble(110, 111);
      double latitude = random.nextDouble(30, 31);
      double east = 3e-6 * Math.sin(6 * latitude) + 1e-7 * random.nextGaussian();
      double north = 3e-6 * Math.sin(6 * longitude) + 1e-7 * random.nextGaussian();
      old.append("P" + point + "," + longitude + "," + latitude + "\n");
      now.append("P" + point + "," + (longitude + east) + "," + (latitude + north) + ",100\n");
    }
    Path source = Files.writeString(folder.resolve("old.csv"), old);
    Path target = Files.writeString(folder.resolve("new.csv"), now);
    Path input =
        Files.writeString(
            folder.resolve("in.csv"), "id,longitude,latitude,height\nA,110.5,30.5,100\n");
    Path result = folder.resolve("result.json");
    Path output = folder.resolve("out.csv");
    for (String way : List.of("--plane", "--missing-heights=ignore")) {
      Run.of(
              "test",
              source,
              target,
              "--source-crs=EPSG:4490",
              "--target-crs=EPSG:4490",
              way,
              "--result",
              result)
          .text();
      Run applied =
          Run.of("apply", result, input, "-o", output, "--distortion", "--source-angles=degrees");
      assertThat(applied.status()).as(way + applied.err()).isZero();
      String[] cells = Files.readAllLines(output).get(1).split(",");
      assertThat(Double.parseDouble(cells[1]))
          .as(way)
          .isCloseTo(110.5 + 3e-6 * Math.sin(6 * 30.5), within(2e-7));
      assertThat(Double.parseDouble(cells[3])).as(way).isCloseTo(100, within(100.0));
      assertThat(cells[6].isEmpty()).as("no sd_up").isEqualTo(way.equals("--plane"));
    }
  }

  /** Tests a SINEX file of 16 stations, which are correlated in pairs, against a list of them. */
  private Json sinex(double correlation) throws IOException {
    double[] shared = new Random(2).doubles(24, -0.017, 0.017).toArray();
    List<String> rows =
        Files.readAllLines(
            MadeUpFile.write(
                folder, 4, 8, 0.001, (point, axis, old) -> shared[3 * (point % 8) + axis]));
    StringBuilder estimates = new StringBuilder("%=SNX\n+SOLUTION/ESTIMATE\n");
    StringBuilder matrix =
        new StringBuilder("-SOLUTION/ESTIMATE\n+SOLUTION/MATRIX_ESTIMATE L CORR\n");
    StringBuilder list = new StringBuilder("id,x,y,z\n");
    for (int station = 0; station < 16; station++) {
      String[] cells = rows.get(station + 1).split(",");
      String name = "S" + (100 + station);
      list.append(String.join(",", name, cells[4], cells[5], cells[6])).append('\n');
      for (int axis = 0; axis < 3; axis++) {
        int index = 3 * station + axis + 1;
        estimates.append(
            " "
                + index
                + " STA"
                + "XYZ".charAt(axis)
                + " "
                + name
                + " A 1 10:001:00000 m 2 "
                + cells[1 + axis]
                + " 0.01\n");
        if (station >= 8 && correlation > 0) {
          matrix.append(" " + index + " " + (index - 24) + " " + correlation + "\n");
        }
      }
    }
    Path source =
        Files.writeString(
            folder.resolve("a.snx"),
            estimates + "" + matrix + "-SOLUTION/MATRIX_ESTIMATE\n%ENDSNX\n");
    Path target = Files.writeString(folder.resolve("b.csv"), list);
    return Run.of("test", source, target, "--format=json").json();
  }

  /** Heights that are off by up to 0.8 m, with that of P14 set, and a further scale along X. */
  private Path weakHeights(double scale, double ofP14) {
    Random random = new Random(5);
    double[] height = new double[1];
    MadeUpFile.Shift shift =
        (point, axis, old) -> {
          height[0] = axis == 0 ? random.nextDouble(-0.8, 0.8) : height[0];
          double up = along(old, 2, axis) * (point == 14 ? ofP14 : height[0]);
          return up + old[axis] * (1e-6 + (axis == 0 ? scale : 0));
        };
    return MadeUpFile.write(folder, 6, 8, 0.01, shift);
  }

  /** One geocentric component of east, north or up. */
  private static double along(double[] place, int direction, int axis) {
    return Frame.GEOCENTRIC
        .eastNorthUp(new Vector3(place[0], place[1], place[2]))
        .get(direction, axis);
  }
}
