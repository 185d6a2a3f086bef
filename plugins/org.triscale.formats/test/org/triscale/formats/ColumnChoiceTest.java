package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.support.Notice;

/** Columns that resemble heights, sigmas or coordinates are told from the real ones. */
class ColumnChoiceTest extends TextFiles {
  private static String withTwoHeights(String header) {
    return header
        + "\n"
        + lines(
            POINTS,
            i ->
                "P"
                    + i
                    + ","
                    + EAST[i]
                    + ","
                    + NORTH[i]
                    + ","
                    + (HEIGHT[i] + 4 + i / 8.0)
                    + ","
                    + HEIGHT[i]);
  }

  private static List<String> warnings(PointLayer layer) {
    return layer.notices().stream()
        .filter(Notice::isWarning)
        .map(notice -> notice.code() + ": " + notice.text().in(Locale.ENGLISH))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Name,Easting,Northing,Elevation,Ellipsoidal height",
        "Name,Easting,Northing,Orthometric,Ellipsoidal",
        "name,x,y,z,ellipsoid_height",
        "Estação,Este,Norte,Altitude Ortométrica,Altitude Geométrica",
        "Nom,X,Y,Altitude,Hauteur ellipsoïdale",
        "Punto,Este,Norte,Cota,Altura elipsoidal",
        "Nome,Est,Nord,Quota,Quota ellissoidica",
        "Nr,Rechts,Hoch,Höhe,Ellipsoidische Höhe",
        "Пункт,Восток,Север,Отметка,Геодезическая высота",
        "点名,东坐标,北坐标,高程,大地高",
        "点名,X,Y,標高,楕円体高"
      })
  void theEllipsoidalHeightWins(String header) {
    PointLayer layer = read(withTwoHeights(header), IN_GRID);
    assertThat(layer.coordinates().height()).containsExactly(HEIGHT);
    assertThat(warnings(layer)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,east,north,Elevation,Height",
        "name,x,y,Z,Elevation",
        "name,east,north,h,H",
        "nimi,itä,pohj,kork1,kork2",
        "name,east,north,height,other"
      })
  void whereNothingDecidesBothAreNamedAndTheAdviceTakesTheSecond(String header) {
    List<String> warnings = warnings(read(withTwoHeights(header), IN_GRID));
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("heights-assumed", header.split(",")[3], header.split(",")[4]);
    String advice = warnings.get(0).replaceAll(".*--source-columns (.*)\\)\\.", "$1");
    PointLayer advised = read(withTwoHeights(header), columns(IN_GRID, advice));
    assertThat(advised.coordinates().height()).containsExactly(HEIGHT);
    assertThat(warnings(advised)).isEmpty();
  }

  private String rover(double shift) {
    return "Name,Easting,Northing,Elevation,Longitude,Latitude,Ellipsoidal height\n"
        + lines(
            POINTS,
            i -> {
              double[] place = GRID.toGeodetic(EAST[i] + shift, NORTH[i], 0);
              return "P"
                  + i
                  + ","
                  + EAST[i]
                  + ","
                  + NORTH[i]
                  + ","
                  + (HEIGHT[i] + 5)
                  + ","
                  + place[0]
                  + ","
                  + place[1]
                  + ","
                  + HEIGHT[i];
            });
  }

  @Test
  void aRoversGridTakesTheEllipsoidalHeightOnlyOnTheSameDatum() {
    assertThat(read(rover(0), IN_GRID).coordinates().height()).containsExactly(HEIGHT);
    PointLayer otherDatum = read(rover(60), IN_GRID);
    assertThat(otherDatum.coordinates().height()[0]).isEqualTo(HEIGHT[0] + 5);
    assertThat(warnings(otherDatum))
        .singleElement()
        .asString()
        .contains("Elevation", "Ellipsoidal height");
    assertThat(warnings(read(rover(60), IN_GRID.withSecond(IN_ANGLES)))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,east,north,area",
        "点号,东坐标,北坐标,面积",
        "name,east,north,tree_height",
        "Nr,Rechts,Hoch,Baumhöhe",
        "点号,东坐标,北坐标,埋深",
        "nimi,itä,pohj,dbh"
      })
  void aMeasureIsNoHeight(String header) {
    PointLayer layer = read(header + "\n" + rows("P%d,%.4f,%.4f,%.2f"), IN_GRID);
    assertThat(layer.coordinates().hasHeight(0)).isFalse();
    assertThat(layer.attributes().column(header.split(",")[3]).values().get(1)).isEqualTo("88.10");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Tree", "Pole", "Building no"})
  void theThingThatIsMeasuredMayNameThePoints(String header) {
    assertThat(read(header + ",east,north,height\n" + rows("T%d,%.4f,%.4f,%.2f"), IN_GRID).id(0))
        .isEqualTo("T1");
  }

  @Test
  void aColumnThatIsOnlyGuessedToBeTheHeightStaysAnAttribute() {
    PointLayer layer = read("name,east,north,kork\n" + rows("P%d,%.4f,%.4f,%.4f"), IN_GRID);
    assertThat(layer.coordinates().height()).containsExactly(HEIGHT);
    assertThat(layer.attributes().column("kork").values().get(1)).isEqualTo("88.1040");
    assertThat(warnings(layer)).singleElement().asString().contains("heights-assumed", "kork");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "X_error,Y_error,Z_error,Error (m)",
        "X Residual,Y Residual,Z Residual,RMS Error",
        "dX,dY,dZ,residual",
        "X误差,Y误差,Z误差,误差"
      })
  void residualsAreNoSigmas(String header) {
    PointLayer layer =
        read(
            "name,east,north,height,"
                + header
                + "\n"
                + rows("P%d,%.4f,%.4f,%.4f,0.01,0.02,0.02,0.03"),
            IN_GRID);
    assertThat(layer.coordinates().covariances()).isNull();
    assertThat(layer.isTwoSided()).isFalse();
  }

  @Test
  void standardErrorsAreSigmas() {
    String text =
        "name,east,north,height,Std error E,Std error N,Std error H\n"
            + rows("P%d,%.4f,%.4f,%.4f,0.02,0.02,0.02");
    assertThat(read(text, IN_GRID).coordinates().covariances()[0]).isCloseTo(4e-4, within(1e-12));
  }

  @Test
  void aHeightInMetresIsRefusedInAColumnOfFeet() {
    String text = rows("P%d,%.4f,%.4f,%.4f").replace("88.1040", "88.1040 m");
    assertThatThrownBy(() -> read(text, columns(IN_GRID, "id,east,north,height-ft")))
        .hasMessageContainingAll("line 2", "88.1040 m");
  }

  @Test
  void aRowInTheOtherOrderIsRefused() {
    String text =
        lines(
            POINTS,
            i -> "P" + i + (i == 3 ? ",117.2,31.4,5.5" : ",31." + i + "7,117." + i + "9,5.5"));
    CoordinateSet set =
        read(text, columns(IN_ANGLES.withAngles(ReadOptions.Angles.DEGREES), "id,lat,lon,height"))
            .coordinates();
    assertThatThrownBy(() -> set.settled(Side.SOURCE))
        .hasMessageContainingAll("line 4", "other order");
  }

  @Test
  void errorsAreSigmasOnceTheyAreListedAsSuch() {
    String text =
        "name,east,north,height,E error,N error,H error\n"
            + rows("P%d,%.4f,%.4f,%.4f,0.02,0.02,0.02");
    assertThat(warnings(read(text, IN_GRID)))
        .singleElement()
        .asString()
        .contains("sigmas-unused", "E error");
    PointLayer listed = read(text, columns(IN_GRID, "id,east,north,height,se,sn,su"));
    assertThat(listed.coordinates().covariances()[0]).isCloseTo(4e-4, within(1e-12));
  }
}
