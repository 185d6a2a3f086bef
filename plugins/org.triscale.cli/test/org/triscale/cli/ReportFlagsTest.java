package org.triscale.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportFlagsTest {
  @TempDir Path folder;

  private String report(Path target, String... more) throws IOException {
    Path file = folder.resolve("report.html");
    List<String> flags = new ArrayList<>(List.of("--report", file.toString()));
    flags.addAll(List.of(more));
    County.test(County.GRID, target, County.CRS, flags.toArray(String[]::new)).text();
    return Files.readString(file).replaceAll("base64,[^\"]++", "");
  }

  @Test
  void theFirstPageStandsAlone() throws IOException {
    String html =
        report(
            County.GNSS,
            "--project",
            "Bridge <7>",
            "--client",
            "Water Board",
            "--surveyor",
            "Party 2",
            "--date",
            "1 May 2031",
            "--check",
            "G105",
            "--exclude",
            "G101,G102",
            "--reason",
            "G101=mark disturbed",
            "--tolerance",
            "0.005,0.5");

    assertThat(html.substring(html.indexOf("<body>"), html.indexOf("</section>")))
        .contains("Bridge &lt;7&gt;", "Water Board", "Computed by Party 2", "1 May 2031")
        .contains("α = 0.1", "confirmed", "over-tolerance")
        .contains("Horizontal RMS", "Check points", "EPSG:2435", "EPSG:4490", "Translation Tx")
        .doesNotContain("--");
    assertThat(html.replaceAll("<[^>]+>", "|"))
        .containsPattern("G101[-|.\\d]+mark disturbed")
        .containsPattern("G102[-|.\\d]+none given")
        .contains("failed: H", "passed");
  }

  @Test
  void namesBothPartners() throws IOException {
    Path target = new County(County.GNSS).renamed("X").write(folder.resolve("gnss.csv"));
    assertThat(report(target, "--pair-by", "position"))
        .containsPattern("<td>G117</td>[^\n]*<td>XG117</td>");
  }

  @Test
  void aDetailThatWouldBeLostIsRefused() {
    assertThat(Run.test(Run.EXAMPLE, "--client Board").refusal()).contains("--report");
    assertThat(
            Run.of(
                    "test",
                    Run.EXAMPLE,
                    "--reason",
                    "C01=moved",
                    "--report",
                    folder.resolve("r.html"))
                .refusal())
        .contains("C01 is not an excluded");
  }

  @Test
  void theFirstPageNamesThePlaneOfAPlaneFit() throws IOException {
    String html = report(County.GNSS, "--plane");

    assertThat(html.substring(0, html.indexOf("</section>")))
        .contains("transverse Mercator with the central meridian 114°");
  }
}
