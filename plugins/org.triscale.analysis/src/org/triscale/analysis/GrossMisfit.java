package org.triscale.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.triscale.analysis.misfit.Misfit;
import org.triscale.analysis.misfit.SideSample;
import org.triscale.analysis.misfit.UsualCauses;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.analysis.pairing.PairedSide;
import org.triscale.engine.Diagnostics;
import org.triscale.engine.Fit;
import org.triscale.engine.HeightFit;
import org.triscale.engine.Model;
import org.triscale.engine.PlaneModel;
import org.triscale.engine.RobustWeights;
import org.triscale.engine.Role;
import org.triscale.engine.ScaleTest;
import org.triscale.engine.TestResult;
import org.triscale.engine.Vector3;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/**
 * A disagreement between the sides that is a slip and not a survey's error, so that the verdict
 * means nothing. It is one that no survey has, or one that a usual cause explains.
 *
 * @param finding what is wrong, as a clause for the verdict
 * @param advice the cause and its cure, or else where to look
 * @param ofOutliers whether a few points are to blame
 */
public record GrossMisfit(Phrase finding, Phrase advice, boolean ofOutliers) {
  /** The code of the warning. */
  public static final String CODE = "gross-misfit";

  private static final Phrases WORDS = Phrases.of(GrossMisfit.class);
  private static final int SAMPLE = 200;

  /** Metres. A slip that leaves less than this does no harm, and is not looked for. */
  private static final double HARMLESS = 0.05;

  /** Residuals within this many of the user's own sigmas are what the user expects. */
  private static final double SIGMAS = 3;

  /** No two datums differ by this scale, even with a grid raised to a site's height of 5,000 m. */
  private static final double LARGEST_SCALE = 1e-3;

  /** Metres. Old control may be off by this much, whatever scale that makes on a short line. */
  private static final double LARGEST_ERROR = 1;

  /** The warning, which comes before all others. */
  public Notice warning() {
    return new Notice(CODE, WORDS.get("warning.gross-misfit", finding, advice));
  }

  static Optional<GrossMisfit> of(Fitting fitting) {
    Search search = new Search(fitting.paired(), fitting.result());
    HeightFit heights = fitting.heights();
    return search.find().or(() -> heights == null ? Optional.empty() : search.find(heights));
  }

  /** A turn that defeats the linear model. A flat site hides it in the scale, with no residual. */
  static Optional<GrossMisfit> ofTurn(TestResult result) {
    return result
        .diagnostics()
        .largeRotation()
        .filter(Warnings::defeatsLinearModel)
        .map(turn -> Numbers.significant(Math.toDegrees(turn.angle()), 3))
        .map(
            degrees ->
                new GrossMisfit(
                    WORDS.get("verdict.turned", degrees),
                    WORDS.get("gross.turned", Cures.exactRotation()),
                    false));
  }

  /** The usual slip, if any, behind points that the engine refuses as mirrored or unfit. */
  static Optional<Phrase> causeOfRefusal(PairedPoints paired) {
    int step = Math.max(1, paired.size() / SAMPLE);
    int[] sample = IntStream.range(0, paired.size() / step).map(i -> i * step).toArray();
    UsualCauses causes = causes(paired, sample, !paired.withoutHeight().isEmpty());
    return causes.misreading().or(causes::pairing);
  }

  private static UsualCauses causes(PairedPoints paired, int[] sample, boolean flat) {
    return new UsualCauses(
        side(paired, Side.SOURCE, sample, flat), side(paired, Side.TARGET, sample, flat));
  }

  private static SideSample side(PairedPoints paired, Side part, int[] sample, boolean flat) {
    PairedSide side = paired.side(part);
    int[] rows = Arrays.stream(sample).map(side::row).toArray();
    SideSample placed =
        new SideSample(part, side.layer(), side.coordinates(), rows).placedAt(places(side, sample));
    return flat ? placed.flattened() : placed;
  }

  private static List<Vector3> places(PairedSide side, int[] sample) {
    return Arrays.stream(sample).mapToObj(side::position).toList();
  }

  private static final class Search {
    private final PairedPoints paired;
    private final TestResult result;
    private final Fit fit;
    private final int[] sample;

    Search(PairedPoints paired, TestResult result) {
      this.paired = paired;
      this.result = result;
      fit = result.fit(result.verdict().orElse(result.models().get(result.models().size() - 1)));
      sample = sample();
    }

    /** Control points that have any weight, evenly spread. */
    private int[] sample() {
      RobustWeights weights = result.robustWeights().orElse(null);
      int step = Math.max(1, result.points().count(Role.CONTROL) / SAMPLE);
      int[] points = new int[2 * SAMPLE + 1];
      int seen = 0;
      int count = 0;
      for (int point = 0; point < paired.size() && count < points.length; point++) {
        if (result.points().role(point) == Role.CONTROL
            && (weights == null || weights.weight(point) > 0)
            && seen++ % step == 0) {
          points[count++] = point;
        }
      }
      return Arrays.copyOf(points, count);
    }

