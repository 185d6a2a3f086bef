package org.triscale.layers.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.triscale.layers.support.InputException;

class WktDialectsTest {
  private static String wkt(String dialect, int code) throws Exception {
    return Judge.run("", "projinfo", "-q", "--single-line", "-o", dialect, "EPSG:" + code);
  }

  private static void assertIs(int code, String text) {
    Crs registered = Crs.epsg(code);
    Area area = registered.expectedArea();
    double longitude = area.west() + 0.7 * area.width();
    double latitude = 0.7 * area.south() + 0.3 * area.north();
    assertThat(Crs.parse(text).fromGeodetic(longitude, latitude, 0))
        .containsExactly(registered.fromGeodetic(longitude, latitude, 0), within(1e-3));
  }

  /** Lambert with one and two parallels, Hotine three ways, and the polar grids. */
  @ParameterizedTest
  @ValueSource(ints = {7645, 2263, 6201, 3078, 2056, 3375, 5041, 3031, 3857, 28992})
  void esrisNamesKeepTheirMeaningInWkt2(int code) throws Exception {
    String wkt1 = wkt("WKT1:ESRI", code);
    assertIs(code, wkt1);
    String wkt2 =
        wkt1.replace("PROJCS[", "PROJCRS[")
            .replace("GEOGCS[", "BASEGEOGCRS[")
            .replace("SPHEROID[", "ELLIPSOID[")
            .replace("PROJECTION[", "CONVERSION[\"c\",METHOD[")
            .replaceFirst(
                ",UNIT(\\[[^]]*]])$",
                "],CS[Cartesian,2],AXIS[\"(E)\",east],AXIS[\"(N)\",north],LENGTHUNIT$1");
    assertIs(code, wkt2);
  }

  @ParameterizedTest
  @ValueSource(ints = {27700, 2154, 27572, 3375, 2056, 5514, 3031, 3005})
  void noParameterOfWkt2MayBeMissing(int code) {
    String whole = Crs.epsg(code).toWkt2();
    List<MatchResult> parameters =
        Pattern.compile(",PARAMETER\\[\"([^\"]*)\".*?]]").matcher(whole).results().toList();
    assertThat(parameters).hasSizeGreaterThan(3);
    for (MatchResult parameter : parameters) {
      assertThatThrownBy(() -> Crs.parse(whole.replace(parameter.group(), "")))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(parameter.group(1));
    }
  }

  @Test
  void wkt1MustGiveItsMeridianAndParallels() {
    for (String name : List.of("central_meridian", "standard_parallel_2", "latitude_of_origin")) {
      String cut = Crs.epsg(2154).toWkt().replaceFirst(",PARAMETER\\[\"" + name + "[^]]*]", "");
      assertThatThrownBy(() -> Crs.parse(cut)).hasMessageContaining("lacks the parameter");
    }
  }

  @Test
  void esrisStereographicIsReadOnlyAtAPole() throws Exception {
    String polar = wkt("WKT1:ESRI", 32661).replace("Polar_Stereographic", "Stereographic");
    assertThat(polar).contains("PROJECTION[\"Stereographic\"]");
    assertIs(32661, polar);
    assertThatThrownBy(() -> Crs.parse(polar.replace(",90.0]", ",52.0]")))
        .hasMessageContaining("cannot compute");
  }
}
