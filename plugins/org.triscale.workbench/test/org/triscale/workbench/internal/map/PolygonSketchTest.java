package org.triscale.workbench.internal.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Polygon;
import org.triscale.map.view.Position;

class PolygonSketchTest {
  @Test
  void longitudesRunOnThrough180() {
    List<Position> corners =
        List.of(new Position(179, 0), new Position(-179, 0), new Position(-179, 1));
    Polygon polygon = PolygonSketch.polygon(corners, true).orElseThrow();
    assertThat(polygon.toText()).isEqualTo("POLYGON ((179 0, 181 0, 181 1, 179 0))");
    assertThat(PolygonSketch.polygon(corners, false).orElseThrow().getArea()).isEqualTo(179);
  }

  @Test
  void aRingRoundAPoleIsNoPolygon() {
    List<Position> corners =
        List.of(new Position(0, -80), new Position(120, -75), new Position(-120, -70));
    assertThat(PolygonSketch.polygon(corners, true)).isEmpty();
  }
}
