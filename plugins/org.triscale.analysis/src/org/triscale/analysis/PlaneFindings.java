package org.triscale.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.analysis.pairing.PairedSide;
import org.triscale.analysis.plane.CommonPlane;
import org.triscale.analysis.plane.LetteredAxes;
import org.triscale.engine.CommonPoints;
import org.triscale.engine.HeightFit;
import org.triscale.engine.ModelKind;
import org.triscale.engine.Role;
import org.triscale.engine.ScaleTest;
import org.triscale.engine.TestResult;
import org.triscale.engine.Vector3;
import org.triscale.engine.distortion.Component;
import org.triscale.engine.distortion.Confirmation;
import org.triscale.layers.Side;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** What there is to say of a fit without a test, of the plane, and of the fit of heights. */
final class PlaneFindings {
  private static final Phrases WORDS = Phrases.of(PlaneFindings.class);

  /** The warnings about reading heights that the fit of heights makes needless. */
  private static final List<String> ABSORBED = List.of("heights.levelled", "heights.zero");

  /** A network this many times longer than it is wide shows no mirror image. */
  private static final double NARROW = 100;

  /** Among more points than this, one that counts twice changes nothing. */
  private static final int MOST_TO_COMPARE = 10_000;

  private final PairedPoints paired;
  private final TestResult result;
  private final ModelKind model;
  private final Fitting fitting;

  PlaneFindings(Fitting fitting) {
    this.fitting = fitting;
    paired = fitting.paired();
    result = fitting.result();
    model = fitting.model();
  }

  /** Whether a notice from reading the files holds for this fit. */
  boolean concerns(Notice notice) {
    return !result.isPlane() || !ABSORBED.contains(Phrases.keyOf(notice.text()));
  }

  /**
   * The heights that the others contradict. Where the differences are uneven, a polynomial misses
   * sound points too, so the confirmation's surface judges instead. A robust fit has already left
   * out those that the polynomial missed, and they are named whatever the surface says.
   */
  List<Integer> heightOutliers(SecondOpinion opinion) {
    HeightFit heights = fitting.heights();
    Confirmation<ModelKind> confirmed = opinion.confirmation().orElse(null);
    if (heights == null) {
      return List.of();
    } else if (confirmed == null
        || !confirmed.isDistorted(Component.VERTICAL)
        || result.robustWeights().isPresent()) {
      return heights.outliers();
    }
    Set<Integer> missed = Set.copyOf(heights.outliers());
    return confirmed.outliers().stream()
        .filter(outlier -> !outlier.inPosition() || missed.contains(outlier.point()))
        .map(Confirmation.Outlier::point)
        .toList();
  }

  /** The warnings, of which each has a code. */
  List<Notice> warnings(List<Integer> heightOutliers) {
    List<Notice> warnings = new ArrayList<>();
    if (result.verdict().isEmpty()) {
      warnings.add(new Notice("untested", untested()));
    }
    if (result.isPlane() && paired.size() <= MOST_TO_COMPARE) {
      repeated().ifPresent(warnings::add);
    }
    HeightFit heights = fitting.heights();
    if (heights != null) {
      slopeAlongLine(heights).ifPresent(warnings::add);
    }
    if (!heightOutliers.isEmpty()) {
      List<String> names = heightOutliers.stream().map(paired::id).toList();
      Phrase cure = Cures.horizontalOnly(names);
      warnings.add(
          new Notice(
              "height-outlier",
              result.robustWeights().isPresent()
                  ? WORDS.get("heights.outlier.robust", NameList.of(names))
                  : WORDS.get("heights.outlier", NameList.of(names), cure, Cures.robust())));
    } else if (heights != null) {
      heights
          .preferred()
          .ifPresent(
              better ->
                  warnings.add(
                      new Notice(
                          "checks-disagree",
                          WORDS.get(
                              "heights.preferred",
                              Terms.heightModel(better),
                              Terms.heightModel(heights.model()),
                              Cures.heightModel(better)))));
    }
    return warnings;
  }

  private static Optional<Notice> slopeAlongLine(HeightFit heights) {
    return heights.riseAlongLine().stream()
        .mapToObj(Numbers::length)
        .map(rise -> WORDS.get("heights.line", rise, Terms.heightModel(heights.model())))
        .map(text -> new Notice("heights-on-a-line", text))
        .findFirst();
  }

