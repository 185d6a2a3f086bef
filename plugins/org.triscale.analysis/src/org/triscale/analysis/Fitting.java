package org.triscale.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.analysis.pairing.PairedSide;
import org.triscale.analysis.plane.CommonPlane;
import org.triscale.analysis.plane.LetteredAxes;
import org.triscale.engine.CommonPoints;
import org.triscale.engine.Frame;
import org.triscale.engine.HeightFit;
import org.triscale.engine.HeightModel;
import org.triscale.engine.Model;
import org.triscale.engine.ModelKind;
import org.triscale.engine.PlaneModel;
import org.triscale.engine.PlaneTest;
import org.triscale.engine.Role;
import org.triscale.engine.ScaleTestException;
import org.triscale.engine.ScaleTestException.Reason;
import org.triscale.engine.TestResult;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;

/**
 * The engine's answer for paired points: in space or in the plane, with a test where the points
 * allow one and else without.
 *
 * @param paired the points, under the reading of any local frame that the fit settled
 * @param model the model in use: the one asked for, else the verdict, else one scale
 * @param plane null in space
 * @param heights null in space
 */
record Fitting(
    PairedPoints paired,
    TestResult result,
    ModelKind model,
    @Nullable CommonPlane plane,
    @Nullable HeightFit heights) {
  private static final Phrases WORDS = Phrases.of(Fitting.class);

  /** Fits the points, or throws an {@link InputException} that names the cause and the cure. */
  static Fitting of(PairedPoints paired, Setup setup) {
    ModelKind asked = setup.options().modelOfFamily();
    PointUses uses = new PointUses(paired, setup);
    if (!setup.options().plane()) {
      try {
        return inSpace(paired, setup.options(), uses, (Model) asked);
      } catch (ScaleTestException e) {
        throw Refusals.of(e, paired, setup, uses.roles(Use.HORIZONTAL));
      }
    }
    List<PairedPoints> readings = LetteredAxes.readings(paired);
    for (int tried = 0; ; tried++) {
      try {
        return inPlane(readings.get(tried), setup.options(), uses, (PlaneModel) asked);
      } catch (ScaleTestException e) {
        if (e.reason() != Reason.OPPOSITE_HANDEDNESS || tried + 1 == readings.size()) {
          throw PlaneRefusals.of(e, paired, setup, uses.roles(Use.HORIZONTAL));
        }
      }
    }
  }

  /** The number of control points whose heights count. */
  int heightCount() {
    if (heights != null) {
      return heights.controlCount();
    }
    CommonPoints points = result.points();
    return (int)
        IntStream.range(0, points.size())
            .filter(point -> points.role(point) == Role.CONTROL && points.hasHeight(point))
            .count();
  }

  private static Fitting inSpace(
      PairedPoints paired, Options options, PointUses uses, @Nullable Model asked) {
    if (options.find(Options.HEIGHT_MODEL) != null || uses.any(Use.VERTICAL)) {
      throw new InputException(
          WORDS.get(
              uses.any(Use.VERTICAL) ? "plane.needed.vertical" : "plane.needed.heights",
              PlaneAdvice.plane()));
    }
    CommonPoints points =
        uses.withRoles(weighted(spatialPoints(paired, options, uses), options), Use.HORIZONTAL);
    TestResult result;
    try {
      result = options.test().run(points);
    } catch (ScaleTestException e) {
      boolean tooFewHeights = PlaneAdvice.isForLackOfHeights(e);
      boolean tooThin =
          e.reason() == Reason.TOO_FEW_POINTS || e.reason() == Reason.SCALE_NOT_ESTIMABLE;
      if (asked == null ? !tooFewHeights : !(tooThin && asked.isSimilarity())) {
        throw e;
      }
      result = options.test().fitSimilarity(points);
    }
    return new Fitting(
        paired, result, asked == null ? result.verdict().orElse(Model.SINGLE) : asked, null, null);
  }

  private static CommonPoints spatialPoints(PairedPoints paired, Options options, PointUses uses) {
    paired
        .unsettledHeights()
        .ifPresent(
            missing -> {
              throw PlaneAdvice.missingHeights(missing, paired);
            });
    double[][] from = paired.placed(Side.SOURCE);
    double[][] to = paired.placed(Side.TARGET);
    BitSet heightless = paired.withoutHeight();
    heightless.or(uses.with(Use.HORIZONTAL));
    CommonPoints points =
        CommonPoints.of(from[0], from[1], from[2], to[0], to[1], to[2])
            .withFrames(frame(paired.source()), frame(paired.target()))
            .withoutHeights(heightless);
    // The sides stay apart, since the source's must be turned where the rotation is large.
    return usesFileSigmas(paired, options)
        ? points.withCovariances(paired.source().covariances(), paired.target().covariances())
        : points;
  }

  private static Fitting inPlane(
      PairedPoints paired, Options options, PointUses uses, @Nullable PlaneModel asked) {
    CommonPlane plane = CommonPlane.of(paired);
    CommonPoints all = weighted(plane.points(paired, usesFileSigmas(paired, options)), options);
    CommonPoints points = uses.withRoles(all, Use.HORIZONTAL);
    PlaneTest test = PlaneTest.atLevel(options.alpha()).withRobust(options.robust());
    TestResult result = testOrFit(test, points, asked);
    PlaneRefusals.requireBaseline(points, paired);

    CommonPoints levelled = uses.withRoles(all, Use.VERTICAL);
    HeightModel heightModel = options.find(Options.HEIGHT_MODEL);
    HeightFit heights;
    try {
      heights = heightModel == null ? test.heights(levelled) : test.heights(levelled, heightModel);
    } catch (ScaleTestException e) {
      if (heightModel == null || e.reason() == Reason.INVALID_COVARIANCE) {
        throw e;
      }
      throw PlaneRefusals.heights(heightModel, test.heights(levelled));
    }
    return new Fitting(
        paired,
        result,
        asked == null ? result.verdict().orElse(PlaneModel.SINGLE) : asked,
        plane,
        heights);
  }

  private static TestResult testOrFit(
      PlaneTest test, CommonPoints points, @Nullable PlaneModel asked) {
    int count = points.count(Role.CONTROL);
    if (count >= PlaneTest.MINIMUM_POINTS) {
      try {
        return test.run(points);
      } catch (ScaleTestException e) {
        if (asked == null
            || (e.reason() != Reason.POINTS_ON_A_LINE && e.reason() != Reason.TOO_FEW_POINTS)) {
          throw e;
        }
      }
    } else if (count == PlaneTest.MINIMUM_POINTS - 1 && asked == null) {
      // Refuses three points that are only two, or that lie on a line: they would seem a check.
      test.fit(points, PlaneModel.AFFINE);
    }
    return test.fit(points, asked == null ? PlaneModel.SINGLE : asked);
  }

  private static boolean usesFileSigmas(PairedPoints paired, Options options) {
    return options.sigma() == null && !options.equalWeights() && paired.covariances() != null;
  }

  private static CommonPoints weighted(CommonPoints points, Options options) {
    Options.Sigma sigma = options.sigma();
    return sigma == null ? points : points.withSigmas(sigma.horizontal(), sigma.vertical());
  }

  private static Frame frame(PairedSide side) {
    return side.crs().kind() == Crs.Kind.CARTESIAN ? Frame.CARTESIAN : Frame.GEOCENTRIC;
  }
}
