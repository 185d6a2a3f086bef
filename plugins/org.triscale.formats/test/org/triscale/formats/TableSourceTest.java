package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.triscale.formats.spi.Table;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.Layer;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.ReadOptions.Angles;
import org.triscale.layers.ShapeLayer;
import org.triscale.layers.Side;
import org.triscale.layers.support.Phrase;

/** What the readers of other formats yield goes through the same guessing as text. */
class TableSourceTest extends TextFiles {
  private static final GeometryFactory GEOMETRIES = new GeometryFactory();

  private static Layer layer(Table.Builder table, ReadOptions options) {
    return new TableSource(Path.of("made-up"), table.build(), options, Side.SOURCE).read();
  }

  private static Table.Builder features(double z) {
    Table.Builder table =
        Table.withHeader("Test", List.of("OBJECTID", "X", "Y", "ELEV", "PT_NAME", "CLASS"))
            .crs(GRID);
    for (int i = 0; i < POINTS; i++) {
      List<Object> cells =
          List.of(i + 1L, 1.5, 2.5, HEIGHT[i], "P" + i, i < 3 ? (Object) 1L : (Object) 2.5);
      table.row(i + 1, cells, GEOMETRIES.createPoint(new Coordinate(EAST[i], NORTH[i], z)));
    }
    return table;
  }

  @Test
  void findsTheHeaderAmongASpreadsheetsRows() {
    Table.Builder table =
        Table.grid("Test")
            .row(1, List.of("控制点成果表"))
            .row(3, Arrays.asList(null, "点号", "X", "Y", "H"));
    for (int i = 0; i < POINTS; i++) {
      Object height = i == 2 ? " 431,9 " : HEIGHT[i];
      table.row(4 + i, Arrays.asList(null, 101.0 + i, NORTH[i], EAST[i], height));
    }
    PointLayer layer =
        (PointLayer) layer(table.row(11, Arrays.asList(null, "制表", "2021-05-12")), IN_GRID);
    assertThat(layer.names()).containsExactly("101", "102", "103", "104", "105", "106");
    assertThat(layer.line(0)).isEqualTo(4);
    assertThat(layer.coordinates().east()).containsExactly(EAST);
    assertThat(layer.coordinates().height()).containsExactly(HEIGHT);
  }

  @Test
  void unpacksAnglesThatASpreadsheetHoldsAsDoubles() {
    Table.Builder table =
        Table.grid("Test")
            .row(1, List.of("id", "B", "L", "H"))
            .row(2, List.of("P", 20.2, 133.48, 5.0));
    CoordinateSet set =
        ((PointLayer) layer(table, IN_ANGLES.withAngles(Angles.PACKED))).coordinates();
    assertThat(set.latitude()[0]).isCloseTo(20 + 20.0 / 60, within(1e-13));
    assertThat(set.longitude()[0]).isCloseTo(133.8, within(1e-13));
  }

  @Test
  void takesAFeaturesPlaceFromItsGeometryAndAHeightThatItLacksFromAnAttribute() {
    PointLayer solid = (PointLayer) layer(features(7.5), ReadOptions.NONE);
    assertThat(solid.id(1)).isEqualTo("P1");
    assertThat(solid.coordinates().east()).containsExactly(EAST);
    assertThat(solid.coordinates().height()).containsOnly(7.5);
    assertThat(solid.attributes().column("CLASS").values().get(0)).isEqualTo(1.0);
    for (double z : new double[] {Double.NaN, 0}) {
      assertThat(((PointLayer) layer(features(z), ReadOptions.NONE)).coordinates().height())
          .containsExactly(HEIGHT);
    }
    PointLayer listed =
        (PointLayer) layer(features(7.5), columns(ReadOptions.NONE, "id,-,-,height"));
    assertThat(listed.id(1)).isEqualTo("2");
    assertThat(listed.coordinates().north()).containsExactly(NORTH);
    assertThat(listed.coordinates().height()).containsExactly(HEIGHT);
  }

  @Test
  void keepsAReadersObstacleUntilThePointsAreUsed() {
    PointLayer layer =
        (PointLayer) layer(features(7.5).obstacle(Phrase.literal("No epoch")), ReadOptions.NONE);
    assertThatThrownBy(() -> layer.coordinates().settled(Side.SOURCE)).hasMessage("No epoch");
  }

  @Test
  void makesShapesOfLines() {
    Coordinate[] line = {new Coordinate(500_000, 0), new Coordinate(500_000, 3_400_000)};
    Table.Builder table = Table.withHeader("Test", List.of("length", "name")).crs(GRID);
    table.row(1, List.of(3.4, "Meridian"), GEOMETRIES.createLineString(line)).row(2, List.of(0.0));
    ShapeLayer layer = (ShapeLayer) layer(table, ReadOptions.NONE);
    assertThat(layer.names()).containsExactly("Meridian", "2");
    assertThat(layer.geographic(0).getCoordinates()[1].x).isCloseTo(114, within(1e-12));
    assertThat(layer.geometries().get(0).getCoordinates()[1].x).isEqualTo(500_000);
    assertThat(layer.geographic(1).isEmpty()).isTrue();
  }

  @Test
  void takesZerosThroughoutForMissingHeights() {
    for (double last : new double[] {0, 2.5}) {
      Table.Builder table = Table.withHeader("Test", List.of("name")).crs(GRID);
      for (int i = 0; i < POINTS; i++) {
        Coordinate place = new Coordinate(EAST[i], NORTH[i], i == POINTS - 1 ? last : 0);
        table.row(i + 1, List.of("P" + i), GEOMETRIES.createPoint(place));
      }
      PointLayer layer = (PointLayer) layer(table, ReadOptions.NONE);
      assertThat(layer.coordinates().hasHeight(0)).isEqualTo(last != 0);
    }
  }
}
