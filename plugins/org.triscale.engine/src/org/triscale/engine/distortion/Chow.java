package org.triscale.engine.distortion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.triscale.engine.internal.math.Matrices;

/**
 * Chow's test under estimated errors: one set of a model's parameters for all regions, against one
 * set for each. The errors are estimated anew with a set for each region, or else a real step
 * between two regions would pass for distortion.
 */
final class Chow {
  /** The time grows with the cube of the number of regions. */
  static final int MAX_REGIONS = 16;

  private static final int FEWEST_SITES = 20;

  private Chow() {}

  /** Takes each region's control points, in rising order. */
  static Optional<AdjustedTest> test(Problem<?> problem, Design design, List<int[]> regions) {
    if (regions.size() < 2 || regions.size() > MAX_REGIONS) {
      return Optional.empty();
    }
    int limit = Math.max(FEWEST_SITES, Neighbourhoods.WHOLE / regions.size());
    List<List<Grouping>> groupings = new ArrayList<>();
    for (int[] points : regions) {
      groupings.add(Grouping.of(problem.stations(), points, limit));
    }
    int size = design.size() * regions.size();
    try {
      Equations equations =
          new Equations(
              List.of(
                  block(groupings, Component.HORIZONTAL, design),
                  block(groupings, Component.VERTICAL, design)));
      List<Covariance> errors = new ErrorEstimate(equations, problem).errors();
      double[][] differences = Arrays.copyOfRange(Matrices.identity(size), design.size(), size);
      return Optional.of(
          new KenwardRoger(equations, errors, new double[size]).test(differences, problem.alpha()));
    } catch (Unsolvable noAnswer) {
      return Optional.empty();
    }
  }

  /** The parameters are those of the first region, then each other region's less those. */
  private static ComponentEquations block(
      List<List<Grouping>> groupings, Component component, Design design) {
    List<Site> all = new ArrayList<>();
    int[] ends = new int[groupings.size()];
    Grouping first = groupings.get(0).get(component.ordinal());
    for (int region = 0; region < ends.length; region++) {
      Grouping own = groupings.get(region).get(component.ordinal());
      for (Site site : own.sites.list) {
        all.add(new Site(site.source(), site.target(), site.variance() * own.unit / first.unit));
      }
      ends[region] = all.size();
    }
    ComponentEquations common =
        ComponentEquations.of(new Sites(component, first.sites.frame, all, null), design);
    int size = design.size();
    double[][][] columns = new double[component.axes][size * ends.length + 1][all.size()];
    for (int axis = 0; axis < columns.length; axis++) {
      double[][] shared = common.columns()[axis];
      System.arraycopy(shared, 0, columns[axis], 0, size);
      columns[axis][size * ends.length] = shared[size];
      for (int k = size; k < size * ends.length; k++) {
        int from = ends[k / size - 1];
        System.arraycopy(shared[k % size], from, columns[axis][k], from, ends[k / size] - from);
      }
    }
    return new ComponentEquations(common.sites(), columns);
  }
}
