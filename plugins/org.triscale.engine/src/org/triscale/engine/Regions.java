package org.triscale.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.triscale.engine.internal.solver.Adjustment;
import org.triscale.engine.internal.solver.Estimate;
import org.triscale.engine.internal.solver.Statistic;

/**
 * The test run on each region's points, and Chow's test of whether one transformation serves all
 * the regions.
 */
public final class Regions {
  private final ModelFamily family;
  private final Adjustment whole;
  private final List<Region> regions;

  /** One region's points, and either their result or the reason why they have none. */
  public static final class Region {
    private final int[] points;
    private final int controlCount;
    private final @Nullable TestResult result;
    private final @Nullable ScaleTestException refusal;

    private Region(
        int[] points,
        int controlCount,
        @Nullable TestResult result,
        @Nullable ScaleTestException refusal) {
      this.points = points;
      this.controlCount = controlCount;
      this.result = result;
      this.refusal = refusal;
    }

    /** Returns, for each point index of {@link #result()}, its index among all points. */
    public int[] points() {
      return points.clone();
    }

    /** Returns the number of control points in the region. */
    public int controlCount() {
      return controlCount;
    }

    /** Returns {@link #outcome()} for a test in space; empty in the plane. */
    public Optional<ScaleTest.Result> result() {
      return result instanceof ScaleTest.Result spatial ? Optional.of(spatial) : Optional.empty();
    }

    /** Returns what the test gives for these points alone, with the same options. */
    public Optional<TestResult> outcome() {
      return Optional.ofNullable(result);
    }

    /** Returns why there is no result, such as too few points. */
    public Optional<ScaleTestException> refusal() {
      return Optional.ofNullable(refusal);
    }
  }

  Regions(TestResult all, int[] regionOfPoint, int regionCount) {
    family = all.family;
    whole = all.adjustment;
    CommonPoints points = all.points();
    CommonPoints.requireLength("the regions of the points", regionOfPoint.length, points.size());
    List<Region> tested = new ArrayList<>();
    for (int[] members : members(regionOfPoint, regionCount)) {
      CommonPoints subset = points.subset(members);
      int controlCount = subset.count(Role.CONTROL);
      try {
        tested.add(new Region(members, controlCount, family.test(subset), null));
      } catch (ScaleTestException refusal) {
        tested.add(new Region(members, controlCount, null, refusal));
      }
    }
    regions = List.copyOf(tested);
  }

  /** Returns the regions, by their numbers. */
  public List<Region> regions() {
    return regions;
  }

  /**
   * Tests one set of a model's parameters for all regions against one set for each. Rejection means
   * that the regions differ. Points in no region, or in one without a result, take no part. All
   * regions use the whole network's scale axes, and in a robust run their own weights.
   *
   * @return empty with fewer than two regions that can be fitted
   */
  public Optional<FTest> chow(ModelKind model) {
    DMatrixRMaj constraint = family.constraints().get(family.indexOf(model));
    double[] factors = new double[whole.observations.points.size()];
    int parts = 0;
    int df = 0;
    double separate = 0;
    double corrections = 0;
    Adjustment roughest = null;
    boolean exact = true;
    for (Region region : regions) {
      Adjustment own =
          region.result == null ? null : whole.attempt(region.result.adjustment.observations);
      if (region.result == null || own == null) {
        continue;
      }
      Estimate estimate = own.solve(constraint);
      for (int point : own.observations.active) {
        factors[region.points[point]] = own.observations.factor(point);
      }
      parts++;
      df += own.degreesOfFreedom(estimate);
      separate += estimate.sum;
      corrections +=
          own.degreesOfFreedom(estimate)
              * region.result.robustWeights().map(RobustWeights::correction).orElse(1.0);
      exact &= own.rounding.explains(estimate);
      roughest =
          roughest == null || own.rounding.level() > roughest.rounding.level() ? own : roughest;
    }
    Adjustment pooled = parts < 2 ? null : whole.attempt(whole.observations.withFactors(factors));
    if (pooled == null || roughest == null) {
      return Optional.empty();
    }
    Estimate common = pooled.solve(constraint);
    Statistic test =
        Statistic.of(
            (parts - 1) * model.parameterCount(),
            df,
            Math.max(0, common.sum - separate),
            separate,
            corrections / df,
            family.alpha);
    return Optional.of(
        FTest.of(exact ? roughest.rounding.review(test, pooled.rounding.explains(common)) : test));
  }

  /** Returns {@link #chow(ModelKind)} for a model in space. */
  public Optional<FTest> chow(Model model) {
    return chow((ModelKind) model);
  }

  private static int[][] members(int[] regionOfPoint, int regionCount) {
    int[] counts = new int[regionCount];
    for (int region : regionOfPoint) {
      if (region >= 0) {
        counts[Objects.checkIndex(region, regionCount)]++;
      }
    }
    int[][] members = new int[regionCount][];
    for (int region = 0; region < regionCount; region++) {
      members[region] = new int[counts[region]];
    }
    for (int point = regionOfPoint.length - 1; point >= 0; point--) {
      int region = regionOfPoint[point];
      if (region >= 0) {
        members[region][--counts[region]] = point;
      }
    }
    return members;
  }
}
