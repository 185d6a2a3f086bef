package org.triscale.layers.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrsCatalogTest {
  @Test
  void crssReturnTheMiddleOfTheirAreas() {
    List<CrsCatalog.Entry> entries = CrsCatalog.entries();
    assertThat(entries).hasSizeGreaterThan(6000);

    for (CrsCatalog.Entry entry : entries) {
      if (!entry.deprecated() && entry.code() % 11 == 0) {
        Crs crs = entry.crs();
        Area area = crs.expectedArea();
        double[] start =
            crs.ellipsoid()
                .toGeocentric(area.centreLongitude(), (area.south() + area.north()) / 2, 50);
        double[] own = crs.fromGeocentric(start[0], start[1], start[2]);
        assertThat(crs.toGeocentric(own[0], own[1], own[2]))
            .as(entry.toString())
            .containsExactly(start, within(3e-6));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "27700,27700",
    "EPSG:4547,4547",
    "british national,27700",
    "cgcs2000 cm 114e,4547",
    "北京54 3度带 114E,2435",
    "wgs84 utm 50n,32650"
  })
  void searchPutsTheBestFirst(String query, int code) {
    assertThat(CrsCatalog.search(query, 5).get(0).code()).isEqualTo(code);
  }
}
