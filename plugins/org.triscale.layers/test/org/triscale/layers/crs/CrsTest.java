package org.triscale.layers.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.triscale.layers.support.InputException;

class CrsTest {
  private static final String ESRI =
      "PROJCS[\"城市坐标系\",GEOGCS[\"GCS_Beijing_1954\",DATUM[\"D_Beijing_1954\","
          + "SPHEROID[\"Krasovsky_1940\",6378245.0,298.3]],PRIMEM[\"Greenwich\",0.0],"
          + "UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"Gauss_Kruger\"],"
          + "PARAMETER[\"False_Easting\",500000.0],PARAMETER[\"Central_Meridian\",114.0],"
          + "PARAMETER[\"Scale_Factor\",1.0],UNIT[\"Meter\",1.0]]";

  @TempDir Path folder;

  private static void assertIsZone114(Crs crs) {
    assertThat(crs.toGeocentric(530000, 3380000, 25))
        .containsExactly(Crs.epsg(2435).toGeocentric(530000, 3380000, 25), within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "epsg:2435",
        " 2435 ",
        "urn:ogc:def:crs:EPSG::2435",
        "http://www.opengis.net/def/crs/EPSG/0/2435",
        "+init=epsg:2435",
        "EPSG:2435+5737",
        "urn:ogc:def:crs,crs:EPSG::2435,crs:EPSG::5737",
        "urn:ogc:def:crs,crs:EPSG:6.3:2435,crs:EPSG:6.3:5737",
        "http://www.opengis.net/def/crs-compound?1=http://www.opengis.net/def/crs/EPSG/0/2435"
            + "&2=http://www.opengis.net/def/crs/EPSG/0/5737",
        ESRI,
        "tm:ellipsoid=Krassovsky,central-meridian=114",
        "TM: a=6378245, rf=298.3, cm = 114°00′00″, false-easting=500000, scale=1",
        "+proj=tmerc +lon_0=114 +x_0=500000 +ellps=krass +towgs84=15.8,-154.4,-82.3 +no_defs"
      })
  void spellingsAgree(String text) {
    assertIsZone114(Crs.parse(text));
    assertIsZone114(Crs.fromDefinition(Crs.parse(text).definition()));
  }

