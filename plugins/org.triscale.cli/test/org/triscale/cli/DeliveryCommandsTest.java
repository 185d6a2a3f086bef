package org.triscale.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeliveryCommandsTest {
  @TempDir Path folder;
  private Path both;
  private Path result;
  private Path output;

  @BeforeEach
  void runTheTest() throws IOException {
    both =
        MadeUpFile.write(
            folder, 4, 8, 0, (point, axis, source) -> 100 + 1e-6 * axis * source[axis]);
    result =
        Files.writeString(folder.resolve("result.json"), Run.test(both, "--format json").text());
    output = folder.resolve("out.csv");
  }

  private static double[] position(Path file, int column) throws IOException {
    return Stream.of(Files.readAllLines(file).get(1).split(","))
        .skip(column)
        .limit(3)
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  @Test
  void applyTakesEitherSideOfTheTestedFile() throws IOException {
    assertThat(Run.of("apply", result, both, "-o", output).out()).contains("model three: 16");
    List<String> lines = Files.readAllLines(output);
    assertThat(lines.get(0)).startsWith("id,x,y,z,");
    assertThat(lines.get(1)).matches("P0(,-?\\d+\\.\\d{4}){6},false");
    assertThat(position(output, 1)).containsExactly(position(both, 4), within(6e-5));

    Run.of("apply", result, both, "-o", output, "--inverse");
    assertThat(position(output, 1)).containsExactly(position(both, 1), within(6e-5));
  }

  @Test
  void oneBadFileOfManySpoilsNoOther() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.csv"), "no points here\n");
    Path last = Files.copy(both, folder.resolve("last.txt"));
    Path twin =
        Files.copy(both, Files.createDirectory(folder.resolve("other")).resolve("last.txt"));
    Path out = folder.resolve("out");
    Run run = Run.of("apply", result, both, bad, last, twin, "-o", out);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out().lines().map(line -> line.contains("not transformed")))
        .containsExactly(false, true, false, true);
    assertThat(run.err()).contains("bad.csv", "has just been written", "2 of 4");
    assertThat(out.toFile().list()).containsOnly(both.getFileName().toString(), "last.txt");

    assertThat(Run.of("apply", result, last, "-o", out, "--output-format", "geojson").status())
        .isZero();
    assertThat(out.resolve("last.geojson")).exists();
    assertThat(Run.of("apply", result, both, last, "-o", folder).status()).isEqualTo(2);
    assertThat(last).hasSameBinaryContentAs(both);
    assertThat(Run.of("apply", result, both, last, "-o", output).refusal()).contains("folder");
  }

  @Test
  void progressIsErasedBeforeAnythingElseIsPrinted() throws InterruptedException {
    StringWriter err = new StringWriter();
    try (Work work =
        new Work(new Console(new StringWriter(), new PrintWriter(err), Locale.ENGLISH), true)) {
      work.report(0.42);
      for (int i = 0; i < 600 && err.toString().isEmpty(); i++) {
        Thread.sleep(100);
      }
    }
    assertThat(err.toString()).startsWith("\rtriscale: 42% done").matches("(?s).*\r +\r");
  }

  @Test
  void exportKeepsRemarksOffStandardOutput() throws IOException {
    Run run = Run.of("export", result, "--as", "towgs84", "--model", "single");
    assertThat(run.out()).startsWith("+towgs84=").hasLineCount(1);
    assertThat(run.err()).contains("Position Vector");

    assertThat(
            Run.of("export", result, "--as", "parameters", "--language", "zh", "-o", output).text())
        .isEmpty();
    assertThat(Files.readString(output)).contains("坐标框架约定", "位置矢量约定");
  }

  @Test
  void refusalsNameTheCure() {
    assertThat(Run.of("apply", result, both).refusal()).contains("-o OUTPUT");
    assertThat(Run.of("apply", both, result, "-o", output).refusal()).contains("--format json");
    assertThat(Run.of("apply", result, both, "-o", output, "--target-crs", "geocentric").refusal())
        .contains("--inverse");
    assertThat(Run.of("export", result, "--as", "wkt2").refusal()).contains("--as proj");
    assertThat(Run.of("export", result, "--as", "ntv2").refusal()).contains("-o FILE");
    assertThat(output).doesNotExist();
  }
}
