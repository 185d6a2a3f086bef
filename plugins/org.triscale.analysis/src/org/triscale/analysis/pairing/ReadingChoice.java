package org.triscale.analysis.pairing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.triscale.analysis.misfit.Misfit;
import org.triscale.analysis.misfit.SideSample;
import org.triscale.analysis.misfit.UsualCauses;
import org.triscale.analysis.pairing.RowMatch.Party;
import org.triscale.analysis.position.Candidates;
import org.triscale.analysis.position.PositionMatch;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/**
 * One reading of each side. {@link #best} chooses by their agreement, then by each file's own
 * evidence, and refuses where two choices remain or none brings the sides together.
 */
record ReadingChoice(CoordinateSet source, CoordinateSet target, Agreement agreement) {
  private static final Phrases WORDS = Phrases.of(ReadingChoice.class);

  private static final double FURTHEST = PositionMatch.FURTHEST;

  /** Metres. Mainland datums lie closer to each other than this. */
  private static final double UNUSUAL = 1500;

  /**
   * How many times smaller a misfit must be to decide. Reading packed angles on both sides as
   * decimal shrinks the misfit by 0.36, which must not.
   */
  private static final double DECISIVE = 5;

  /** Metres. Misfits below the rounding of coordinates are all alike. */
  private static final double ROUNDING = 1e-3;

  /** Metres. Not even a network around the whole Earth leaves so much. */
  private static final double SCATTERED = Misfit.limit(6.4e6);

  private static final int SAMPLE = 200;

  /** Chooses for the pairs of rows, and adds what it decided to the notices. */
  static ReadingChoice best(Party source, Party target, int[][] pairs, List<Notice> notices) {
    int[][] sample = sample(pairs);
    boolean flat =
        !Arrays.stream(sample[0]).allMatch(source.set::hasHeight)
            || !Arrays.stream(sample[1]).allMatch(target.set::hasHeight);
    List<ReadingChoice> all = compare(source, target, sample, flat);
    boolean local =
        source.set.crs().kind() == Crs.Kind.CARTESIAN
            || target.set.crs().kind() == Crs.Kind.CARTESIAN;
    if (!local
        && !flat
        && all.get(0).isConverted()
        && all.stream().noneMatch(ReadingChoice::meets)) {
      // Sides that meet on the map are in the right CRSs. Their heights are then a gross misfit.
      List<ReadingChoice> onMap = compare(source, target, sample, true);
      all =
          onMap.stream().anyMatch(ReadingChoice::meets)
                  && all.stream().allMatch(ReadingChoice::scatters)
              ? onMap
              : all;
    }
    List<ReadingChoice> rivals =
        local ? all : closest(all, () -> cause(source, target, pairs, true));
    ReadingChoice best = likeliest(rivals);
    best.source.refuseBrokenRow(Side.SOURCE);
    best.target.refuseBrokenRow(Side.TARGET);
    notices.addAll(best.source.notices());
    notices.addAll(best.target.notices());
    best.explain(source, best.source, Side.SOURCE, rivals, notices);
    best.explain(target, best.target, Side.TARGET, rivals, notices);
    if (!local && best.agreement.distance() > (best.isConverted() ? UNUSUAL : FURTHEST)) {
      String distance = kilometres(best.agreement.distance());
      notices.add(
          new Notice(
              "sides-apart",
              WORDS.get(best.isConverted() ? "apart.unusual" : "apart.geocentric", distance)));
    }
    return best;
  }

  private static List<ReadingChoice> compare(
      Party source, Party target, int[][] sample, boolean flat) {
    List<ReadingChoice> all = new ArrayList<>();
    for (CoordinateSet from : source.set.readings()) {
      double[][] points = Candidates.columns(from, sample[0], flat);
      for (CoordinateSet to : target.set.readings()) {
        all.add(
            new ReadingChoice(
                from, to, Agreement.of(points, Candidates.columns(to, sample[1], flat))));
      }
    }
    return all;
  }

  private boolean meets() {
    return agreement.distance() <= FURTHEST;
  }

  /** Whether the sides differ by more than a shift, so that a fit cannot pass for sound. */
  private boolean scatters() {
    return !(agreement.misfit() < SCATTERED);
  }

  private static int[][] sample(int[][] pairs) {
    int[][] sample = new int[2][Math.min(SAMPLE, pairs[0].length)];
    for (int i = 0; i < sample[0].length; i++) {
      int pair = (int) ((long) i * pairs[0].length / sample[0].length);
      sample[0][i] = pairs[0][pair];
      sample[1][i] = pairs[1][pair];
    }
    return sample;
  }

