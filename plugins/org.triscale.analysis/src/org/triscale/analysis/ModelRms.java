package org.triscale.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.triscale.engine.CommonPoints;
import org.triscale.engine.Fit;
import org.triscale.engine.ModelKind;
import org.triscale.engine.Role;
import org.triscale.engine.Vector3;

/** One model's unweighted RMS at the control points and at the check points, by direction. */
public record ModelRms(ModelKind model, Rms control, Rms check) {
  private static final int BLOCK = 1 << 16;

  /** Metres; NaN where no point counts in that direction. */
  public record Rms(double horizontal, double vertical) {}

  /** The accuracy of the model in use. */
  public static ModelRms of(Analysis analysis) {
    return of(analysis, List.of(analysis.model())).get(0);
  }

  /** The accuracy of several models, from one pass over the points. */
  public static List<ModelRms> of(Analysis analysis, List<ModelKind> models) {
    Fit[] fits = models.stream().map(analysis.result()::fit).toArray(Fit[]::new);
    int size = analysis.paired().size();
    // Fixed blocks, added in order, give the same sums on any number of cores.
    List<Squares[]> blocks =
        IntStream.rangeClosed(0, size / BLOCK)
            .parallel()
            .mapToObj(
                block -> sums(analysis, fits, block * BLOCK, Math.min(size, (block + 1) * BLOCK)))
            .toList();
    // A fit without redundancy passes through its points, which says nothing of their accuracy.
    boolean exactHeights =
        analysis.heights().filter(fit -> fit.degreesOfFreedom() == 0).isPresent();
    List<ModelRms> all = new ArrayList<>();
    for (int m = 0; m < fits.length; m++) {
      Squares horizontal = new Squares();
      Squares vertical = new Squares();
      for (Squares[] block : blocks) {
        horizontal.add(block[2 * m]);
        vertical.add(block[2 * m + 1]);
      }
      all.add(
          new ModelRms(
              models.get(m),
              new Rms(
                  fits[m].degreesOfFreedom() > 0 ? horizontal.rms(Role.CONTROL) : Double.NaN,
                  exactHeights ? Double.NaN : vertical.rms(Role.CONTROL)),
              new Rms(horizontal.rms(Role.CHECK), vertical.rms(Role.CHECK))));
    }
    return all;
  }

  /** The horizontal and the vertical sums of each fit in turn, over a range of points. */
  private static Squares[] sums(Analysis analysis, Fit[] fits, int from, int to) {
    CommonPoints points = analysis.result().points();
    boolean heightsApart = analysis.heights().isPresent();
    Squares[] sums = new Squares[2 * fits.length];
    Arrays.setAll(sums, i -> new Squares());
    for (int point = from; point < to; point++) {
      Vector3 upward = points.eastNorthUp(point).row(2);
      Role role = analysis.role(point);
      Role heightRole = analysis.heightRole(point);
      double height = heightsApart ? analysis.residualEnu(point).z() : Double.NaN;
      for (int m = 0; m < fits.length; m++) {
        Vector3 residual = fits[m].residual(point);
        double up = upward.dot(residual);
        sums[2 * m].add(role, Math.max(0, residual.dot(residual) - up * up));
        sums[2 * m + 1].add(heightRole, heightsApart ? height * height : up * up);
      }
    }
    return sums;
  }

  /** Sums of squares by the points' roles. */
  private static final class Squares {
    private final double[] sums = new double[Role.values().length];
    private final int[] counts = new int[sums.length];

    @SuppressWarnings("EnumOrdinal") // A map would box a million sums.
    void add(Role role, double square) {
      if (!Double.isNaN(square)) {
        sums[role.ordinal()] += square;
        counts[role.ordinal()]++;
      }
    }

    void add(Squares other) {
      for (int i = 0; i < sums.length; i++) {
        sums[i] += other.sums[i];
        counts[i] += other.counts[i];
      }
    }

    @SuppressWarnings("EnumOrdinal")
    double rms(Role role) {
      return Math.sqrt(sums[role.ordinal()] / counts[role.ordinal()]);
    }
  }
}
