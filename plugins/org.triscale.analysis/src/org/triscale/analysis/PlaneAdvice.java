package org.triscale.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.analysis.pairing.PairedSide;
import org.triscale.engine.ScaleTest;
import org.triscale.engine.ScaleTestException;
import org.triscale.engine.ScaleTestException.Reason;
import org.triscale.engine.Vector3;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Cure;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** Advice that leads from a job which suits no test in space to the fit that suits it. */
final class PlaneAdvice {
  private static final Phrases WORDS = Phrases.of(PlaneAdvice.class);

  /** Metres across. Up to this size a network is too flat to tell three scales apart. */
  private static final double SITE = 50_000;

  /** Metres across. Beyond this, the scale of one projection varies too much for a plane fit. */
  private static final double WIDEST_PLANE = 300_000;

  private static final int SAMPLE = 200;

  private PlaneAdvice() {}

  static Cure plane() {
    return Options.PLANE.cure(WORDS.get("cure.plane"), "");
  }

  private static Cure ignore() {
    return Cure.of(WORDS.get("cure.ignore"), "--missing-heights", "ignore");
  }

  /** The refusal of missing heights, with the way on that suits the data first. */
  static InputException missingHeights(InputException missing, PairedPoints paired) {
    int withHeights = paired.size() - paired.withoutHeight().cardinality();
    boolean local = isLocal(paired.source()) || isLocal(paired.target());
    boolean fewHeights = withHeights < ScaleTest.MINIMUM_POINTS;
    Phrase advice;
    if (local || (fewHeights && width(paired) <= WIDEST_PLANE) || isSite(paired)) {
      advice =
          fewHeights && (local || isSite(paired))
              ? WORDS.get("missing.plane.only", plane())
              : WORDS.get("missing.plane", plane(), ignore());
    } else {
      advice =
          WORDS.get(withHeights == 0 ? "missing.ignore.all" : "missing.ignore", ignore(), plane());
    }
    return new InputException(WORDS.get("missing", missing.phrase(), advice), missing.line());
  }

  /** Whether the engine refused a fit in space because too few points have heights. */
  static boolean isForLackOfHeights(ScaleTestException e) {
    return e.reason() == Reason.SCALE_NOT_ESTIMABLE && e.axes().length == 0;
  }

  /** Whether the network is small enough for the plane to be the better question. */
  static boolean isSite(PairedPoints paired) {
    return width(paired) <= SITE;
  }

  /** Twice the distance of the furthest sampled point from their centroid. */
  private static double width(PairedPoints paired) {
    int count = Math.min(SAMPLE, paired.size());
    List<Vector3> sample =
        IntStream.range(0, count)
            .mapToObj(k -> paired.source().position((int) ((long) k * paired.size() / count)))
            .toList();
    Vector3 centre = sample.stream().reduce(Vector3.ZERO, Vector3::plus).times(1.0 / count);
    return 2 * sample.stream().mapToDouble(place -> place.minus(centre).norm()).max().orElse(0);
  }

  static boolean isLocal(PairedSide side) {
    return side.crs().kind() == Crs.Kind.CARTESIAN;
  }
}
