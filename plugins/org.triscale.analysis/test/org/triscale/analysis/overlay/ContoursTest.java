package org.triscale.analysis.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

class ContoursTest {
  private static final Geometry DISC =
      SphereOrPlane.GEOMETRY.createPoint(new Coordinate()).buffer(100);

  @Test
  void coneHasCirclesAtItsLevels() {
    List<Contours.Piece<LineString>> lines =
        new Contours(DISC, p -> Math.hypot(p.x, p.y)).lines(new double[] {30, 60, 120});
    assertThat(lines).hasSize(2);
    for (Contours.Piece<LineString> line : lines) {
      assertThat(line.geometry().isRing()).isTrue();
      assertThat(line.geometry().getLength()).isCloseTo(2 * Math.PI * line.value(), within(0.1));
    }
  }

  @Test
  void bandsTileThePolygonEvenWhereTheFunctionRestsOnALevel() {
    ToDoubleFunction<Coordinate> waves = p -> Math.sin(p.x / 7) * Math.cos(p.y / 5 + p.x / 31);
    ToDoubleFunction<Coordinate> terraces = p -> Math.rint(2 * waves.applyAsDouble(p)) / 2;
    for (ToDoubleFunction<Coordinate> function : List.of(waves, terraces)) {
      Contours contours = new Contours(DISC, function);
      List<Contours.Piece<Polygon>> bands =
          contours.bands(contours.lines(new double[] {-0.5, 0, 0.5}));
      assertThat(bands).hasSizeGreaterThan(50).allMatch(band -> band.geometry().isValid());
      assertThat(bands.stream().mapToDouble(band -> band.geometry().getArea()).sum())
          .isCloseTo(DISC.getArea(), within(1e-6));
    }
  }

  @Test
  void aSmoothFunctionIsSampledSparinglyAndASharpPeakClosely() {
    AtomicInteger calls = new AtomicInteger();
    Contours contours =
        new Contours(
            DISC,
            p -> {
              calls.incrementAndGet();
              return p.x / 1000 + Math.exp(-(p.x * p.x + p.y * p.y) / 50);
            });
    assertThat(calls.get()).isLessThan(contours.sortedValues().length / 2);
    for (Coordinate p : contours.lines(new double[] {0.5}).get(0).geometry().getCoordinates()) {
      assertThat(p.x / 1000 + Math.exp(-(p.x * p.x + p.y * p.y) / 50)).isCloseTo(0.5, within(0.02));
    }
  }
}
