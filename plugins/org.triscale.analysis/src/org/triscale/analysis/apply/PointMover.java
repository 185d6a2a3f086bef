package org.triscale.analysis.apply;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.result.Operation;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Vector3;
import org.triscale.formats.FeatureWriter;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.Schema;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.Layer;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrases;

/** Transforms the parts of a point file and writes them. */
final class PointMover implements Consumer<Layer> {
  private static final Phrases WORDS = Phrases.of(PointMover.class);

  private final Operation operation;
  private final FeatureWriter out;
  private final Tally tally;
  private boolean begun;

  PointMover(Operation operation, FeatureWriter out, Tally tally) {
    this.operation = operation;
    this.out = out;
    this.tally = tally;
  }

  @Override
  public void accept(Layer layer) {
    if (!(layer instanceof PointLayer part)) {
      throw new InputException(WORDS.get("apply.mixed", layer.file()));
    }
    Crs crs = operation.to().crs();
    List<String> deviations =
        crs.isSpatial() ? List.of("sd_x", "sd_y", "sd_z") : List.of("sd_east", "sd_north", "sd_up");
    OutputColumns columns =
        new OutputColumns(
            part, List.of(Field.id(OutputColumns.NAME)), part.attributes(), deviations);
    if (!begun) {
      out.beginLayer(columns.schema(Schema.Shape.POINT, crs, true));
      begun = true;
    }
    CoordinateSet set = part.coordinates();
    if (set.options().missingHeights() == ReadOptions.MissingHeights.ZERO && lacksHeights(set)) {
      tally.note(List.of(new Notice("heights-assumed", WORDS.get("apply.zeroHeights"))));
    }
    double[][] input = set.geocentric();
    double[] covariances = set.covariances();
    double[][] output = {input[0].clone(), input[1].clone(), input[2].clone()};
    operation.finish(output, part::id);
    for (int row = 0; row < part.size(); row++) {
      String name = part.id(row);
      Vector3 place = Operation.at(input, row);
      if (!set.hasPosition(row) || !set.hasHeight(row)) {
        tally.skipped(name);
      } else if (!Double.isFinite(Operation.at(output, row).norm())) {
        throw new InputException(
            WORDS.get("apply.misplaced", part.file(), name, crs.label()), part.line(row));
      } else {
        double distance = tally.distance(operation.onSourceSide(place));
        double[] sd = operation.deviations(place, covariance(covariances, row)).toArray();
        out.point(
            output[0][row],
            output[1][row],
            output[2][row],
            columns.values(row, name, sd, distance > 0));
        tally.written(name, distance);
      }
    }
  }

  /** Under the policy of zeros, a height of exactly 0 is taken for a missing one. */
  private static boolean lacksHeights(CoordinateSet set) {
    return Arrays.stream(set.height()).anyMatch(height -> height == 0);
  }

  private static @Nullable Matrix3 covariance(double @Nullable [] all, int row) {
    if (all == null) {
      return null;
    }
    int k = 6 * row;
    Matrix3 own =
        Matrix3.symmetric(all[k], all[k + 1], all[k + 2], all[k + 3], all[k + 4], all[k + 5]);
    return Double.isNaN(own.trace()) ? null : own;
  }
}