  @Test
  void datumShiftIsNeverApplied() throws Exception {
    String shifted =
        Crs.parse(ESRI).toWkt().replace("298.3]", "298.3],TOWGS84[15.8,-154.4,-82.3,0,0,0.8,0.3]");
    assertIsZone114(Crs.parse(shifted));
    String bound =
        Judge.run("", "projinfo", "-q", "-o", "WKT2:2019", shifted.replace("城市坐标系", "city"));
    assertThat(bound).startsWith("BOUNDCRS");
    assertIsZone114(Crs.parse(bound));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "GBK", "UTF-16"})
  void readsPrjFile(String encoding) throws IOException {
    Path file =
        Files.writeString(folder.resolve("grid (2).prj"), ESRI + "\r\n", Charset.forName(encoding));
    Crs crs = Crs.parse(file.toString());
    assertThat(crs.name()).isEqualTo("城市坐标系");
    assertIsZone114(crs);
    assertThatThrownBy(() -> Crs.fromDefinition(file.toString()))
        .isInstanceOf(InputException.class);
  }

  @Test
  void gradsCountFromParis() throws Exception {
    Crs own = Crs.epsg(4807);
    for (String text :
        List.of(
            own.definition(),
            own.toWkt(),
            Judge.run("", "projinfo", "-q", "-o", "WKT1:ESRI", "EPSG:4807"),
            GeoToolsCrs.of(own).toWKT())) {
      assertThat(Crs.parse(text).toGeodetic(1, 50, 7))
          .containsExactly(new double[] {0.9 + 2.337229166667, 45, 7}, within(1e-11));
    }
  }

  @Test
  void heightsHaveTheGridsUnitUnlessOneIsStated() {
    Crs feet = Crs.epsg(2263);
    assertThat(feet.statesHeightUnit()).isFalse();
    assertThat(feet.toGeodetic(1e6, 2e5, 3937)[2]).isCloseTo(1200, within(1e-9));
    Crs compound = Crs.fromDefinition(Crs.parse("EPSG:2263+5703").definition());
    assertThat(compound.verticalCrs()).contains("NAVD88 height");
    assertThat(compound.toGeodetic(1e6, 2e5, 100)[2]).isEqualTo(100);
    assertThat(Crs.parse(compound.toWkt()).heightUnit()).isEqualTo(Unit.METRE);
    assertThat(Crs.parse(feet.withHeightUnit(Unit.METRE).definition()).heightUnit())
        .isEqualTo(Unit.METRE);
  }

  @Test
  void readsEsrisVerticalSystemBesideTheGrid() {
    Crs crs =
        Crs.parse(
            ESRI
                + ",VERTCS[\"Local\",VDATUM[\"Harbour\"],PARAMETER[\"Vertical_Shift\",0.0],"
                + "PARAMETER[\"Direction\",1.0],UNIT[\"Foot_US\",0.3048006096012192]]");
    assertThat(crs.verticalCrs()).contains("Local");
    assertThat(crs.heightUnit()).isEqualTo(Unit.US_SURVEY_FOOT);
  }

  @Test
  void zonePrefixCanBeAddedOrLeftOff() {
    assertThat(Crs.epsg(2414).zonePrefix()).isEqualTo(38);
    assertIsZone114(Crs.epsg(2414).withZonePrefix(0));
    assertThat(Crs.epsg(2435).withZonePrefix(38).falseEasting()).isEqualTo(38_500_000);
    assertThat(Crs.epsg(2435).withZonePrefix(38).epsgCode()).isEmpty();
    assertThat(IntStream.range(0, 130).filter(Crs.epsg(4548)::acceptsZonePrefix))
        .containsExactly(20, 39);
    assertThat(IntStream.range(0, 130).filter(Crs.epsg(25832)::acceptsZonePrefix)).contains(32);
    assertThat(Crs.epsg(27700).isGaussKruger()).isFalse();
  }

  @Test
  void impossiblePointsBecomeNaN() {
    assertThat(Crs.epsg(2435).toGeocentric(38_530_000, 3_380_000, 0)[0]).isNaN();
    assertThat(Crs.epsg(2435).toGeocentric(500_000, 13_380_000, 0)[0]).isNaN();
    assertThat(Crs.epsg(3035).toGeocentric(4e7, 4e7, 0)[0]).isNaN();
    assertThat(Crs.WGS84.toGeocentric(30, 114, 0)[0]).isNaN();
    assertThat(Crs.WGS84.toGeodetic(200, 30, Double.NaN)).startsWith(-160, 30);
  }

  @Test
  void areaMayCross180() {
    Area fiji = Crs.epsg(3460).expectedArea();
    assertThat(fiji.contains(-179.5, -17, 0)).isTrue();
    assertThat(fiji.contains(178, -17, 0)).isTrue();
    assertThat(fiji.contains(0, -17, 5)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Beijing|is not a CRS",
        "EPSG:99999|EPSG:99999 is not a CRS",
        "EPSG:5703|heights only",
        "EPSG:4326+4326|not a CRS of heights",
        "EPSG:4326+5715|depths",
        "EPSG:8441|Laborde",
        "missing.prj|missing.prj",
        "PROJCS[\"a\",GEOGCS[|cut short",
        "tm:central-meridian=114|needs an ellipsoid",
        "tm:ellipsoid=GRS80|central-meridian",
        "tm:ellipsoid=GRS80,cm=114,flase-northing=3|flase-northing",
        "tm:ellipsoid=GRS80,cm=114:75|114:75",
        "tm:ellipsoid=GRS80,cm=114,scale=0|Scale factor",
        "tm:a=6378,rf=298.3,cm=114|not the Earth",
        "+proj=robin +ellps=GRS80|robin"
      })
  void refusalNamesTheCause(String text, String cause) {
    assertThatThrownBy(() -> Crs.parse(text))
        .isInstanceOfSatisfying(
            InputException.class, e -> assertThat(e.phrase().in(Locale.ENGLISH)).contains(cause));
  }

  @Test
  void damagedDefinitionsAreReadOrRefused() {
    List<String> seeds =
        List.of(
            ESRI,
            Crs.epsg(7405).definition(),
            Crs.epsg(3375).toWkt(),
            Crs.epsg(3005).toWkt(),
            "A[".repeat(9000),
            "+proj=lcc +lat_1=25d30' +lat_2=47 +a=6378137 +b=6356752");
    Random random = new Random(3);
    int refused = 0;
    for (int round = 0; round < 3000; round++) {
      StringBuilder text = new StringBuilder(seeds.get(round % seeds.size()));
      int at = random.nextInt(text.length());
      text.replace(
          at, at + random.nextInt(8), String.valueOf("[],\"-09e. ".charAt(random.nextInt(10))));
      try {
        Crs crs = Crs.fromDefinition(text.toString());
        assertThat(Crs.fromDefinition(crs.definition()).kind()).isEqualTo(crs.kind());
      } catch (InputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1000, 2900);
  }

  @ParameterizedTest
  @ValueSource(ints = {2435, 2263, 27572, 2053, 3857, 7405})
  void geoToolsFormProjectsAlike(int code) throws Exception {
    Crs crs = Crs.epsg(code);
    ProjectedCRS theirs = (ProjectedCRS) GeoToolsCrs.of(crs);
    Area area = crs.expectedArea();
    double[] point = {area.centreLongitude() - crs.primeMeridian(), area.south() + 0.2};
    theirs.getConversionFromBase().getMathTransform().transform(point, 0, point, 0, 1);
    assertThat(point)
        .containsExactly(
            Arrays.copyOf(crs.fromGeodetic(area.centreLongitude(), area.south() + 0.2, 0), 2),
            within(0.01));
  }

  @Test
  void builtInWgs84IsEpsgs() {
    assertThat(Crs.WGS84).isEqualTo(Crs.epsg(4326));
    assertThat(Crs.parse("urn:ogc:def:crs:OGC:1.3:CRS84")).isSameAs(Crs.WGS84);
    assertThat(Crs.parse(Crs.CARTESIAN.definition())).isSameAs(Crs.CARTESIAN);
  }

  @Test
  void confirmsOnlyACodeThatTheDefinitionBearsOut() {
    for (int code : new int[] {4547, 4807, 4978, 2263, 27572, 8044}) {
      assertThat(CrsCatalog.confirmed(Crs.parse(Crs.epsg(code).toWkt())).epsgCode()).hasValue(code);
    }
    String city = Crs.epsg(4547).toWkt().replace("meridian\",114", "meridian\",113");
    String westFirst = Crs.epsg(5513).toWkt().replaceAll("(AXIS[^]]*]),(AXIS[^]]*])", "$2,$1");
    for (String wkt : new String[] {city, westFirst}) {
      assertThat(CrsCatalog.confirmed(Crs.parse(wkt)).toWkt()).doesNotContain("AUTHORITY");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "lisbon,4803",
    "bogota,4802",
    "rome,4806",
    "bern,4801",
    "jakarta,4813",
    "ferro,4805",
    "brussels,4809",
    "stockholm,4814",
    "athens,4815",
    "oslo,4817",
    "paris,4807"
  })
  void knowsPrimeMeridiansByName(String name, int code) {
    assertThat(Crs.parse("+proj=longlat +ellps=bessel +pm=" + name).primeMeridian())
        .isCloseTo(Crs.epsg(code).primeMeridian(), within(1e-10));
  }
}
