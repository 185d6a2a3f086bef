import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.triscale.engine.CommonPoints;
import org.triscale.engine.FTest;
import org.triscale.engine.HeightModel;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Model;
import org.triscale.engine.PlaneModel;
import org.triscale.engine.PlaneTest;
import org.triscale.engine.ScaleTest;
import org.triscale.engine.Vector3;

/**
 * Prints the simulated figures of docs/plane.md as Markdown: {@code releng/java
 * releng/simulation/PlaneTable.java}. Every site is made up, and every run prints the same.
 */
public final class PlaneTable {
  private static final int TRIALS = 10_000;
  private static final int[] COUNTS = {4, 6, 10, 25, 100};
  private static final double NOISE = 0.004;
  private static final double TURN = Math.toRadians(35);
  private static final PlaneTest TEST = PlaneTest.atLevel(0.1);

  /** One trial with so many points; true if the event happened. */
  private interface Trial {
    boolean happens(Random random, int count);
  }

  private PlaneTable() {}

  /** Prints how often each test rejects a model that is true. */
  public static void main(String[] args) {
    System.out.println("| test, in % | 4 points | 6 | 10 | 25 | 100 |");
    System.out.println("|---|---|---|---|---|---|");
    for (PlaneModel truth : List.of(PlaneModel.ZERO, PlaneModel.SINGLE, PlaneModel.TWO)) {
      row(
          "`" + truth.id() + "`",
          4,
          (random, count) ->
              TEST.run(site(random, count, truth, HeightModel.NONE)).tests().get(truth).rejected());
    }
    row(
        "`single`, with `--robust`",
        4,
        (random, count) ->
            TEST.withRobust(true)
                .run(site(random, count, PlaneModel.SINGLE, HeightModel.NONE))
                .tests()
                .get(PlaneModel.SINGLE)
                .rejected());
    int[] fewest = {3, 5, 8};
    for (HeightModel truth : List.of(HeightModel.NONE, HeightModel.CONSTANT, HeightModel.PLANE)) {
      row(
          "heights, `" + truth.id() + "`",
          fewest[truth.ordinal()],
          (random, count) -> {
            FTest test =
                TEST.heights(site(random, count, PlaneModel.ZERO, truth)).tests().get(truth);
            return test != null && test.rejected();
          });
    }
    row(
        "`single` in space, half the heights ignored",
        6,
        (random, count) ->
            ScaleTest.atLevel(0.1).run(halfLevelled(random, count)).test(Model.SINGLE).rejected());
    row(
        "false `outlier` warning",
        6,
        (random, count) ->
            !TEST.run(site(random, count, PlaneModel.SINGLE, HeightModel.NONE))
                .diagnostics()
                .outliers()
                .isEmpty());
    row(
        "false `height-outlier` warning",
        4,
        (random, count) ->
            !TEST.heights(site(random, count, PlaneModel.ZERO, HeightModel.CONSTANT))
                .outliers()
                .isEmpty());
  }

  private static void row(String name, int fewest, Trial trial) {
    StringBuilder line = new StringBuilder("| " + name + " |");
    for (int count : COUNTS) {
      line.append(
              count < fewest
                  ? " "
                  : " " + share(count, random -> trial.happens(random, count)) + " ")
          .append('|');
    }
    System.out.println(line);
  }

  private static String share(int seed, Predicate<Random> event) {
    Random random = new Random(seed);
    long hits = IntStream.range(0, TRIALS).filter(trial -> event.test(random)).count();
    return String.format(Locale.ROOT, "%.1f", 100.0 * hits / TRIALS);
  }

  /** A site 8 km across, turned by 35°. */
  private static CommonPoints site(
      Random random, int count, PlaneModel model, HeightModel heights) {
    double east = model == PlaneModel.ZERO ? 1 : 1 + 30e-6;
    double north = model == PlaneModel.TWO ? 1 + 10e-6 : east;
    double cos = Math.cos(TURN);
    double sin = Math.sin(TURN);
    double slope = heights == HeightModel.PLANE ? 3e-5 : 0;
    Matrix3 matrix =
        new Matrix3(cos * east, sin * north, 0, -sin * east, cos * north, 0, slope, -slope, 1);
    Vector3 shift = new Vector3(478_000, 3_452_000, heights == HeightModel.NONE ? 0 : 14.2);
    List<Vector3> source = new ArrayList<>();
    List<Vector3> target = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      source.add(
          new Vector3(
              8000 * random.nextDouble(), 8000 * random.nextDouble(), 50 * random.nextDouble()));
      target.add(matrix.times(source.get(i)).plus(shift).plus(noise(random)));
    }
    return CommonPoints.of(source, target);
  }

  /** A network 400 km across with one true scale, whose later points have no height. */
  private static CommonPoints halfLevelled(Random random, int count) {
    List<Vector3> source = new ArrayList<>();
    List<Vector3> target = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double longitude = 1.95 + 0.07 * random.nextDouble();
      double latitude = 0.55 + 0.06 * random.nextDouble();
      Vector3 up =
          new Vector3(
              Math.cos(latitude) * Math.cos(longitude),
              Math.cos(latitude) * Math.sin(longitude),
              Math.sin(latitude));
      source.add(up.times(6_372_000 + 900 * random.nextDouble()));
      target.add(
          source.get(i).times(1 + 3e-6).plus(new Vector3(16, -154, -82)).plus(noise(random)));
    }
    BitSet without = new BitSet();
    without.set(count / 2, count);
    return CommonPoints.of(source, target).withoutHeights(without);
  }

  private static Vector3 noise(Random random) {
    return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
        .times(NOISE);
  }
}