    Optional<GrossMisfit> find() {
      // A robust fit's RMS includes the points that it has set aside.
      double rms = result.robustWeights().isPresent() ? sampleRms(0, 3) : fit.rms();
      double limit = limit();
      boolean expected = result.points().isWeighted() && fit.sigma0() < SIGMAS;
      boolean impossible = rms > limit && !expected;
      boolean local = isLocal(paired.source()) || isLocal(paired.target());
      if (!impossible && !local && Math.max(rms, oneScaleRms()) < HARMLESS) {
        return Optional.empty();
      }
      boolean flat =
          result.isPlane() || !Arrays.stream(sample).allMatch(result.points()::hasHeight);
      UsualCauses causes = causes(paired, sample, flat);
      Optional<Phrase> unit = causes.unitAsScale();
      if (unit.isPresent()) {
        Phrase scale = WORDS.get("gross.scale", Numbers.significant(causes.misfit().scale(), 5));
        return Optional.of(new GrossMisfit(scale, unit.get(), false));
      }
      if (!local && result.isPlane() && sample.length == 2) {
        return baseline(causes.misfit());
      }
      Optional<Phrase> misreading = causes.misreading();
      if (impossible && flat && !result.isPlane()) {
        misreading = misreading.or(() -> misreadHeights(result.points()::hasHeight));
      }
      if (!impossible) {
        Phrase finding = WORDS.get("gross.explained", Numbers.length(causes.misfit().rms()));
        return misreading.map(advice -> new GrossMisfit(finding, advice, false));
      }
      Phrase finding = WORDS.get("gross.rms", Numbers.length(rms));
      Optional<Phrase> cause = misreading.or(() -> rotation(causes, limit)).or(causes::pairing);
      if (cause.isPresent()) {
        return Optional.of(new GrossMisfit(finding, cause.get(), false));
      }
      Optional<Phrase> outliers = outliers(limit);
      return Optional.of(
          new GrossMisfit(finding, outliers.orElseGet(this::unknown), outliers.isPresent()));
    }

    /**
     * Two points leave no residual, so a blunder in one shows only in the distance between them.
     */
    private Optional<GrossMisfit> baseline(Misfit misfit) {
      double scale = Math.abs(result.fit(PlaneModel.SINGLE).parameters().scale().x());
      double difference = scale * 2 * misfit.radius() / misfit.scale();
      if (scale <= LARGEST_SCALE || difference <= LARGEST_ERROR) {
        return Optional.empty();
      }
      Phrase finding =
          WORDS.get(
              "gross.baseline",
              paired.id(sample[0]),
              paired.id(sample[1]),
              Numbers.length(difference));
      return Optional.of(new GrossMisfit(finding, WORDS.get("gross.baseline.advice"), false));
    }

    /** In the plane, the heights have a fit of their own, and slips of their own. */
    Optional<GrossMisfit> find(HeightFit heights) {
      if (!(heights.rms() > HARMLESS)) {
        return Optional.empty();
      }
      Optional<Phrase> cause = misreadHeights(point -> heights.role(point) == Role.CONTROL);
      // A bad height or two, or stand-ins, have their own warnings and leave the positions sound.
      boolean impossible =
          heights.rms() > limit()
              && heights.outliers().isEmpty()
              && heights.selected().equals(Optional.of(heights.model()))
              && paired.notices().stream()
                  .noneMatch(notice -> "heights-assumed".equals(notice.code()));
      if (cause.isEmpty() && !impossible) {
        return Optional.empty();
      }
      Phrase finding = WORDS.get("gross.heights", Numbers.length(heights.rms()));
      return Optional.of(
          new GrossMisfit(finding, cause.orElse(WORDS.get("gross.vertical")), false));
    }

    private Optional<Phrase> misreadHeights(IntPredicate counts) {
      int[] points =
          Arrays.stream(sample).filter(result.points()::hasHeight).filter(counts).toArray();
      return points.length < ScaleTest.MINIMUM_POINTS
          ? Optional.empty()
          : causes(paired, points, false).misreading();
    }

    private double limit() {
      return Misfit.limit(Misfit.radius(places(paired.target(), sample)));
    }

    /** With local axes, an upward scale can hide heights in feet from the selected model. */
    private double oneScaleRms() {
      return result.models().contains(Model.SINGLE) ? result.fit(Model.SINGLE).rms() : 0;
    }

    private Optional<Phrase> rotation(UsualCauses causes, double limit) {
      return causes.misfit().rms() <= limit && result.diagnostics().largeRotation().isPresent()
          ? Optional.of(WORDS.get("gross.rotation", Cures.exactRotation()))
          : Optional.empty();
    }

    /** The outliers are the cause if each of the other points lies where the rest put it. */
    private Optional<Phrase> outliers(double limit) {
      Diagnostics diagnostics = result.diagnostics();
      List<String> names = new ArrayList<>();
      for (Diagnostics.PointTest test : diagnostics.outliers()) {
        if (test.misfit() > limit) {
          names.add(paired.id(test.point()));
        }
      }
      double rest =
          Arrays.stream(sample)
              .mapToObj(diagnostics::pointTest)
              .filter(test -> !test.outlier())
              .mapToDouble(test -> test.misfit() * test.misfit())
              .average()
              .orElse(Double.NaN);
      if (names.isEmpty() || !(Math.sqrt(rest) <= limit)) {
        return Optional.empty();
      }
      return Optional.of(
          WORDS.get(
              names.size() == 1 ? "gross.outlier" : "gross.outliers",
              NameList.of(names),
              Numbers.length(Math.sqrt(rest)),
              Cures.exclude(names)));
    }

    private Phrase unknown() {
      boolean vertical = sampleRms(2, 3) > 3 * sampleRms(0, 2);
      if (vertical && isLocal(paired.source()) != isLocal(paired.target())) {
        return WORDS.get("gross.curvature", PlaneAdvice.plane());
      }
      return WORDS.get(vertical ? "gross.vertical" : "gross.unknown");
    }

    /** The RMS over some of the axes east, north and up. */
    private double sampleRms(int firstAxis, int endAxis) {
      double squares = 0;
      for (int point : sample) {
        Vector3 residual = fit.residualEnu(point);
        for (int axis = firstAxis; axis < endAxis; axis++) {
          squares += residual.get(axis) * residual.get(axis);
        }
      }
      return Math.sqrt(squares / sample.length);
    }

    private static boolean isLocal(PairedSide side) {
      return side.crs().kind() == Crs.Kind.CARTESIAN;
    }
  }
}
