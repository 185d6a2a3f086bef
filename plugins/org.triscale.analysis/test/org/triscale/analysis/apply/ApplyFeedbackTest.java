package org.triscale.analysis.apply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.Setup;
import org.triscale.analysis.pairing.Pairing;
import org.triscale.analysis.result.Solution;
import org.triscale.analysis.result.Survey;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Progress;

/** What {@link Apply} tells its user beside the output, and what it takes from earlier runs. */
class ApplyFeedbackTest implements Progress {
  @TempDir Path folder;
  private final List<Double> fractions = new ArrayList<>();
  private Solution solution;

  @BeforeEach
  void solve() throws IOException {
    solution = new Survey(folder, "EPSG:2435", "EPSG:4547").solve();
  }

  @Override
  public void report(double fraction) {
    fractions.add(fraction);
  }

  @Override
  public boolean isCancelled() {
    return false;
  }

  private List<String> warnings(Path input, String output, boolean inverse) {
    fractions.clear();
    Apply.Request request =
        new Apply.Request(input, folder.resolve(output), inverse, ReadOptions.NONE);
    return Apply.run(solution, request, this).notices().stream().map(Notice::code).toList();
  }

  @Test
  void reportsTheShareThatIsDone() throws IOException {
    String row = "P,500000.5,3375000.5,20.5," + "remark".repeat(30) + "\n";
    Path text =
        Files.writeString(folder.resolve("in.csv"), "id,east,north,h,note\n" + row.repeat(21_000));
    warnings(text, "out.gpkg", false);
    assertThat(fractions).isSorted().endsWith(1.0).anyMatch(done -> done > 0.1 && done < 0.9);
    warnings(folder.resolve("out.gpkg"), "back.csv", true);
    assertThat(fractions).startsWith(10 / 21.0, 20 / 21.0, 1.0);
  }

  @Test
  void warnsOfTheOtherSidesFile() {
    Path target = solution.side(Side.TARGET).file();
    assertThat(warnings(target, "out.csv", false)).contains("wrong-direction");
    assertThat(warnings(target, "out.csv", true)).doesNotContain("wrong-direction");
  }

  @Test
  void warnsOfShapesWhoseEveryZIsZero() throws IOException {
    for (int z = 0; z < 2; z++) {
      String line = "name,WKT\nA,\"LINESTRING Z (500000 3375000 0, 500100 3375000 " + z + ")\"\n";
      Path input = Files.writeString(folder.resolve("in.csv"), line);
      assertThat(warnings(input, "out.csv", false).contains("heights-assumed")).isEqualTo(z == 0);
    }
  }

  @Test
  void keepsTheNamesOfAnEarlierOutput() throws IOException {
    String text =
        "name,east,north,h,site\nA1,500000.5,3375000.5,20.5,Mill\nA2,500100.5,3375000.5,21.5,Church\n";
    warnings(Files.writeString(folder.resolve("in.csv"), text), "out.csv", false);
    warnings(folder.resolve("out.csv"), "back.csv", true);
    assertThat(Files.readAllLines(folder.resolve("back.csv")).get(1))
        .startsWith("A1,500000.")
        .contains("Mill");
  }

  @Test
  void readsAnglesAsPackedIfTheyLookSoAndTheTestedOnesWere() throws IOException {
    String rows =
        "A,30.1015,114.0530,20.5\nB,30.4520,114.1010,80.5\nC,30.2005,114.4545,50.5\nD,30.5050,114.3520,9.5\nE,30.3030,114.2020,70.5\n";
    Path tested = Files.writeString(folder.resolve("old.csv"), "id,B,L,H\n" + rows);
    Path target =
        Files.writeString(folder.resolve("new.csv"), "id,B,L,H\n" + rows.replace("9.5", "9.51"));
    ReadOptions packed = ReadOptions.NONE.withCrs(Crs.WGS84).withAngles(ReadOptions.Angles.PACKED);
    solution =
        Solution.of(
            Analysis.run(
                Pairing.BY_NAME.read(tested, packed, target, packed),
                Setup.DEFAULT,
                Progress.NONE));
    warnings(Files.writeString(folder.resolve("in.csv"), rows), "out.csv", false);
    assertThat(Files.readAllLines(folder.resolve("out.csv")).get(1))
        .startsWith("A,114.09166")
        .contains(",30.17083");
  }

  @Test
  void decimalAnglesStayDecimalAfterATestOfMinutes() throws IOException {
    String rows =
        "id,B,L,H\nA,3010.15,11405.3,20.5\nB,3045.2,11410.1,80.5\nC,3020.05,11445.45,50.5\nD,3050.5,11435.2,9.5\nE,3030.3,11420.2,70.5\n";
    Path tested = Files.writeString(folder.resolve("old.csv"), rows);
    Path target = Files.writeString(folder.resolve("new.csv"), rows.replace("9.5", "9.51"));
    ReadOptions minutes = ReadOptions.NONE.withCrs(Crs.WGS84).withAngles(ReadOptions.Angles.DDMM);
    solution =
        Solution.of(
            Analysis.run(
                Pairing.BY_NAME.read(tested, minutes, target, minutes),
                Setup.DEFAULT,
                Progress.NONE));
    for (String angles : List.of("3028.2633,11417.2593", "30.471055,114.287655")) {
      warnings(
          Files.writeString(folder.resolve("in.csv"), "id,B,L,H\nA," + angles + ",5.5\n"),
          "out.csv",
          false);
      assertThat(Files.readAllLines(folder.resolve("out.csv")).get(1))
          .startsWith("A,114.28765")
          .contains(",30.47105");
    }
  }

