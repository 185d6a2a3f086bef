package org.triscale.analysis.apply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.triscale.analysis.export.Export;
import org.triscale.analysis.result.Solution;
import org.triscale.analysis.result.Survey;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;

class OutputCrsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "EPSG:4490 | EPSG:4548",
        "EPSG:4547 | EPSG:4490",
        "EPSG:4490 | geocentric",
        "geocentric | EPSG:4547",
        "EPSG:4547 | tm:ellipsoid=GRS80,cm=114.25,false-easting=50000"
      })
  void applyAndThePipelineGiveTheSamePlacesInTheOtherCrs(String target, String other)
      throws Exception {
    Survey survey = new Survey(folder, "EPSG:2435", target);
    Solution solution = survey.solve();
    Solution changed = solution.withOutputCrs(Side.TARGET, Crs.parse(other));
    Crs crs = changed.crs(Side.TARGET);
    double[][] points = survey.points(5, 1, 3);
    double[][] applied = survey.apply(changed, false, points);
    double[][] usual = Survey.geocentric(survey.target, survey.apply(solution, false, points));
    assertThat(crs.kind()).isEqualTo(Crs.parse(other).kind());
    assertThat(Survey.gap(Crs.GEOCENTRIC, Survey.geocentric(crs, applied), usual)).isLessThan(2e-4);
    double[][] replayed = Survey.cct(points, false, Survey.export(changed, Export.Format.PIPELINE));
    assertThat(Survey.gap(crs, applied, replayed)).isLessThan(1e-4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"EPSG:2435", "EPSG:4326", "EPSG:25832", "+proj=tmerc +ellps=krass", "cartesian"})
  void anotherDatumIsRefusedEvenOnTheSameEllipsoid(String other) throws IOException {
    Solution solution = new Survey(folder, "EPSG:2435", "EPSG:4490").solve();
    assertThatThrownBy(() -> solution.withOutputCrs(Side.TARGET, Crs.parse(other)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("datum");
  }

  @ParameterizedTest
  @CsvSource({"4490,4547", "4326,32650", "4258,25832", "4269,26918", "4277,27700", "4214,2435"})
  void aDatumIsKnownByItsEsriName(int geographic, int grid) throws Exception {
    Solution solution = new Survey(folder, "geocentric", "EPSG:" + geographic).solve();
    String esri = Survey.run("", List.of("projinfo", "-q", "-o", "WKT1_ESRI", "EPSG:" + grid));
    assertThat(
            solution.withOutputCrs(Side.TARGET, Crs.fromDefinition(esri)).crs(Side.TARGET).kind())
        .isEqualTo(Crs.Kind.PROJECTED);
  }

  @Test
  void ellipsoidalHeightsAreNotLabelledWithAVerticalDatum() throws IOException {
    Crs yellowSea = Crs.parse("EPSG:4547+5737");
    Solution ellipsoidal = new Survey(folder, "EPSG:2435", "EPSG:4490").solve();
    assertThatThrownBy(() -> ellipsoidal.withOutputCrs(Side.TARGET, yellowSea))
        .hasMessageContaining("vertical datum");
    Solution levelled = new Survey(folder, "EPSG:2435", "EPSG:4548+5737").solve();
    assertThat(levelled.withOutputCrs(Side.TARGET, yellowSea).crs(Side.TARGET).verticalCrs())
        .isEqualTo(yellowSea.verticalCrs());
    assertThatThrownBy(() -> levelled.withOutputCrs(Side.TARGET, Crs.parse("EPSG:4547+5736")))
        .hasMessageContaining("vertical datum");
  }
}