  /** A control point that is copied under another name adds degrees of freedom but no check. */
  private Optional<Notice> repeated() {
    CommonPoints points = result.points();
    Map<List<Vector3>, Integer> seen = new HashMap<>();
    List<String> copies = new ArrayList<>();
    List<String> equations = new ArrayList<>();
    for (int point = 0; point < points.size(); point++) {
      if (points.role(point) == Role.CONTROL) {
        Integer first =
            seen.putIfAbsent(List.of(points.source(point), points.target(point)), point);
        if (first != null) {
          copies.add(paired.id(point));
          equations.add(paired.id(point) + " = " + paired.id(first));
        }
      }
    }
    return copies.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Notice(
                "points-repeated",
                WORDS.get(
                    "warning.points-repeated", NameList.of(equations), Cures.exclude(copies))));
  }

  private Phrase untested() {
    int count = result.points().count(Role.CONTROL);
    List<Phrase> sentences = new ArrayList<>();
    boolean noHeights = !result.isPlane() && fitting.heightCount() == 0;
    if (noHeights) {
      sentences.add(WORDS.get("untested.heights", PlaneAdvice.plane()));
    } else if (count < ScaleTest.MINIMUM_POINTS) {
      sentences.add(WORDS.get("untested.few", count, ScaleTest.MINIMUM_POINTS));
    } else {
      sentences.add(
          result.isPlane()
              ? WORDS.get("untested.line", ScaleTest.MINIMUM_POINTS)
              : WORDS.get("untested.flat", ScaleTest.MINIMUM_POINTS, PlaneAdvice.plane()));
    }
    if (result.fit(model).degreesOfFreedom() == 0) {
      sentences.add(WORDS.get("untested.exact"));
    }
    List<Side> local =
        Stream.of(Side.values()).filter(side -> PlaneAdvice.isLocal(paired.side(side))).toList();
    if (result.isPlane() && !local.isEmpty() && isNarrow()) {
      sentences.add(WORDS.get("untested.mirror"));
      local.forEach(side -> PlaneRefusals.exchangeAdvice(paired, side).ifPresent(sentences::add));
    }
    return Phrase.join(" ", sentences);
  }

  /** Whether the control points keep close to the line through two of them that lie far apart. */
  private boolean isNarrow() {
    CommonPoints points = result.points();
    List<Vector3> places =
        IntStream.range(0, points.size())
            .filter(point -> points.role(point) == Role.CONTROL)
            .mapToObj(points::source)
            .map(place -> new Vector3(place.x(), place.y(), 0))
            .toList();
    Vector3 first = places.get(0);
    Vector3 along =
        places.stream()
            .map(place -> place.minus(first))
            .max(Comparator.comparingDouble(Vector3::norm))
            .orElseThrow();
    Vector3 across = new Vector3(-along.y(), along.x(), 0);
    return places.stream()
        .allMatch(place -> NARROW * Math.abs(place.minus(first).dot(across)) <= along.dot(along));
  }

  /** What was decided about the plane, a local frame's axes and points without heights. */
  List<Phrase> remarks() {
    List<Phrase> remarks = new ArrayList<>();
    CommonPlane plane = fitting.plane();
    if (plane != null) {
      remarks.add(plane.describe(paired.source().crs(), paired.target().crs()));
      for (Side side : Side.values()) {
        PairedSide own = paired.side(side);
        if (LetteredAxes.isOpen(own)) {
          remarks.add(
              WORDS.get(
                  own.coordinates().isLikely() ? "axes.east" : "axes.north", own.layer().name()));
        }
      }
    } else {
      int[] without =
          IntStream.range(0, paired.size())
              .filter(point -> !result.points().hasHeight(point))
              .toArray();
      if (without.length > 0) {
        remarks.add(
            WORDS.get(
                "heights.ignored",
                without.length,
                NameList.of(without.length, i -> paired.id(without[i]))));
      }
    }
    return remarks;
  }

  /** The model of heights in one sentence; empty in space. */
  static Optional<Phrase> heights(Analysis analysis) {
    return analysis
        .heights()
        .map(
            fit -> {
              boolean asked = analysis.setup().options().find(Options.HEIGHT_MODEL) != null;
              if (fit.controlCount() == 0) {
                return WORDS.get("heights.verdict.absent");
              }
              String why =
                  fit.selected().isPresent() ? "heights.verdict" : "heights.verdict.untested";
              return WORDS.get(
                  asked ? "heights.verdict.forced" : why,
                  Terms.heightModel(fit.model()),
                  fit.controlCount());
            });
  }
}
