package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.filter.text.cql2.CQLException;
import org.geotools.filter.text.ecql.ECQL;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Point;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.LayerFeatures;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.ReadOptions.Angles;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.Notice;

/** Angles, units, zone prefixes, sigmas and two sets in a row. */
class CoordinatesTest extends TextFiles {
  private static final String OLD = "-2193535.4348,5002420.2114,3284389.2510";
  private static final String NEW = "-2193414.9848,5002320.2564,3284310.7560";

  private static String fiveOf(String row) {
    return lines(5, i -> "P" + i + row);
  }

  /** All are 33°52′07.5″ S, 70°00′36″ W. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,lat,lon,h|,-33.86875,-70.01",
        "|,33°52′07.5″S,70°00′36″W",
        "|,70°00′36″W,33°52′07.5″S",
        "|,\"33°52'07.5\"\"S\",\"70°00'36\"\"W\"",
        "|,S 33 52 07.5,W 70 00 36",
        "|,33.86875S,70.01W",
        "|,33.86875,S,70.01,W",
        "|,南纬33度52分7.5秒,西经70度0分36秒",
        "|,33º52’07.5”s,70˚00´36''w",
        "id,B,L,H|,-33:52:07.5,−70:00:36",
        "id,B,L,H|,-33d52m07.5s,-70d00'36\"",
        "id,B,L,H|,-33°52.125′,-70°0.6′",
        "id,Lat (S),Lon (W),H|,33.86875,70.01",
        "id,B (dd.mmss),L (dd.mmss),H|,-33.52075,-70.0036",
        "id,lat_d,lat_m,lat_s,lon_d,lon_m,lon_s,h|,-33,52,7.5,-70,0,36",
        "id,lat,min,sec,ns,lon,min,sec,ew,h|,33,52,7.5,S,70,0,36,W",
        "id,lat (gon),lon (gon),h|,-37.63194444444444,-77.78888888888889",
        "| 33° 52' 07.5\" S 70° 00' 36\" W",
        "| S 33 52 07.5 W 70 00 36.0",
        "id lat lon h| 33 52 07.5S 70 00 36.0W"
      })
  void readsAngles(String headerAndRow) {
    String[] parts = headerAndRow.split("\\|");
    String row = parts[1] + parts[1].charAt(0) + "520.25";
    CoordinateSet set =
        read(parts[0] + "\n" + fiveOf(row), IN_ANGLES).coordinates().settled(Side.SOURCE);
    assertThat(set.latitude()[4]).isCloseTo(-33.86875, within(1e-12));
    assertThat(set.longitude()[4]).isCloseTo(-70.01, within(1e-12));
    assertThat(set.height()[4]).isEqualTo(520.25);
  }

  @ParameterizedTest
  @CsvSource({
    "133.4800,133.8",
    "20.2,20.333333333333332",
    "-0.3000,-0.5",
    "8.07,8.116666666666667",
    "1.595999999,1.9999999972222222",
    "20.199999999999999,20.333333333333332"
  })
  void unpacksTheDigits(String packed, double degrees) {
    PointLayer layer =
        read("id,L,B,H\nP," + packed + ",10.0,5.5\n", IN_ANGLES.withAngles(Angles.PACKED));
    assertThat(layer.coordinates().longitude()[0]).isCloseTo(degrees, within(1e-13));
  }

  @ParameterizedTest
  @ValueSource(strings = {"10.6000", "10.0060", "10°60′00″", "10°30.5′10″", "10°30′N"})
  void refusesImpossibleAngles(String angle) {
    assertThatThrownBy(
            () ->
                read(
                    "id,L,B,H\nP1," + angle + ",10.0,5.5\nP2,10.1,10.1,5.5\nP3,10.2,10.2,5.5\n",
                    IN_ANGLES.withAngles(Angles.PACKED)))
        .hasMessageContaining("line 2 (point P1), column 2 (L)");
  }

  @Test
  void readsGradsFromParis() {
    ReadOptions paris = ReadOptions.NONE.withCrs(Crs.epsg(4807));
    CoordinateSet set =
        read("id,lat,lon,h\nP,52.5,1.25,10.5\n", paris).coordinates().settled(Side.SOURCE);
    assertThat(set.latitude()[0]).isCloseTo(47.25, within(1e-12));
    assertThat(set.longitude()[0]).isCloseTo(1.125 + 2.33722917, within(1e-8));
    assertThat(read("id,lat,lon,h\nP,47°15′,1°7′30″,10.5\n", paris).coordinates().north()[0])
        .isCloseTo(52.5, within(1e-12));
  }

  @Test
  void reconcilesTheHeadersUnitsWithTheCrs() {
    ReadOptions feet = ReadOptions.NONE.withCrs(Crs.epsg(2263));
    double[][] inFeet =
        read("id,E (ft),N (ft),H (ft)\nP,984250,196850,3937\n", feet).coordinates().geocentric();
    for (String text :
        List.of(
            "id,E (m),N (m),H\nP,300000,60000,1200\n",
            "id,E,N,H (m)\nP,984250,196850,1200\n",
            "id,E_km,N_km,H_mm\nP,300,60,1200000\n")) {
      double[][] other = read(text, feet).coordinates().settled(Side.SOURCE).geocentric();
      for (int axis = 0; axis < 3; axis++) {
        assertThat(other[axis][0]).isCloseTo(inFeet[axis][0], within(1e-6));
      }
    }
  }

  @Test
  void takesZonePrefixesAsTheyCome() {
    double[] x = read(rows("P%d,%.4f,%.4f,%.4f"), IN_GRID).coordinates().geocentric()[0];
    String prefixed = rows("P%d,38%.4f,%.4f,%.4f");
    ReadOptions zone38 = IN_GRID.withCrs(GRID.withZonePrefix(38));
    for (PointLayer layer :
        List.of(
            read(prefixed, IN_GRID),
            read(prefixed.replace(",38", ","), zone38),
            read(prefixed.replace(",38455", ",455"), zone38))) {
      assertThat(layer.coordinates().geocentric()[0]).containsExactly(x, within(1e-7));
      assertThat(layer.notices()).extracting(Notice::code).contains("zone-prefix");
    }
    assertThat(read(prefixed, zone38).notices()).noneMatch(Notice::isWarning);
  }

  @Test
  void prefersEllipsoidalHeightsAndWarnsOfLevelledOnes() {
    PointLayer both =
        read("id,E,N,Ortho height,Ell. height\n" + rows("P%d,%.4f,%.4f,1.5,%.4f"), IN_GRID);
    assertThat(both.coordinates().height()).containsExactly(HEIGHT);
    assertThat(both.notices()).noneMatch(Notice::isWarning);
    assertThat(read("id,E,N,正常高\n" + rows("P%d,%.4f,%.4f,%.4f"), IN_GRID).notices())
        .extracting(Notice::code)
        .contains("heights-assumed");
    assertThat(read(rows("P%d,%.4f,%.4f,0.000"), IN_GRID).notices())
        .extracting(Notice::code)
        .contains("heights-assumed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,x1,y1,z1,x2,y2,z2|,OLD,NEW",
        "|,OLD,NEW",
        "id,X,Y,Z,X,Y,Z|,OLD,NEW",
        "id,Xs,Ys,Zs,Xt,Yt,Zt|,OLD,NEW",
        "id,x_new,y_new,z_new,x_old,y_old,z_old|,NEW,OLD",
        "id,X54,Y54,Z54,X2000,Y2000,Z2000|,OLD,NEW",
        "点名,目标X,目标Y,目标Z,原X,原Y,原Z|,NEW,OLD",
        ",Target,,,Source,,\nid,X,Y,Z,X,Y,Z|,NEW,OLD",
        "id,x,y,z,u,v,w|,OLD,NEW",
        "id,x1,y1,z1,dx,dy,dz,x2,y2,z2|,OLD,120.4,-99.9,-78.5,NEW",
        "|,OLD,0.01,0.01,0.02,NEW,0.01,0.01,0.02",
        "|,OLD,17,NEW"
      })
  void findsBothSidesInARow(String headerAndRow) {
    String[] parts = headerAndRow.split("\\|");
    PointLayer layer =
        read(
            parts[0] + "\n" + fiveOf(parts[1].replace("OLD", OLD).replace("NEW", NEW)),
            ReadOptions.NONE);
    assertThat(layer.id(1)).isEqualTo("P1");
    assertThat(layer.sets())
        .extracting(set -> set.settled(Side.SOURCE).geocentric()[2][0])
        .containsExactly(3284389.2510, 3284310.7560);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id,n,e,h,lat,lon,h|",
        "id,n,e,h,lat2,lon2,h2|",
        "id,n,e,h|-,-,-,-,lat,lon,h",
        "id,n,e,h|id,-,-,-,lat,lon,h",
        "id,n,e,h|lat,lon,h",
        "id,n,e,h|",
        "|-,-,-,-,lat,lon,h",
        "|"
      })
  void takesColumnsForTwoSidesInEveryForm(String first, String second) {
    ReadOptions options =
        (first == null ? IN_GRID : columns(IN_GRID, first))
            .withSecond(second == null ? IN_ANGLES : columns(IN_ANGLES, second));
    PointLayer layer = read(rows("P%d,%3$.4f,%2$.4f,%4$.4f,30.7%1$d,114.8,9.5"), options);
    assertThat(layer.id(0)).isEqualTo("P1");
    assertThat(layer.sets().get(0).east()).containsExactly(EAST);
    assertThat(layer.sets().get(1).latitude()[1]).isEqualTo(30.72);
    assertThat(layer.sets().get(1).height()[1]).isEqualTo(9.5);
  }

  /** At longitude 90° on the equator, east is -X, up is Y and north is Z. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sE,sN,sU|0.01,0.02,0.03|1,9,4",
        "σN (mm),σE (mm),σH (mm)|20,10,30|1,9,4",
        "sd_lat_cm,sd_lon_cm,sd_h_cm|2,1,3|1,9,4",
        "mx,my,mh|0.02,0.01,0.03|1,9,4",
        "sigma_h,sigma_v|0.01,0.03|1,9,1",
        "HRMS,VRMS|0.01,0.03|1,9,1",
        "sigma|0.02|4,4,4",
        "点位中误差(mm),高程中误差(mm)|20,30|2,9,2"
      })
  void turnsLocalSigmasToGeocentricAxes(String header, String sigmas, String squareCentimetres) {
    double[] c =
        read("id,lat,lon,h," + header + "\n" + fiveOf(",0,90,1.5," + sigmas), IN_ANGLES)
            .coordinates()
            .covariances();
    double[] want =
        Arrays.stream(squareCentimetres.split(","))
            .mapToDouble(v -> 1e-4 * Double.parseDouble(v))
            .toArray();
    assertThat(Arrays.copyOfRange(c, 6, 12))
        .containsExactly(new double[] {want[0], 0, 0, want[1], 0, want[2]}, within(1e-15));
  }

  @Test
  void readsHorizontalAndVerticalSigmasFromAList() {
    PointLayer layer = read(fiveOf(",0,90,1.5,0.5,2.0"), columns(IN_ANGLES, "id,lat,lon,h,sh,sv"));
    assertThat(layer.coordinates().covariances())
        .startsWith(new double[] {0.25, 0, 0, 4, 0, 0.25}, within(1e-15));
  }

  @Test
  void knowsGeocentricPointsNearTheEquatorAndALocalPointNearItsOrigin() {
    assertThat(read(fiveOf(",1272867.3,-6252772.1,-3801.7"), ReadOptions.NONE).crs())
        .isEqualTo(Crs.GEOCENTRIC);
    ReadOptions local = ReadOptions.NONE.withCrs(Crs.CARTESIAN);
    assertThat(read("0 1 2\n100.5 0.25 0.1\n0.5 100.1 0.2\n", local).coordinates().height())
        .containsExactly(2, 0.1, 0.2);
  }

  @Test
  void givesEachSideItsOwnSigmas() {
    String text =
        "id,x1,y1,z1,x2,y2,z2,sx1,sy1,sz1,cxx2,cxy2,cxz2,cyy2,cyz2,czz2\n"
            + fiveOf("," + OLD + "," + NEW + ",0.5,1.5,2.5,4.0,-1.0,0.5,5.0,0.25,6.0");
    List<CoordinateSet> sets = read(text, ReadOptions.NONE).sets();
    assertThat(sets.get(0).covariances()).startsWith(0.25, 0, 0, 2.25, 0, 6.25);
    assertThat(sets.get(1).covariances()).startsWith(4, -1, 0.5, 5, 0.25, 6);
  }

  @Test
  void theOptionsOfAReadingGiveThatReadingAlone() {
    String text = "id,x,y,h,mx,my,mh\n" + rows("P%d,%3$.4f,38%2$.4f,%4$.4f,0.01,0.02,0.05");
    CoordinateSet guessed = read(text, IN_GRID).coordinates();
    CoordinateSet asked =
        read(text, ReadOptions.fromJson(Json.parse(guessed.options().toJson().toString())))
            .coordinates();
    assertThat(ColumnRole.format(guessed.options().columns()))
        .isEqualTo("id,north,east,height,sn,se,su");
    assertThat(asked.readings()).hasSize(1);
    assertThat(asked.geocentric()[0]).containsExactly(guessed.geocentric()[0], within(1e-8));
    assertThat(asked.covariances()).containsExactly(guessed.covariances(), within(1e-15));
  }

  @Test
  void offersPointsAsFeatures() throws CQLException {
    PointLayer layer = read("id,east,north,h,name\n" + rows("P%d,%.4f,%.4f,%.4f,hill"), IN_GRID);
    LayerFeatures features = LayerFeatures.of(layer);
    SimpleFeature[] high =
        features
            .subCollection(ECQL.toFilter("height > 1000 AND name_ = 'hill'"))
            .toArray(new SimpleFeature[0]);
    assertThat(high).extracting(LayerFeatures::row).containsExactly(0, 3);
    assertThat(high[1].getAttribute(LayerFeatures.NAME)).isEqualTo("P4");
    assertThat(((Point) high[1].getDefaultGeometry()).getX())
        .isEqualTo(layer.coordinates().longitude()[3]);
    assertThat(features.getBounds().getMaxX()).isEqualTo(layer.coordinates().longitude()[3]);
  }
}
