package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.Schema;
import org.triscale.layers.PointLayer;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;

/** The point files and the files of common points of CASS. */
class CassTest extends TextFiles {
  private static final Charset GBK = Charset.forName("GBK");

  @Test
  void pointsAreWrittenAsCassKeepsThemAndComeBack() throws IOException {
    Path file = folder.resolve("a.dat");
    try (FeatureWriter out = FeatureWriter.open(file)) {
      out.beginLayer(
          new Schema(
              "a",
              Schema.Shape.POINT,
              GRID,
              true,
              List.of(Field.id("id"), Field.real("area"), Field.text("编码"))));
      out.point(EAST[0], NORTH[0], HEIGHT[0], "007", 12.5, "井");
      out.point(EAST[1], NORTH[1], Double.NaN, "A,B", null, null);
      out.commit();
      assertThat(out.notices())
          .extracting(notice -> notice.text().in(Locale.ENGLISH))
          .hasSize(2)
          .anyMatch(text -> text.contains("\"area\""));
    }
    assertThat(Files.readString(file, GBK))
        .isEqualTo(
            "007,井,471203.4180,3401755.1204,1204.5312\r\nA B,,512877.9052,3388020.7700,\r\n");
    assertThat(Gdal.run("ogrinfo", "-al", "-oo", "HEADERS=NO", "CSV:" + file))
        .contains("Feature Count: 2", "field_3 (String) = 471203.4180");
    PointLayer back = Layers.readPoints(file, IN_GRID, Side.SOURCE);
    assertThat(back.origin().format()).isEqualTo("CASS");
    assertThat(back.coordinates().east()).containsExactly(EAST[0], EAST[1]);
  }

  @Test
  void anglesAreRefusedWithTheCure() {
    try (FeatureWriter out = FeatureWriter.open(folder.resolve("a.dat"))) {
      Schema angles = new Schema("a", Schema.Shape.POINT, Crs.WGS84, true, List.of());
      assertThatThrownBy(() -> out.beginLayer(angles)).hasMessageContaining("--output-crs");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%2$.4f,%3$.4f,%4$.4f:%2$.4f,%3$.4f,7",
        "%3$.4f, %2$.4f, %4$.4f ： %3$.4f, %2$.4f, 7.0"
      })
  void pairsAreTwoSidesInEitherOrder(String format) {
    PointLayer layer = read(rows(format), GBK, IN_GRID.withSecond(IN_GRID));
    assertThat(layer.sets().get(0).height()).containsExactly(HEIGHT);
    assertThat(layer.sets().get(1).east()).containsExactly(EAST);
    assertThat(layer.sets().get(1).height()).containsOnly(7);
  }

  @Test
  void aPairThatLacksAHeightIsRefusedAndNotShifted() {
    String text = rows("%2$.4f,%3$.4f,%4$.4f:%2$.4f,%3$.4f,7.5").replace(",88.1040", "");
    assertThatThrownBy(() -> read(text, IN_GRID.withSecond(IN_GRID)))
        .hasMessageContaining("line 2");
  }
}
