package org.triscale.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Control that only just determines a fit, so that a slip leaves no residual. All is made up. */
class ThinControlTest {
  private static final String GRIDS = "--source-crs EPSG:2435 --target-crs EPSG:4547 --plane";
  private static final String LOCAL = "--source-crs cartesian --target-crs cartesian";
  private static final String TWO = "name,east,north\nA,500000,3400000\nB,503000,3404000\n";

  @TempDir Path folder;

  private Run test(String source, String target, String flags) throws IOException {
    return County.test(
        Files.writeString(folder.resolve("a.csv"), source),
        Files.writeString(folder.resolve("b.csv"), target),
        List.of("--result", folder.resolve("r.json").toString()),
        flags.split(" "));
  }

  private String noticesOfApply() {
    Run run =
        Run.of(
            "apply",
            folder.resolve("r.json"),
            folder.resolve("a.csv"),
            "-o",
            folder.resolve("o.csv"));
    assertThat(run.status()).as(run.err()).isZero();
    return run.err();
  }

  @Test
  void oneMarkMeasuredTwiceIsNoBaseline() throws IOException {
    String twice = "name,east,north\nA,100,200\nB,100.003,200.004\n";

    assertThat(test(twice, TWO, LOCAL + " --plane").refusal())
        .contains("A and B, lie 5.00 mm apart in a.csv");
    assertThat(test(TWO, twice, LOCAL + " --plane").refusal()).contains("apart in b.csv");
  }

  @Test
  void onePointUnderTwoNamesIsNamedAndItsCureRestoresTheDegreesOfFreedom() throws IOException {
    String old = "name,east,north\nA,0,0\nB,900,0\nC,0,800\nD,900,800\nD2,900,800\n";
    String fresh =
        "name,east,north\nA,10.003,5\nB,910,5.002\nC,9.998,805\nD,910.004,805\nD2,910.004,805\n";

    Run run = test(old, fresh, LOCAL + " --plane");
    assertThat(run.warningCodes()).contains("points-repeated");
    assertThat(run.text()).contains("D2 = D", "(--exclude D2)");

    run = test(old, fresh, LOCAL + " --plane --exclude D2");
    assertThat(run.warningCodes()).doesNotContain("points-repeated");
    assertThat(run.json().get("tests").get("single").get("df").integer()).isEqualTo(2);
  }

  @Test
  void aBlunderInOneOfTwoPointsShowsInTheirDistance() throws IOException {
    assertThat(test(TWO, TWO.replace("503000,3404000", "503000.3,3404000.4"), GRIDS).warningCodes())
        .containsExactly("untested");

    Run run = test(TWO, TWO.replace("503000,3404000", "503030,3404040"), GRIDS);
    assertThat(run.warningCodes()).containsExactly("gross-misfit", "untested");
    assertThat(noticesOfApply()).contains("from A to B has a gross misfit of 50.0 m");
  }

  @Test
  void twoExchangedNamesAreNotBlamedOnFeet() throws IOException {
    String exchanged = "name,east,north\nB,500000,3400000\nA,515000,3410000\n";

    assertThat(test(TWO.replace("503000,3404000", "515000,3410000"), exchanged, GRIDS).refusal())
        .doesNotContain("feet");
  }

  @Test
  void threePointsBesideARoadDecideWhichColumnIsNorth() throws IOException {
    Run run =
        test(
            "name,x,y\nA,999.2333,1000.6123\nB,1479.8297,1360.1254\nC,1959.9353,1719.8642\n",
            "name,east,north\nA,499699.8017,3401381.8609\nB,499489.6241,3401944.0537\nC,499280.0275,3402506.1686\n",
            LOCAL + " --plane");

    assertThat(run.text()).contains("x was taken as north");
    assertThat(run.json().get("models").get("single").get("rms").number()).isLessThan(0.05);
  }

