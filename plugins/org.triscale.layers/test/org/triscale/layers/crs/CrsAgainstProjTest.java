package org.triscale.layers.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.triscale.layers.crs.definition.Method;

/** Compares every projection method, unit, prime meridian and axis direction with PROJ's own. */
class CrsAgainstProjTest {
  /** A fifth of the 0.1 mm that is promised. */
  private static final double METRES = 2e-5;

  private static final int[] GRIDS = {
    2435, 2414, 4547, 21419, 27700, 32733, 31467, 3006, 2193, 31281, 20790, 2222, 2236, 2136, 2053,
    3460, 2154, 2263, 27572, 3112, 24378, 2062, 6201, 3005, 3577, 3068, 28191, 30200, 3139, 3993,
    6247, 3375, 3078, 29873, 2056, 23700, 2065, 5514, 3035, 3002, 5641, 3857, 27200, 28992, 3844,
    5041, 32661, 3031, 3413, 5880
  };

  static IntStream grids() {
    return IntStream.of(GRIDS);
  }

  /** Returns the middle and the corners of the area of use, as longitude, latitude and height. */
  private static double[][] places(Crs crs) {
    Area area = crs.expectedArea();
    return Stream.of(
            new double[][] {{0.5, 0.5}, {0.02, 0.02}, {0.98, 0.02}, {0.02, 0.98}, {0.98, 0.98}})
        .map(
            at ->
                new double[] {
                  area.west() + at[0] * area.width(),
                  area.south() + at[1] * (area.north() - area.south()),
                  0
                })
        .toArray(double[][]::new);
  }

  private static void assertAgrees(Crs crs, double[][] places, double[][] grid) {
    for (int i = 0; i < places.length; i++) {
      assertThat(crs.fromGeodetic(places[i][0], places[i][1], places[i][2]))
          .as(crs.definition())
          .containsExactly(grid[i], within(METRES / crs.unit().factor()));
      assertThat(crs.toGeocentric(grid[i][0], grid[i][1], grid[i][2]))
          .containsExactly(
              crs.ellipsoid().toGeocentric(places[i][0], places[i][1], places[i][2]),
              within(METRES));
    }
  }

  @ParameterizedTest
  @MethodSource("grids")
  void gridAgreesInEverySpelling(int code) throws Exception {
    Crs crs = Crs.epsg(code);
    String[] texts =
        Judge.run(
                "",
                "projinfo",
                "--single-line",
                "-o",
                "PROJ,WKT2:2019,WKT1:ESRI,WKT1:GDAL",
                "EPSG:" + code)
            .split("\n");
    String definition =
        texts[1]
            .replaceAll("\\+(type|towgs84|nadgrids)=\\S+ ?", "")
            .replace("+datum=NAD83", "+ellps=GRS80")
            .strip();
    double[][] places = places(crs);
    double[][] grid = Judge.cct(places, definition);
    if (definition.contains("axis=swu")) {
      grid = Stream.of(grid).map(p -> new double[] {p[1], p[0], p[2]}).toArray(double[][]::new);
    }

    assertAgrees(crs, places, grid);
    for (String text : texts) {
      if (text.startsWith("PROJC")) {
        assertAgrees(Crs.parse(text), places, grid);
      }
    }
    assertAgrees(Crs.parse(crs.toWkt()), places, grid);
    assertAgrees(crs, places, Judge.cct(places, String.join(" +step ", crs.projSteps())));
    assertThat(Crs.fromDefinition(crs.definition())).isEqualTo(crs);
  }

  /** PROJ does not map these EPSG methods, or, in Belgium's case, drops the turn: 760 m. */
  @Test
  void methodsThatProjLacksFollowEpsg() throws Exception {
    Crs belgium = Crs.epsg(31300);
    assertThat(
            belgium.fromGeodetic(5 + 48 / 60.0 + 26.533 / 3600, 50 + 40 / 60.0 + 46.461 / 3600, 0))
        .as("the example in EPSG Guidance Note 7-2")
        .containsExactly(new double[] {251763.20, 153034.13, 0}, within(0.01));
    Crs levant = Crs.epsg(22700);
    assertThat(
            levant.fromGeodetic(34 + 8 / 60.0 + 11.291 / 3600, 37 + 31 / 60.0 + 17.625 / 3600, 0))
        .containsExactly(new double[] {15707.96, 623165.96, 0}, within(0.01));
    Crs iceland = Crs.epsg(3053);
    assertThat(iceland.fromGeodetic(-19, 65, 0)[0]).as("a westing").isBetween(540e3, 550e3);
    for (Crs crs : List.of(belgium, levant, iceland)) {
      assertAgrees(
          crs, places(crs), Judge.cct(places(crs), String.join(" +step ", crs.projSteps())));
    }
  }

  @Test
  void everyMethodIsCompared() {
    Set<Method> compared =
        EnumSet.of(Method.LAMBERT_BELGIUM, Method.LAMBERT_WEST, Method.LAMBERT_NEAR_CONFORMAL);
    grids().forEach(code -> compared.add(Crs.epsg(code).parts().conversion().method()));
    assertThat(compared).containsExactly(Method.values());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "+proj=tmerc +lat_0=30 +lon_0=114d20'30\" +k=1.00004 +x_0=50000 +y_0=-3000 +ellps=krass",
        "+proj=tmerc +lon_0=114 +x_0=500000 +y_0=100 +a=6379137 +rf=298.257222101 +axis=wsu",
        "+proj=utm +zone=50 +south +ellps=WGS84 +units=us-ft",
        "+proj=lcc +lat_1=25 +lat_2=47 +lon_0=105 +ellps=IAU76",
        "+proj=lcc +lat_1=31 +lon_0=110 +k_0=0.9998 +pm=paris +ellps=clrk80ign"
      })
  void customGridAgreesFarOutsideItsZone(String definition) throws Exception {
    double[][] places = {{114.3, 30.5, 25}, {100, 5, 4000}, {130, 60, -30}};
    Crs crs = Crs.parse(definition);
    assertAgrees(crs, places, Judge.cct(places, definition));
    assertAgrees(crs, places, Judge.cct(places, String.join(" +step ", crs.projSteps())));
  }

  @Test
  void geocentricConversionAgreesFromPoleToPole() throws Exception {
    double[][] places = {
      {0, 90, 10}, {180, 0, -400}, {-70, -89.999, 2800}, {87, 28, 8848}, {12, 45, 2e7}
    };
    double[][] expected = Judge.cct(places, "+proj=cart +ellps=krass");
    Crs crs = Crs.epsg(4214);
    for (int i = 0; i < places.length; i++) {
      double[] xyz = expected[i];
      assertThat(crs.toGeocentric(places[i][0], places[i][1], places[i][2]))
          .containsExactly(xyz, within(1e-7));
      assertThat(crs.fromGeocentric(xyz[0], xyz[1], xyz[2]))
          .containsExactly(places[i], within(1e-7));
    }
  }
}
