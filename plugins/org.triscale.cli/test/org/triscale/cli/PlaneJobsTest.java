package org.triscale.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.Numbers;

/** Jobs without heights, from the files to transformed points and PROJ's replay of the pipeline. */
class PlaneJobsTest {
  private static final Path GNSS = Run.ROOT.resolve("examples/site-gnss.csv");
  private static final Path GRID = Run.ROOT.resolve("examples/site-grid.csv");
  private static final List<String> SITE =
      List.of("--source-crs", "EPSG:4490", "--target-crs", "cartesian");
  private static final List<String> LOCAL =
      List.of("--source-crs", "cartesian", "--target-crs", "cartesian");

  @TempDir Path folder;

  private Path result() {
    return folder.resolve("result.json");
  }

  private Run plane(Path source, Path target, List<String> flags, String... more) {
    List<String> all = new ArrayList<>(List.of("--plane", "--result", result().toString()));
    all.addAll(List.of(more));
    return County.test(source, target, flags, all.toArray(String[]::new));
  }

  private Path first(Path file, int count) {
    County some = new County(file);
    some.rows.subList(count, some.rows.size()).clear();
    return some.write(folder.resolve(file.getFileName()));
  }

  private Path write(String name, String header, double[][] points) throws IOException {
    StringBuilder text = new StringBuilder(header + "\n");
    for (int i = 0; i < points.length; i++) {
      text.append("P").append(i);
      Arrays.stream(points[i])
          .forEach(
              value ->
                  text.append(',').append(Double.isNaN(value) ? "" : Numbers.fixed(value, 10)));
      text.append('\n');
    }
    return Files.writeString(folder.resolve(name), text);
  }

