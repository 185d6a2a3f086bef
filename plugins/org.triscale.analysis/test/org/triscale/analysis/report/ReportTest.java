package org.triscale.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.Options;
import org.triscale.analysis.Region;
import org.triscale.analysis.Setup;
import org.triscale.analysis.export.Export;
import org.triscale.analysis.pairing.Pairing;
import org.triscale.analysis.result.Solution;
import org.triscale.engine.Model;
import org.triscale.engine.Role;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Progress;

class ReportTest {
  private static final List<String> NAMES = List.of("<b>", "=1+1", "</td><script>&amp;", "东山");

  @TempDir Path folder;

  /** A made-up network 200 km across with one scale, and 1 cm of noise. */
  private Analysis analysis(int points, Crs crs, Setup setup) throws IOException {
    Random random = new Random(7);
    StringBuilder csv = new StringBuilder("id,x1,y1,z1,x2,y2,z2\n");
    for (int i = 0; i < points; i++) {
      double[] at =
          Crs.WGS84.toGeocentric(
              113 + 2 * random.nextDouble(),
              30 + 2 * random.nextDouble(),
              900 * random.nextDouble());
      csv.append(i < NAMES.size() ? NAMES.get(i) : "P" + i);
      for (int k = 0; k < 6; k++) {
        csv.append(',')
            .append(k < 3 ? at[k] : 50 + at[k - 3] * 1.000002 + 0.01 * random.nextGaussian());
      }
      csv.append('\n');
    }
    Path file = Files.writeString(folder.resolve("a&b.csv"), csv);
    ReadOptions options = ReadOptions.NONE.withCrs(crs);
    return Analysis.run(Pairing.BY_NAME.read(file, options, null, options), setup, Progress.NONE);
  }

  private Analysis analysis(int points) throws IOException {
    return analysis(
        points, null, Setup.DEFAULT.withOptions(Options.DEFAULT.withModel(Model.SINGLE)));
  }

  /** The report without its pictures' bytes. */
  private String html(Analysis analysis, Locale locale) throws IOException {
    Path file = folder.resolve("report.html");
    Report.write(analysis, file, locale, Progress.NONE);
    return Files.readString(file).replaceAll("base64,[^\"]++", "");
  }

  @Test
  void holdsTheVerdictChecksumTablesMapsAndExports() throws Exception {
    Analysis analysis = analysis(12);
    byte[] digest =
        MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(analysis.inputs().get(0)));
    String html = html(analysis, Locale.ENGLISH);
    assertThat(html)
        .contains(analysis.verdict().in(Locale.ENGLISH), HexFormat.of().formatHex(digest))
        .contains("S<sub>H</sub>", "Coordinate Frame", "Position Vector", "<td>P11</td>", "<img")
        .contains("chosen by the user");
    for (Export.Format format : List.of(Export.Format.PIPELINE, Export.Format.TOWGS84)) {
      assertThat(html).contains(Export.of(Solution.of(analysis), format).text().in(Locale.ENGLISH));
    }
  }

  @Test
  void namesStayTextAndNothingIsLoadedFromElsewhere() throws IOException {
    Setup setup =
        Setup.DEFAULT
            .withRole(List.of(NAMES.get(2)), Role.CHECK)
            .withOptions(Options.DEFAULT.withModel(Model.THREE));
    String html = html(analysis(12, Crs.CARTESIAN, setup), Locale.ENGLISH);
    assertThat(html)
        .contains(
            "<td>&lt;b&gt;</td>",
            "<td>=1+1</td>",
            "&lt;script&gt;&amp;amp; (1 in all)",
            "a&amp;b.csv")
        .doesNotContain("<script", "<link", "url(", "href=", "+towgs84=")
        .doesNotContainPattern("src=\"(?!data:)");
  }

  @Test
  void isInChineseWhateverTheDefaultLocale() throws IOException {
    assertThat(html(analysis(12), Locale.SIMPLIFIED_CHINESE))
        .contains("lang=\"zh-Hans\"", "残差", "检核点", "中误差")
        .doesNotContain("Verdict", "rejected", "Source", "Residual", " the ");
  }

  @Test
  void aChangedInputGetsNoChecksum() throws IOException {
    Analysis analysis = analysis(12);
    analysis(13);
    assertThat(html(analysis, Locale.ENGLISH))
        .contains("has changed")
        .doesNotContainPattern("[0-9a-f]{64}");
  }

  @Test
  void aLargeNetworkListsOnlyItsLargestResiduals() throws IOException {
    String html = html(analysis(21_000), Locale.ENGLISH);
    assertThat(html)
        .contains("Of the 21000 common points", "too many for printed maps")
        .hasSizeLessThan(60_000);
    assertThat(Files.size(folder.resolve("report.html"))).isLessThan(8 << 20);
  }

  @Test
  void neitherAnInputNorAnOldReportIsLost() throws IOException {
    Analysis analysis = analysis(12);
    assertThatThrownBy(
            () -> Report.write(analysis, analysis.inputs().get(0), Locale.ENGLISH, Progress.NONE))
        .isInstanceOf(InputException.class);
    Path old = Files.writeString(folder.resolve("old.html"), "old");
    Progress cancelled =
        new Progress() {
          private double done;

          @Override
          public void report(double fraction) {
            done = fraction;
          }

          @Override
          public boolean isCancelled() {
            return done > 0.3;
          }
        };
    assertThatThrownBy(() -> Report.write(analysis, old, Locale.ENGLISH, cancelled))
        .isInstanceOf(CancellationException.class);
    assertThat(old).hasContent("old");
  }

  @Test
  void holdsTheChecksumOfTheRegionsFile() throws Exception {
    String text = "name,WKT\nAll,\"POLYGON ((110 28, 118 28, 118 35, 110 35, 110 28))\"\n";
    Path file = Files.writeString(folder.resolve("regions.csv"), text);
    byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
    assertThat(
            html(analysis(12, null, Setup.DEFAULT.withRegions(Region.read(file))), Locale.ENGLISH))
        .contains("regions.csv", HexFormat.of().formatHex(digest));
  }
}
