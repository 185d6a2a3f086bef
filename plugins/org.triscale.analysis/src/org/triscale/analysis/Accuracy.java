package org.triscale.analysis;

import java.util.ArrayList;
import java.util.List;
import org.triscale.engine.CommonPoints;
import org.triscale.engine.Fit;
import org.triscale.engine.ModelKind;
import org.triscale.engine.Role;
import org.triscale.engine.Vector3;

/** One model's unweighted RMS at the control points and at the check points, by direction. */
public record Accuracy(ModelKind model, Rms control, Rms check) {
  /** Metres; NaN where no point counts in that direction. */
  public record Rms(double horizontal, double vertical) {}

  /** The accuracy of the model in use. */
  public static Accuracy of(Analysis analysis) {
    return of(analysis, List.of(analysis.model())).get(0);
  }

  /** The accuracy of several models, from one pass over the points. */
  public static List<Accuracy> of(Analysis analysis, List<ModelKind> models) {
    CommonPoints points = analysis.result().points();
    Fit[] fits = models.stream().map(analysis.result()::fit).toArray(Fit[]::new);
    boolean heightsApart = analysis.heights().isPresent();
    Squares[] horizontal = new Squares[fits.length];
    Squares[] vertical = new Squares[fits.length];
    for (int m = 0; m < fits.length; m++) {
      horizontal[m] = new Squares();
      vertical[m] = new Squares();
    }
    for (int point = 0; point < points.size(); point++) {
      Vector3 upward = points.eastNorthUp(point).row(2);
      Role role = analysis.role(point);
      Role heightRole = analysis.heightRole(point);
      double height = heightsApart ? analysis.residualEnu(point).z() : Double.NaN;
      for (int m = 0; m < fits.length; m++) {
        Vector3 residual = fits[m].residual(point);
        double up = upward.dot(residual);
        horizontal[m].add(role, Math.max(0, residual.dot(residual) - up * up));
        vertical[m].add(heightRole, heightsApart ? height * height : up * up);
      }
    }
    List<Accuracy> all = new ArrayList<>();
    for (int m = 0; m < fits.length; m++) {
      all.add(
          new Accuracy(
              models.get(m),
              new Rms(horizontal[m].rms(Role.CONTROL), vertical[m].rms(Role.CONTROL)),
              new Rms(horizontal[m].rms(Role.CHECK), vertical[m].rms(Role.CHECK))));
    }
    return all;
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

    @SuppressWarnings("EnumOrdinal")
    double rms(Role role) {
      return Math.sqrt(sums[role.ordinal()] / counts[role.ordinal()]);
    }
  }
}
