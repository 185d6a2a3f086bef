package org.triscale.analysis.position;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triscale.engine.Vector3;
import org.triscale.formats.Layers;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;

/**
 * Made-up networks in which a point's name is its number on both sides, which the search ignores.
 */
class PositionMatchTest {
  private static final UnaryOperator<Vector3> DATUM =
      p -> p.times(1 + 8e-6).plus(new Vector3(370 + 9e-6 * p.y(), -110 - 9e-6 * p.x(), 430));

  @TempDir Path folder;
  private final Random random = new Random(5);
  private PointLayer source;
  private PointLayer target;

  private List<Vector3> scatter(int count, double degrees) {
    List<Vector3> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      points.add(
          place(
              degrees * random.nextDouble(),
              degrees * random.nextDouble() / 2,
              300 * random.nextDouble()));
    }
    return points;
  }

  private static Vector3 place(double east, double north, double height) {
    double[] xyz = Crs.WGS84.toGeocentric(10 + east, 20 + north, height);
    return new Vector3(xyz[0], xyz[1], xyz[2]);
  }

  private List<Vector3> site(int count) {
    List<Vector3> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      points.add(
          new Vector3(
              900 * random.nextDouble(), 600 * random.nextDouble(), 20 * random.nextDouble()));
    }
    return points;
  }

  /** The points from one index to another, moved, with 1 cm of noise and in random order. */
  private PointLayer layer(
      List<Vector3> points, int from, int to, UnaryOperator<Vector3> move, Crs crs)
      throws IOException {
    List<String> lines = new ArrayList<>();
    for (int i = from; i < to; i++) {
      Vector3 noise =
          new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
      Vector3 p = move.apply(points.get(i).plus(noise.times(0.01)));
      lines.add(String.format(Locale.ROOT, "P%d,%.4f,%.4f,%.4f", i, p.x(), p.y(), p.z()));
    }
    Collections.shuffle(lines, random);
    lines.add(0, "id,x,y,z");
    Path file = Files.write(Files.createTempFile(folder, "side", ".csv"), lines);
    return Layers.readPoints(file, ReadOptions.NONE.withCrs(crs), Side.SOURCE);
  }

  private PositionMatch match(String... byHand) {
    List<Link> known = new ArrayList<>();
    for (String name : byHand) {
      known.add(new Link(source.names().find(name), target.names().find(name), 0));
    }
    PositionMatch match =
        PositionMatch.find(
            Candidates.all(source.coordinates()), Candidates.all(target.coordinates()), known);
    assertThat(match.pairs())
        .allMatch(link -> source.id(link.source()).equals(target.id(link.target())));
    return match;
  }

  @ParameterizedTest
  @CsvSource({
    "4, 4, 4, 0.3",
    "18, 14, 14, 0.5",
    "40, 25, 25, 0.005",
    "60, 35, 35, 8",
    "400, 400, 12, 2",
    "400, 12, 400, 2",
    "300, 250, 250, 120",
    "3000, 2500, 2500, 1"
  })
  void findsEveryCommonPointAndNoOther(int count, int inSource, int inTarget, double degrees)
      throws IOException {
    List<Vector3> points = scatter(count, degrees);
    source = layer(points, 0, inSource, p -> p, Crs.GEOCENTRIC);
    target = layer(points, count - inTarget, count, DATUM, Crs.GEOCENTRIC);

    assertThat(match().pairs()).hasSize(inSource + inTarget - count);
  }

  @Test
  void unrelatedPointsAreNeverPaired() throws IOException {
    for (int trial = 0; trial < 30; trial++) {
      source = layer(scatter(25, 0.02), 0, 25, p -> p, Crs.GEOCENTRIC);
      target = layer(scatter(25, 0.02), 0, 25, DATUM, Crs.GEOCENTRIC);
      assertThat(match().outcome()).isEqualTo(PositionMatch.Outcome.NONE);
    }
  }

  @Test
  void twinMarksAreLeftInDoubtButEccentricOnesAreNot() throws IOException {
    List<Vector3> points = scatter(20, 0.5);
    points.add(points.get(3).plus(new Vector3(0.04, 0, 0)));
    points.add(points.get(4).plus(new Vector3(3, 0, 0)));
    source = layer(points, 0, 20, p -> p, Crs.GEOCENTRIC);
    target = layer(points, 0, 22, DATUM, Crs.GEOCENTRIC);

    PositionMatch match = match();
    assertThat(match.pairs()).hasSize(19);
    assertThat(match.crowded()).extracting(link -> source.id(link.source())).containsExactly("P3");
  }

  @Test
  void aRegularGridNeedsOnePairByHand() throws IOException {
    List<Vector3> points = new ArrayList<>();
    for (int i = 0; i < 64; i++) {
      points.add(place(0.001 * (i % 8), 0.001 * Math.floorDiv(i, 8), 50));
    }
    source = layer(points, 0, 48, p -> p, Crs.GEOCENTRIC);
    target = layer(points, 16, 64, DATUM, Crs.GEOCENTRIC);

    assertThat(match().outcome()).isEqualTo(PositionMatch.Outcome.AMBIGUOUS);
    assertThat(match("P20").pairs()).hasSize(31);
  }

  private static UnaryOperator<Vector3> turn(double scale, double tilt) {
    return p -> {
      Vector3 q = new Vector3(0.6 * p.x() - 0.8 * p.y() + 5000, 0.8 * p.x() + 0.6 * p.y(), p.z());
      double cos = Math.cos(tilt);
      double sin = Math.sin(tilt);
      return new Vector3(q.x(), cos * q.y() - sin * q.z(), sin * q.y() + cos * q.z()).times(scale);
    };
  }

  @Test
  void localFramesArePairedFromTheirShapeOrFromPairsByHand() throws IOException {
    List<Vector3> points = site(30);
    source = layer(points, 0, 26, p -> p, Crs.CARTESIAN);
    target = layer(points, 3, 30, turn(1, 0), Crs.CARTESIAN);
    assertThat(match().pairs()).hasSize(23);

    target = layer(points, 3, 30, turn(2.7, 0), Crs.CARTESIAN);
    assertThat(match().outcome()).isEqualTo(PositionMatch.Outcome.NONE);
    assertThat(match("P5", "P9").pairs()).hasSize(21);

    target = layer(points, 3, 30, turn(1, 0.7), Crs.CARTESIAN);
    assertThat(match("P5", "P9", "P12").pairs()).hasSize(20);
  }

  @Test
  void aLocalFrameIsPairedWithPointsOnTheEarth() throws IOException {
    List<Vector3> points = site(20);
    source = layer(points, 0, 20, turn(1, 0), Crs.CARTESIAN);
    target =
        layer(points, 0, 20, p -> place(p.x() / 104_647, p.y() / 110_704, p.z()), Crs.GEOCENTRIC);

    assertThat(match("P5", "P9").pairs()).hasSize(18);
  }
}
