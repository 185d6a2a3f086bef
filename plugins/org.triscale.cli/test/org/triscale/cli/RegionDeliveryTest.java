package org.triscale.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triscale.layers.support.Json;

/** A region's own transformation is the one that its points give when they are tested alone. */
class RegionDeliveryTest {
  @TempDir Path folder;
  private Path points;
  private Path whole;
  private Path regions;

  @BeforeEach
  void testTwoHalvesThatMovedApart() throws IOException {
    points = MadeUpFile.write(folder, 6, 8, 0.01, (point, axis, old) -> point % 6 < 3 ? 0.3 : 0);
    regions =
        Files.writeString(
            folder.resolve("regions.csv"),
            """
            name,WKT
            West,"POLYGON ((110 29, 114 29, 114 39, 110 39, 110 29))"
            East,"POLYGON ((114 29, 118 29, 118 39, 114 39, 114 29))"
            Sea,"POLYGON ((130 29, 134 29, 134 39, 130 39, 130 29))"
            """);
    whole = folder.resolve("whole.json");
    assertThat(Run.of("test", points, "--regions", regions, "--result", whole).text())
        .contains("regions-differ", "(--region)", "West: Parameters", "East: Parameters");
  }

  @Test
  void applyAndExportGiveWhatTheRegionAloneGives() throws IOException {
    String east =
        IntStream.range(0, 36)
            .filter(i -> i % 6 >= 3)
            .mapToObj(i -> "P" + i)
            .collect(Collectors.joining(","));
    Path alone = folder.resolve("alone.json");
    Run.of("test", points, "--exclude", east, "--result", alone).text();
    Path input =
        Files.writeString(folder.resolve("in.csv"), "id,x,y,z\nA,-2000000,4950000,3480000\n");
    Run.of("apply", whole, input, "-o", folder.resolve("a.csv"), "--region", "West");
    Run.of("apply", alone, input, "-o", folder.resolve("b.csv"));

    assertThat(folder.resolve("a.csv"))
        .hasSameTextualContentAs(folder.resolve("b.csv"))
        .content()
        .contains("4950000.");
    assertThat(Run.of("export", whole, "--as", "parameters", "--region", "West").out())
        .isEqualTo(Run.of("export", alone, "--as", "parameters").out())
        .isNotEqualTo(Run.of("export", whole, "--as", "parameters").out());
    Json west = Json.read(whole).get("regions").items().get(0);
    assertThat(west.get("parameters").get("rmsHorizontal").number()).isLessThan(0.02);
  }

  @Test
  void aRegionWithoutATransformationIsRefused() {
    assertThat(Run.of("export", whole, "--region", "Sea").refusal())
        .contains("Sea", "too few points");
    assertThat(Run.of("export", whole, "--region", "North").refusal()).contains("West, East, Sea");
  }

  @Test
  void theReportsFirstPageNeverHidesThatRegionsMayDiffer() throws IOException {
    Path sound = MadeUpFile.write(folder, 6, 8, 0.01, (point, axis, old) -> 0);
    Path report = folder.resolve("report.html");
    Run.of("test", sound, "--regions", regions, "--alpha", "0.99", "--report", report).text();

    String html = Files.readString(report);
    assertThat(html.substring(0, html.indexOf("</section>"))).contains("the regions may differ");
    assertThat(html).doesNotContain("No check gave a warning", "need transformations of their own");
  }
}
