package org.triscale.analysis.apply;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.result.ControlArea;
import org.triscale.analysis.result.Operation;
import org.triscale.analysis.result.Solution;
import org.triscale.formats.Layers;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.Layer;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.support.InputException;

/**
 * Reads the first part of an input under options that {@link InputPlan} is considering, once for
 * each, and tells whether a reading puts the points near the control area.
 */
final class TrialReader {
  private static final int POINTS_TRIED = 101;

  private final Solution solution;
  private final Path file;
  private final Side side;
  private final Map<ReadOptions, Optional<Layer>> heads = new HashMap<>();

  TrialReader(Solution solution, Path file, Side side) {
    this.solution = solution;
    this.file = file;
    this.side = side;
  }

  /** Returns the readings that the options leave open; none for shapes or an unreadable file. */
  List<CoordinateSet> readings(ReadOptions given) {
    if (!(head(isTwoSided(given) ? forSecondSet(given) : given) instanceof PointLayer points)) {
      return List.of();
    }
    return points.sets().get(side == Side.TARGET ? points.sets().size() - 1 : 0).readings();
  }

  boolean isTwoSided(ReadOptions given) {
    return side == Side.TARGET && head(given) instanceof PointLayer points && points.isTwoSided();
  }

  ReadOptions forSecondSet(ReadOptions given) {
    return given.withCrs(solution.crs(Side.SOURCE)).withSecond(given);
  }

  /** Tells whether most points lie no further outside the control area than its own radius. */
  boolean isNear(CoordinateSet set) {
    return isNear(set, side);
  }

  boolean isNear(CoordinateSet set, Side from) {
    int count = Math.min(POINTS_TRIED, set.size());
    double[][] points =
        set.roughlyGeocentric(
            IntStream.range(0, count).map(i -> i * (set.size() / count)).toArray());
    Operation operation = solution.operation(from);
    ControlArea area = solution.control().area();
    long near =
        IntStream.range(0, count)
            .mapToObj(i -> operation.onSourceSide(Operation.at(points, i)))
            .filter(place -> area.distance(place) <= area.radius())
            .count();
    return 2 * near > count;
  }

  /** A refusal here only rules a guess out; the reading that is chosen gives its own. */
  @Nullable Layer head(ReadOptions guess) {
    return heads.computeIfAbsent(guess, this::readHead).orElse(null);
  }

  private Optional<Layer> readHead(ReadOptions guess) {
    try {
      return Optional.of(Layers.head(file, guess, side));
    } catch (InputException e) {
      return Optional.empty();
    }
  }
}