  @Test
  void keepsASecondSetOfCoordinatesAndDoesNotTakeItForTheResultLater() throws IOException {
    String rows = "A,500000.500,3375000.500,20.500,500001.25,3375001.25,21.25\n";
    String header = "name,east,north,h,east_new,north_new,ellipsoidal height new\n";
    Path input = Files.writeString(folder.resolve("in.csv"), header + rows);
    assertThat(warnings(input, "out.csv", false)).contains("not-transformed");
    assertThat(Files.readString(folder.resolve("out.csv")))
        .contains(",east_new,north_new,", ",500001.25,3375001.25,21.25,");
    assertThat(warnings(folder.resolve("out.csv"), "back.csv", true))
        .doesNotContain("not-transformed");
    assertThat(Files.readAllLines(folder.resolve("back.csv")).get(1))
        .startsWith("A,500000.5000,3375000.5000,20.5000,500001.25,3375001.25,21.25,");
  }

  @Test
  void saysWhenAListBelongsToTheOtherDirection() throws IOException {
    solution = new Survey(folder, "EPSG:2435", "EPSG:4490").solve();
    Path angles = Files.copy(solution.side(Side.TARGET).file(), folder.resolve("angles.csv"));
    Path grid = Files.copy(solution.side(Side.SOURCE).file(), folder.resolve("grid.csv"));
    assertThatThrownBy(() -> warnings(angles, "out.csv", false))
        .hasMessageContaining("Add --inverse");
    assertThatThrownBy(() -> warnings(grid, "out.csv", true))
        .hasMessageContaining("Leave out --inverse");
    assertThat(warnings(angles, "out.csv", true)).doesNotContain("wrong-direction");
    assertThat(warnings(grid, "out.csv", false)).doesNotContain("wrong-direction");
  }

  /** Transforms a file to out.csv, and returns the texts of the warnings of one code. */
  private List<String> texts(String code, Path input, boolean inverse, ReadOptions options) {
    Apply.Request request = new Apply.Request(input, folder.resolve("out.csv"), inverse, options);
    return Apply.run(solution, request, this).notices().stream()
        .filter(notice -> code.equals(notice.code()))
        .map(notice -> notice.text().in(Locale.ENGLISH))
        .toList();
  }

  @Test
  void namesTheSetOfTheTestedFileThatIsLeftOutAndHowToKeepIt() throws IOException {
    new Survey(folder, "EPSG:4978", "EPSG:4978").solve();
    List<String> old = Files.readAllLines(folder.resolve("old.csv"));
    List<String> fresh = Files.readAllLines(folder.resolve("new.csv"));
    List<String> rows = new ArrayList<>(List.of("id,x1,y1,z1,x2,y2,z2"));
    for (int i = 1; i < old.size(); i++) {
      rows.add(old.get(i) + fresh.get(i).substring(fresh.get(i).indexOf(',')));
    }
    Path both = Files.write(folder.resolve("both.csv"), rows);
    solution =
        Solution.of(
            Analysis.run(
                Pairing.BY_NAME.read(both, ReadOptions.NONE, null, ReadOptions.NONE),
                Setup.DEFAULT,
                Progress.NONE));
    for (boolean inverse : new boolean[] {false, true}) {
      String other = inverse ? "x1,y1,z1" : "x2,y2,z2";
      List<String> said = texts("set-omitted", both, inverse, ReadOptions.NONE);
      assertThat(said).singleElement().asString().contains(other.replace(",", "\", \""));
      assertThat(Files.readString(folder.resolve("out.csv"))).doesNotContain(other);
      String advice = said.get(0).replaceAll(".*-columns (.*)\\.$", "$1");
      ReadOptions listed = ReadOptions.NONE.withColumns(ColumnRole.parseList(advice));
      assertThat(texts("set-omitted", both, inverse, listed)).isEmpty();
      assertThat(Files.readString(folder.resolve("out.csv"))).contains(other);
    }
  }

  @Test
  void warnsOfSigmasThatAreFirstFilledFarDown() throws IOException {
    String place = "P,500000.5,3375000.5,20.5,";
    String empty = "id,east,north,h,sigma_e,sigma_n,sigma_h\n" + (place + ",,\n").repeat(20_000);
    Path input = Files.writeString(folder.resolve("in.csv"), empty);
    assertThat(texts("sigmas-unused", input, false, ReadOptions.NONE)).isEmpty();
    Files.writeString(input, empty + place + "3.0,3.0,3.0\n");
    assertThat(texts("sigmas-unused", input, false, ReadOptions.NONE))
        .hasSize(3)
        .anyMatch(text -> text.contains("sigma_n"));
    ReadOptions listed = ReadOptions.NONE.withColumns(ColumnRole.parseList("id,e,n,h,se,sn,sh"));
    assertThat(texts("sigmas-unused", input, false, listed)).isEmpty();
    assertThat(Survey.columns(lastRow(), 7)[0])
        .containsExactly(new double[] {3, 3, 3}, within(0.01));
  }

  private Path lastRow() throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("out.csv"));
    return Files.write(
        folder.resolve("last.csv"), List.of(lines.get(0), lines.get(lines.size() - 1)));
  }
}