  @Test
  void applyRecallsThatAFlatSiteWasTurnedTooFarForTheLinearModel() throws IOException {
    String old = "name,x,y,z\nA,0,0,10\nB,500,0,10\nC,0,500,10\nD,500,500,10\n";
    String turned = "name,x,y,z\nA,0,0.002,15\nB,300,400,15\nC,-400,300,15.001\nD,-100,700,15\n";

    assertThat(test(old, turned, LOCAL + " --model single").warningCodes())
        .contains("large-rotation");
    assertThat(noticesOfApply()).contains("Do not use", "53.1°", "--rotation exact");

    assertThat(County.scale(test(old, turned, LOCAL + " --model single --rotation exact").json()))
        .isCloseTo(0, within(5.0));
    assertThat(noticesOfApply()).doesNotContain("Do not use");
  }

  @Test
  void independentErrorsDoNotSeemCorrelatedWhereNeitherSideHasHeights() throws IOException {
    Random random = new Random(1);
    StringBuilder old = new StringBuilder("name,longitude,latitude\n");
    StringBuilder fresh = new StringBuilder(old);
    for (int i = 0; i < 40; i++) {
      double longitude = 109 + 6 * random.nextDouble();
      double latitude = 30 + 6 * random.nextDouble();
      String row = "P%d,%.10f,%.10f%n";
      old.append(String.format(Locale.ROOT, row, i, longitude, latitude));
      fresh.append(
          String.format(
              Locale.ROOT,
              row,
              i,
              longitude + 6e-4 + 2e-7 * random.nextGaussian(),
              latitude + 2e-7 * random.nextGaussian()));
    }
    Run run =
        test(
            old.toString(),
            fresh.toString(),
            "--source-crs EPSG:4214 --target-crs EPSG:4490 --missing-heights ignore");

    assertThat(run.warningCodes()).containsExactly("untested");
    assertThat(run.json().get("diagnostics").get("correlation").get("moransI").number())
        .isCloseTo(-0.1, within(0.2));
  }

  /** Only the heights are curved here, and their quadratic already follows that. */
  @Test
  void applyDoesNotAdviseASurfaceThatPredictsNoBetter() throws IOException {
    String old =
        """
        name,north,east,h
        P1,48387.9291,18092.8971,60.2127
        P2,46735.3275,22513.8059,63.2090
        P3,51828.4842,20800.8042,55.4586
        P4,46441.1730,17503.2086,87.5333
        P5,51259.4641,18199.7549,35.8638
        P6,47200.4981,20498.1253,68.2319
        P7,51354.3784,19461.0463,58.8568
        P8,51065.4752,19382.2774,22.9408
        P9,51464.5186,23739.4876,40.7305
        P10,47498.0206,19132.9987,84.9017
        P11,50088.5278,18767.6853,74.9195
        P12,52204.5115,23129.6753,20.8982
        P13,53393.7352,18545.1728,40.7638
        P14,51550.0707,19767.2791,20.6864
        """;
    String fresh =
        """
        name,x,y,h
        P1,3450179.8288,501709.7222,63.2062
        P2,3454681.2993,503128.7252,66.4239
        P3,3452704.0396,498132.0557,58.5179
        P4,3449692.8114,503684.7292,90.6465
        P5,3450136.2548,498836.4423,38.8377
        P6,3452643.9819,502769.6776,71.3563
        P7,3451390.8885,498675.6372,61.8667
        P8,3451327.3354,498968.2873,25.9401
        P9,3455657.8304,498341.7297,43.8494
        P10,3451265.1123,502544.0026,87.9703
        P11,3450764.7050,499976.0967,77.8918
        P12,3455010.0982,497634.6430,24.0315
        P13,3450369.5025,496686.9588,43.8644
        P14,3451686.4638,498464.1865,23.7111
        """;
    test(old, fresh, "--source-crs cartesian --target-crs EPSG:4547 --plane").text();

    assertThat(noticesOfApply()).doesNotContain("--distortion");
  }
}