  /**
   * The usual slip, such as another unit or meridian, whose cure brings the sides together.
   *
   * @param orPairing whether the pairs themselves may be the slip
   */
  static Optional<Phrase> cause(Party source, Party target, int[][] pairs, boolean orPairing) {
    int[][] sample = sample(pairs);
    SideSample from = new SideSample(Side.SOURCE, source.layer, source.set, sample[0]);
    SideSample to = new SideSample(Side.TARGET, target.layer, target.set, sample[1]);
    return UsualCauses.ofSidesApart(from, to)
        .or(() -> orPairing ? new UsualCauses(from, to).pairing() : Optional.empty());
  }

  private static String kilometres(double metres) {
    return Numbers.fixed(metres / 1000, metres < 1e5 ? 1 : 0);
  }

  private boolean isConverted() {
    return source.crs().kind() != Crs.Kind.GEOCENTRIC || target.crs().kind() != Crs.Kind.GEOCENTRIC;
  }

  /** The choices that bring the sides together, and fit about as well as any. */
  private static List<ReadingChoice> closest(
      List<ReadingChoice> all, Supplier<Optional<Phrase>> cause) {
    double nearest = Double.POSITIVE_INFINITY;
    double leastMisfit = Double.POSITIVE_INFINITY;
    for (ReadingChoice choice : all) {
      double distance = choice.agreement.distance();
      nearest = distance < nearest ? distance : nearest;
      leastMisfit =
          distance <= FURTHEST ? Math.min(leastMisfit, choice.agreement.misfit()) : leastMisfit;
    }
    if (all.get(0).isConverted() && nearest == Double.POSITIVE_INFINITY) {
      Optional<Phrase> known = cause.get();
      if (known.isPresent()) {
        throw new InputException(known.get());
      }
    }
    // Geocentric sides were not converted, and points with no place are refused by name later.
    if (!all.get(0).isConverted() || nearest == Double.POSITIVE_INFINITY) {
      return all.subList(0, 1);
    } else if (nearest > FURTHEST) {
      Optional<Phrase> known = cause.get();
      if (known.isPresent()) {
        throw new InputException(UsualCauses.apart(kilometres(nearest), known.get()));
      }
      throw new InputException(
          WORDS.get(
              "apart",
              kilometres(nearest),
              all.get(0).source.crs().label(),
              all.get(0).target.crs().label()));
    }
    List<ReadingChoice> closest = new ArrayList<>();
    for (ReadingChoice choice : all) {
      if (choice.agreement.distance() <= FURTHEST
          && choice.agreement.misfit() <= DECISIVE * leastMisfit + ROUNDING) {
        closest.add(choice);
      }
    }
    return closest;
  }

  private static ReadingChoice likeliest(List<ReadingChoice> rivals) {
    int best = 0;
    for (int i = 1; i < rivals.size(); i++) {
      best = rivals.get(i).likelihood() > rivals.get(best).likelihood() ? i : best;
    }
    ReadingChoice choice = rivals.get(best);
    for (int i = 0; i < rivals.size(); i++) {
      ReadingChoice other = rivals.get(i);
      if (i != best && other.likelihood() == choice.likelihood()) {
        boolean sameSource = choice.source.options().equals(other.source.options());
        throw new InputException(
            sameSource
                ? choice.target.doubt(other.target, Side.TARGET)
                : choice.source.doubt(other.source, Side.SOURCE));
      }
    }
    return choice;
  }

  private int likelihood() {
    return (source.isLikely() ? 1 : 0) + (target.isLikely() ? 1 : 0);
  }

  private void explain(
      Party party,
      CoordinateSet chosen,
      Side side,
      List<ReadingChoice> rivals,
      List<Notice> notices) {
    int likely = 0;
    for (CoordinateSet reading : chosen.readings()) {
      likely += reading.isLikely() ? 1 : 0;
    }
    if (likely > 1 || !chosen.isLikely()) {
      notices.add(
          Notice.remark(
              WORDS.get("decided", party.layer.name(), Numbers.length(agreement.distance()))));
    }
    for (ReadingChoice rival : rivals) {
      CoordinateSet other = side == Side.SOURCE ? rival.source : rival.target;
      if (other.crs().heightUnit().factor() != chosen.crs().heightUnit().factor()) {
        notices.add(
            new Notice(
                "heights-assumed",
                WORDS.get("heights.unit", party.layer.name(), side.flag("columns"))));
        return;
      }
    }
  }
}
