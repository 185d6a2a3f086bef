package org.triscale.map.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DisplayProjectionTest {
  @Test
  void inverseUndoesForward() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 2000; i++) {
      double longitude = random.nextDouble(-180, 180);
      double latitude = random.nextDouble(-89, 89);
      for (DisplayProjection projection :
          List.of(
              DisplayProjection.world(150),
              DisplayProjection.centredOn(longitude + 30, Math.min(90, latitude + 25)))) {
        Position at = projection.forward(longitude, latitude);
        Position back = projection.inverse(at.x(), at.y());
        assertThat(back.x()).isCloseTo(longitude, within(1e-7));
        assertThat(back.y()).isCloseTo(latitude, within(1e-7));
      }
    }
  }

  @Test
  void agreesWithProj() throws Exception {
    Position stereographic = DisplayProjection.centredOn(105, 35).forward(128, 48);
    double[] expected = proj("128 48", "+proj=stere", "+lon_0=105", "+lat_0=35", "+ellps=GRS80");
    assertThat(stereographic.x()).isCloseTo(expected[0], within(0.5));
    assertThat(stereographic.y()).isCloseTo(expected[1], within(0.5));
    Position world = DisplayProjection.world(150).forward(-120, -40);
    expected = proj("-120 -40", "+proj=eqearth", "+lon_0=150", "+R=6371008.8");
    assertThat(world.x()).isCloseTo(expected[0], within(0.01));
    assertThat(world.y()).isCloseTo(expected[1], within(0.01));
  }

  private static double[] proj(String place, String... definition) throws Exception {
    ProcessBuilder builder = new ProcessBuilder("cct", "-z", "0", "-t", "0");
    builder.command().addAll(List.of(definition));
    Process process = builder.start();
    try (var in = process.outputWriter(StandardCharsets.UTF_8)) {
      in.write(place + "\n");
    }
    String[] words =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
            .strip()
            .split("\\s+", -1);
    return new double[] {Double.parseDouble(words[0]), Double.parseDouble(words[1])};
  }

  @Test
  void aNetworkAcross180StaysInOnePiece() {
    DisplayProjection fiji =
        DisplayProjection.suiting(new double[] {178, -178, 179}, new double[] {-17, -17, -19});
    assertThat(fiji.isWorld()).isFalse();
    assertThat(fiji.forward(-178, -17).x() - fiji.forward(178, -17).x())
        .isCloseTo(425_900, within(500.0));
  }

  @Test
  void aPolarNetworkIsCentredOnThePole() {
    assertThat(DisplayProjection.suiting(new double[] {0, 110, -130}, new double[] {-70, -66, -78}))
        .isEqualTo(DisplayProjection.centredOn(0, -90));
  }

  @Test
  void aWideNetworkGetsTheWorldCutWhereItHasNoPoints() {
    double[] latitudes = {35, -35, 20, 50, -30};
    assertThat(DisplayProjection.suiting(new double[] {110, 150, -155, -120, -70}, latitudes))
        .isEqualTo(DisplayProjection.world(-150));
    assertThat(DisplayProjection.suiting(new double[] {-100, -60, 0, 60, 130}, latitudes))
        .isEqualTo(DisplayProjection.world(0));
    assertThat(DisplayProjection.suiting(new double[0], new double[0]))
        .isEqualTo(DisplayProjection.world(0));
  }

  @Test
  void northTurnsTowardsThePole() {
    DisplayProjection arctic = DisplayProjection.centredOn(0, 90);
    assertThat(Math.toDegrees(arctic.bearing(90, 70, 0))).isCloseTo(-90, within(1e-4));
  }

  @Test
  void theScaleBarIsTrueAlongAParallelOfTheWorld() {
    DisplayProjection world = DisplayProjection.world(0);
    Position at = world.forward(1, 60);
    // A degree of longitude at 60° is 55 800 m.
    assertThat(at.x() * world.groundScale(0, at.y())).isCloseTo(55_800, within(1.0));
  }
}
