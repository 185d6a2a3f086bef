package org.triscale.engine.distortion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.triscale.engine.internal.math.Matrices;
import org.triscale.engine.internal.math.Sample;

/**
 * The correlation of an ordinary fit's residuals against the distance between the points.
 *
 * <p>A fit takes up the broadest part of the distortion, so its residuals are less correlated than
 * the errors are, and negatively at long distances. The fitted curve allows for that: it is what
 * the estimated errors would leave in the residuals of these very points.
 *
 * @param classes the classes of distance that hold any pairs, nearest first
 */
public record Correlogram(List<DistanceClass> classes) {
  /** A larger network is shown by a sample of this many points. */
  private static final int SAMPLE = 400;

  private static final int MOST_CLASSES = 14;

  /** The few pairs beyond this share of the diameter say nothing. */
  private static final double LONGEST = 0.7;

  /**
   * The pairs of points that lie about equally far apart.
   *
   * @param distance their mean, in metres
   * @param found the mean product of their residuals, divided by their mean square
   * @param fitted the same as the estimated errors predict it
   */
  public record DistanceClass(double distance, int pairs, double found, double fitted) {}

  /** Copies the list. */
  public Correlogram {
    classes = List.copyOf(classes);
  }

  static Correlogram of(Stations stations, Round<?> round, Component wanted) {
    List<Grouping> sample = Grouping.of(stations, Sample.of(round.control, SAMPLE), SAMPLE);
    Equations equations =
        Equations.of(List.of(sample.get(0).sites, sample.get(1).sites), round.design());
    int size = equations.parameters;
    // The residuals are (I - A·AᵀP)·e, as A is orthonormal. With C the errors' covariance and
    // G = C·P·A, theirs is C - A·Gᵀ - G·Aᵀ + A·(AᵀP·G)·Aᵀ.
    double[][] middle = new double[size][size];
    double[][][][] spread = new double[2][][][];
    double[][][] errors = new double[2][][];
    for (Component component : Component.values()) {
      int b = component.ordinal();
      ComponentEquations block = equations.blocks.get(b);
      errors[b] = symmetric(round.errors(component).among(block.sites()));
      spread[b] = new double[component.axes][][];
      for (int axis = 0; axis < component.axes; axis++) {
        double[][] weighted = weighted(block, axis, size);
        spread[b][axis] = Matrices.timesTransposed(weighted, errors[b]);
        Matrices.addTo(middle, 1, Matrices.timesTransposed(weighted, spread[b][axis]));
      }
    }
    int b = wanted.ordinal();
    ComponentEquations block = equations.blocks.get(b);
    Tally tally = new Tally(block.sites());
    for (int axis = 0; axis < wanted.axes && block.rows() > 0; axis++) {
      double[][] columns = block.columns()[axis];
      double[][] a = Matrices.transpose(Arrays.copyOf(columns, size));
      double[][] g = Matrices.transpose(spread[b][axis]);
      Matrices.addTo(g, -0.5, Matrices.timesTransposed(a, middle));
      double[] residuals = columns[size];
      double[] variances = new double[a.length];
      for (int i = 0; i < a.length; i++) {
        variances[i] = errors[b][i][i] - 2 * Matrices.dot(a[i], g[i]);
        for (int j = 0; j < i; j++) {
          double expected = errors[b][i][j] - Matrices.dot(a[i], g[j]) - Matrices.dot(g[i], a[j]);
          Sums sums = tally.at(i, j);
          sums.products += residuals[i] * residuals[j];
          sums.squares += (residuals[i] * residuals[i] + residuals[j] * residuals[j]) / 2;
          sums.covariances += expected;
          sums.variances += (variances[i] + variances[j]) / 2;
        }
      }
    }
    return new Correlogram(tally.classes());
  }

  private static double[][] weighted(ComponentEquations block, int axis, int size) {
    double[][] weighted = new double[size][block.sites().size()];
    for (int k = 0; k < size; k++) {
      for (int i = 0; i < weighted[k].length; i++) {
        weighted[k][i] = block.columns()[axis][k][i] / block.sites().noise(i, i);
      }
    }
    return weighted;
  }

  private static double[][] symmetric(double[][] lower) {
    double[][] full = new double[lower.length][lower.length];
    for (int i = 0; i < lower.length; i++) {
      for (int j = 0; j <= i; j++) {
        full[i][j] = lower[i][j];
        full[j][i] = lower[i][j];
      }
    }
    return full;
  }

  /** The sums over one class of distance. */
  private static final class Sums {
    int terms;
    double distances;
    double products;
    double squares;
    double covariances;
    double variances;
  }

  /** The classes of distance. The last takes the pairs that lie too far apart to be shown. */
  private static final class Tally {
    private final Sites sites;
    private final double width;
    private final List<Sums> classes = new ArrayList<>();

    Tally(Sites sites) {
      this.sites = sites;
      int count = Math.max(3, Math.min(MOST_CLASSES, sites.size() / 3));
      width = LONGEST * sites.diameter() / count;
      for (int k = 0; k <= count; k++) {
        classes.add(new Sums());
      }
    }

    /** Counts a pair of sites, and returns the sums of its class. */
    Sums at(int i, int j) {
      double distance = sites.distances()[i][j];
      Sums sums = classes.get((int) Math.min(classes.size() - 1, distance / width));
      sums.terms++;
      sums.distances += distance;
      return sums;
    }

    List<DistanceClass> classes() {
      List<DistanceClass> shown = new ArrayList<>();
      for (Sums sums : classes.subList(0, classes.size() - 1)) {
        if (sums.squares > 0 && sums.variances > 0) {
          shown.add(
              new DistanceClass(
                  sums.distances / sums.terms,
                  sums.terms / sites.component.axes,
                  sums.products / sums.squares,
                  sums.covariances / sums.variances));
        }
      }
      return shown;
    }
  }
}