  private double[][] applied(Path input, String... more) throws IOException {
    Path output = folder.resolve("out.csv");
    List<Object> args = new ArrayList<>(List.of("apply", result(), input, "-o", output));
    args.addAll(List.of(more));
    Run run = Run.of(args.toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return Files.readAllLines(output).stream()
        .skip(1)
        .map(
            line ->
                Arrays.stream(line.split(",", -1), 1, 4)
                    .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                    .toArray())
        .toArray(double[][]::new);
  }

  private double[][] replayed(double[][] points, String... flags) throws Exception {
    List<String> command = new ArrayList<>(List.of("cct", "-d", "11"));
    command.addAll(List.of(flags));
    command.addAll(
        List.of(Run.of("export", result(), "--as", "pipeline").out().strip().split(" ")));
    Process cct = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (Writer in = cct.outputWriter()) {
      for (double[] point : points) {
        in.write(point[0] + " " + point[1] + " " + point[2] + " 0\n");
      }
    }
    return cct.inputReader()
        .lines()
        .map(
            line ->
                Arrays.stream(line.strip().split(" +"), 0, 3)
                    .mapToDouble(Double::parseDouble)
                    .toArray())
        .toArray(double[][]::new);
  }

  private static void assertClose(double[][] found, double[][] expected, Crs crs, double metres) {
    assertThat(found).hasNumberOfRows(expected.length);
    for (int i = 0; i < found.length; i++) {
      assertThat(crs.toGeocentric(found[i][0], found[i][1], found[i][2]))
          .containsExactly(
              crs.toGeocentric(expected[i][0], expected[i][1], expected[i][2]), within(metres));
    }
  }

  private static String header(Crs crs) {
    return switch (crs.kind()) {
      case GEOGRAPHIC -> "name,longitude,latitude,height";
      case GEOCENTRIC -> "name,x,y,z";
      default -> "name,east,north,height";
    };
  }

  /** The sides differ by a datum shift, and their heights by a curved surface. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "EPSG:2435|EPSG:4548|115.4|31",
        "EPSG:4490|EPSG:2435|114.8|31",
        "EPSG:2414|EPSG:4490|114.8|31",
        "EPSG:4214|geocentric|114.8|31",
        "EPSG:2229|EPSG:26911|-118.2|34.1",
        "EPSG:4326|EPSG:2048|18.6|-33.9",
        "EPSG:27572|EPSG:2154|2.5|47"
      })
  void applyAndThePipelineReachTheTargetBothWays(
      String from, String to, double longitude, double latitude) throws Exception {
    Crs source = Crs.parse(from);
    Crs target = Crs.parse(to);
    Random random = new Random(3);
    double[][] old = new double[24][];
    double[][] fresh = new double[24][];
    for (int i = 0; i < old.length; i++) {
      double e = 0.04 * (random.nextDouble() - 0.5);
      double n = 0.04 * (random.nextDouble() - 0.5);
      double height = 50 + 30 * random.nextDouble();
      old[i] = source.fromGeodetic(longitude + e, latitude + n, height);
      fresh[i] =
          target.fromGeodetic(
              longitude + e + 4e-4 + 1e-8 * random.nextGaussian(),
              latitude + n - 3e-4 + 1e-8 * random.nextGaussian(),
              height
                  + 12
                  + 9 * e
                  - 5 * n
                  + 400 * e * e
                  + 250 * e * n
                  - 100 * n * n
                  + 1e-3 * random.nextGaussian());
    }
    Run run =
        plane(
            write("a.csv", header(source), Arrays.copyOf(old, 18)),
            write("b.csv", header(target), Arrays.copyOf(fresh, 18)),
            List.of("--source-crs", from, "--target-crs", to));
    assertThat(run.json().get("heights").get("selected").text()).isEqualTo("quadratic");
    assertThat(run.json().get("schema").integer()).isEqualTo(2);
    assertThat(run.warningCodes()).doesNotContain("gross-misfit");

    double[][] moved = applied(write("in.csv", header(source), old));
    assertClose(moved, fresh, target, 0.006);
    assertClose(replayed(old), moved, target, 2e-4);
    assertClose(replayed(moved, "-I"), old, source, 2e-4);
    assertClose(applied(write("back.csv", header(target), moved), "--inverse"), old, source, 2e-4);
  }

  @Test
  void theRefusalLeadsToThePlaneWhichFindsTheSitesScaleAndItsAxes() {
    assertThat(County.test(GNSS, GRID, SITE).refusal())
        .contains("K2", "(--plane)")
        .doesNotContain("zero");

    Run run = plane(GNSS, GRID, SITE);
    assertThat(run.warningCodes()).isEmpty();
    assertThat(run.json().get("selected").text()).isEqualTo("single");
    assertThat(County.scale(run.json())).isCloseTo(42, within(1.5));
    assertThat(run.json().get("heights").get("points").integer()).isEqualTo(7);
    assertThat(run.text()).contains("x was taken as north");
  }

  @Test
  void aFileWithOtherColumnsKeepsTheTestsMeaningOfX() throws IOException {
    plane(GNSS, GRID, SITE).text();
    String[] known = new County(GRID).rows.get(0);
    Path input =
        Files.writeString(
            folder.resolve("in.csv"),
            "point,code,X,Y,H\nA,peg," + String.join(",", Arrays.copyOfRange(known, 1, 4)) + "\n");

    String[] expected = new County(GNSS).rows.get(0);
    assertThat(applied(input, "--inverse")[0][1])
        .isCloseTo(Double.parseDouble(expected[1]), within(1e-7));
  }

  @Test
  void aSiteGridIsWrittenUnderHeadersThatSayWhichIsNorth() throws IOException {
    plane(GNSS, GRID, SITE).text();
    applied(GNSS);

    assertThat(Files.readString(folder.resolve("out.csv")))
        .contains("id,easting,northing,height,sd_east");
  }

  @Test
  void columnsThatAreGivenAsXAndYMeanTheSameInTheTestAndInApply() throws IOException {
    plane(GNSS, GRID, SITE, "--target-columns", "id,x,y,height").text();

    assertThat(applied(GRID, "--inverse", "--target-columns", "id,x,y,height")[0][1])
        .isCloseTo(Double.parseDouble(new County(GNSS).rows.get(0)[1]), within(1e-7));
  }

  @Test
  void aPointCountsInPositionInHeightOrInBoth() {
    Path wrong = new County(GRID).plus(0, 3, 1.8).plus(2, 1, 3).write(folder.resolve("grid.csv"));
    assertThat(plane(GNSS, wrong, SITE).text()).contains("--horizontal-only K1");

    Run run = plane(GNSS, wrong, SITE, "--horizontal-only", "K1", "--vertical-only", "K3");
    assertThat(run.warningCodes()).isEmpty();
    assertThat(run.json().get("points").get("control").integer()).isEqualTo(11);
    assertThat(run.json().get("heights").get("points").integer()).isEqualTo(6);
    assertThat(run.json().get("residuals").items().get(0).get("enu").numbers()[2])
        .isCloseTo(1.8, within(0.03));
  }

  @Test
  void theControllerSheetsFormulasGiveThePointsOfApply() throws IOException {
    Random random = new Random(4);
    double[][] old = new double[14][];
    double[][] fresh = new double[14][];
    for (int i = 0; i < old.length; i++) {
      double e = 4000 * random.nextDouble();
      double n = 4000 * random.nextDouble();
      old[i] = new double[] {e, n, 30};
      fresh[i] =
          new double[] {
            38_500_000 + 0.6 * e - 0.8 * n,
            3_400_000 + 0.8 * e + 0.6 * n,
            41 + 3e-5 * e + 2e-8 * e * e - 1e-8 * e * n + 3e-9 * n * n
          };
    }
    Path source = write("a.csv", "name,east,north,height", old);
    plane(
            source,
            write("b.csv", "name,east,north,height", fresh),
            LOCAL,
            "--model",
            "single",
            "--height-model",
            "quadratic")
        .text();
    Map<String, Double> typed = new HashMap<>();
    Pattern.compile("(?m)^  (\\S+) +(-?[\\d.]+)")
        .matcher(Run.of("export", result(), "--as", "parameters").out())
        .results()
        .forEach(row -> typed.put(row.group(1), Double.valueOf(row.group(2))));

    double a = Math.toRadians(typed.get("a") / 3600);
    double x =
        typed.get("Δx") + typed.get("K") * (old[5][1] * Math.cos(a) - old[5][0] * Math.sin(a));
    double y =
        typed.get("Δy") + typed.get("K") * (old[5][1] * Math.sin(a) + old[5][0] * Math.cos(a));
    double dx = x - typed.get("X0");
    double dy = y - typed.get("Y0");
    double h =
        30
            + typed.get("A0")
            + typed.get("A1") * dx
            + typed.get("A2") * dy
            + typed.get("A3") * dx * dx
            + typed.get("A4") * dy * dy
            + typed.get("A5") * dx * dy;
    assertThat(new double[] {y, x, h})
        .containsExactly(fresh[5], within(1e-4))
        .containsExactly(applied(source)[5], within(2e-4));
  }

  @ParameterizedTest
  @CsvSource({"2, single", "3, single", "3, affine"})
  void tooFewPointsGiveAFitAReportAndOverlaysButNoVerdict(int count, String model)
      throws IOException {
    Run run =
        plane(
            first(GNSS, count),
            first(GRID, count),
            SITE,
            "--model",
            model,
            "--target-columns",
            "id,north,east,height",
            "--report",
            folder.resolve("r.html").toString(),
            "--overlays",
            folder.resolve("o.gpkg").toString());

    assertThat(run.warningCodes()).containsExactly("untested");
    assertThat(run.json().get("selected").isNull()).isTrue();
    assertThat(run.json().get("models").get(model).get("rms").isNull())
        .isEqualTo(count == 2 || model.equals("affine"));
    assertThat(Files.readString(folder.resolve("r.html")).replaceAll("base64,[^\"]*", ""))
        .contains("a test needs 4")
        .doesNotContain("NaN");
    assertThat(applied(GNSS)[0][0])
        .isCloseTo(Double.parseDouble(new County(GRID).rows.get(0)[2]), within(0.01));
  }

  @Test
  void theRefusalOfThreePointsLeadsToSevenParameters() {
    Path source = first(County.GRID, 3);
    Path target = first(County.GNSS, 3);
    assertThat(County.test(source, target, County.CRS).refusal())
        .contains("(--model single)", "(--plane)");

    Run run =
        County.test(
            source, target, County.CRS, "--model", "single", "--result", result().toString());
    assertThat(run.warningCodes()).containsExactly("untested");
    assertThat(County.scale(run.json())).isCloseTo(2.4, within(0.6));
    assertThat(Run.of("export", result(), "--as", "pipeline", "--model", "three").refusal())
        .contains("zero, single");
  }

  @Test
  void ignoredHeightsCostOneDegreeOfFreedomEach() {
    County grid = new County(County.GRID);
    grid.rows.subList(10, 18).forEach(row -> row[3] = "");
    Path source = grid.write(folder.resolve("grid.csv"));
    assertThat(County.test(source, County.GNSS, County.CRS).refusal())
        .containsSubsequence("(--missing-heights ignore)", "(--plane)");

    Json result =
        County.test(source, County.GNSS, County.CRS, "--missing-heights", "ignore").json();
    assertThat(result.get("tests").get("single").get("df").integer()).isEqualTo(3 * 18 - 8 - 9);
    assertThat(County.scale(result)).isCloseTo(2.4, within(0.15));
    assertThat(result.get("residuals").items().get(17).get("enu").items().get(2).isNull()).isTrue();
  }

  @Test
  void noHeightsAtAllGiveSevenParametersThatPlacePointsHorizontally() throws IOException {
    County grid = new County(County.GRID);
    grid.rows.forEach(row -> row[3] = "");
    Path source = grid.write(folder.resolve("grid.csv"));
    Run run =
        County.test(
            source,
            County.GNSS,
            County.CRS,
            "--missing-heights",
            "ignore",
            "--result",
            result().toString());
    assertThat(run.warningCodes()).containsExactly("untested");

    double[][] moved = applied(source);
    List<String[]> known = new County(County.GNSS).rows;
    for (int i = 0; i < moved.length; i++) {
      assertThat(moved[i][0]).isCloseTo(Double.parseDouble(known.get(i)[2]), within(4e-7));
      assertThat(moved[i][1]).isCloseTo(Double.parseDouble(known.get(i)[1]), within(4e-7));
    }
    assertThat(Run.of("export", result(), "--as", "pipeline").err()).contains("do not use them");
  }

  @Test
  void sigmasOfEastAndNorthAloneWeightThePlane() throws IOException {
    double[][] old = {{0, 0}, {900, 0}, {0, 800}, {900, 800}, {400, 300}};
    double[][] fresh = {
      {0, 0, 0.01, 0.01},
      {900, 0, 0.01, 0.01},
      {0, 800, 0.01, 0.01},
      {900, 800, 0.01, 0.01},
      {400.5, 300, 10, 0.01}
    };
    Json result =
        plane(
                write("a.csv", "name,east,north", old),
                write("b.csv", "name,east,north,sigma_east,sigma_north", fresh),
                LOCAL,
                "--model",
                "single")
            .json();

    assertThat(result.get("residuals").items().get(4).get("enu").numbers()[0])
        .isCloseTo(0.5, within(1e-4));
  }

  @Test
  void aMirrorImageIsRefusedAndItsCureGivesTheResult() {
    Path mirrored = new County(GRID).header("name,east,north,h").write(folder.resolve("grid.csv"));

    assertThat(plane(GNSS, mirrored, SITE).refusal())
        .contains("handed", "(--target-columns id,north,east,height)");
    assertThat(
            County.scale(
                plane(GNSS, mirrored, SITE, "--target-columns", "id,north,east,height").json()))
        .isCloseTo(42, within(1.5));
  }

  @Test
  void aLineAndOnePointTwiceAreRefusedByName() throws IOException {
    Path line =
        write(
            "line.csv",
            "name,east,north",
            new double[][] {{0, 0}, {100, 50}, {300, 150}, {700, 350}});
    assertThat(plane(line, Files.copy(line, folder.resolve("b.csv")), LOCAL).refusal())
        .contains("one line", "(--model single)");
    assertThat(plane(line, folder.resolve("b.csv"), LOCAL, "--model", "single").text())
        .contains("untested", "mirror image");

    Path twice =
        write("twice.csv", "name,east,north", new double[][] {{0, 0}, {100, 50}, {100, 50}});
    assertThat(plane(twice, line, LOCAL).refusal())
        .contains("P1 and P2 have the same position in twice.csv");
  }

  @ParameterizedTest
  @CsvSource({"EPSG:32633, 500000, 5000000, 0.5, 0.5", "EPSG:4326, 15, 45, 6.3e-6, 4.5e-6"})
  void aQgisGeoreferencerFileOpensAsItIs(
      String crs, double east, double north, double perColumn, double perRow) throws IOException {
    StringBuilder text =
        new StringBuilder(
            "#CRS: "
                + Crs.parse(crs).toWkt2()
                + "\nmapX,mapY,sourceX,sourceY,enable,dX,dY,residual\n");
    Random random = new Random(6);
    for (int i = 0; i < 8; i++) {
      double x = 4000 * random.nextDouble();
      double y = -3000 * random.nextDouble();
      text.append(
          String.format(
              Locale.ROOT,
              "%.9f,%.9f,%.1f,%.1f,%d,0,0,0%n",
              east + perColumn * x,
              north + perRow * y,
              x,
              y,
              i == 3 ? 0 : 1));
    }
    Path file = Files.writeString(folder.resolve("scan.tif.points"), text);
    assertThat(Run.test(file, "--format json").refusal()).contains("(--plane)");

    Run run = Run.test(file, "--plane --format json --result " + result());
    assertThat(run.json().get("points").get("control").integer()).isEqualTo(7);
    assertThat(run.warningCodes()).containsExactly("rows-skipped");
    double[] corner =
        applied(write("in.csv", "name,east,north,height", new double[][] {{2000, -1000, 0}}))[0];
    assertThat(corner[0]).isCloseTo(east + 2000 * perColumn, within(perColumn));
    assertThat(corner[1]).isCloseTo(north - 1000 * perRow, within(perRow));
  }

  @ParameterizedTest
  @CsvSource({"100,0,0.05,0", "0,100,0.05,0", "60,-80,-0.05,0", "60,80,0,0", "100,0,0.05,2"})
  void heightsThatSlopeAlongOneLineAreWarnedOf(double east, double north, double step, int beside)
      throws IOException {
    double[][] old = new double[7][];
    double[][] fresh = new double[7][];
    for (int i = 0; i < 7; i++) {
      double along = i < 5 ? i : 3 * i - 14;
      double across = i < 5 ? 0 : 2;
      double x = along * east - across * north;
      double y = along * north + across * east;
      double error = i % 2 == 0 ? 0.001 : -0.001;
      double height = i < 5 + beside ? 20 + i : Double.NaN;
      old[i] = new double[] {x, y, height};
      fresh[i] = new double[] {x + 500 + error, y + 300 - error, height + 2 + along * step + error};
    }
    Run run =
        plane(
            write("a.csv", "id,east,north,h", old),
            write("b.csv", "id,east,north,h", fresh),
            LOCAL);
    assertThat(run.status()).as(run.err()).isZero();
    String result = Files.readString(result());
    if (step != 0 && beside == 0) {
      assertThat(result).contains("heights-on-a-line", "change by " + Numbers.length(0.2));
    } else {
      assertThat(result).doesNotContain("heights-on-a-line");
    }
  }
}
