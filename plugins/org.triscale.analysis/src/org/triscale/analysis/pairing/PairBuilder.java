package org.triscale.analysis.pairing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.pairing.RowMatch.Party;
import org.triscale.engine.ScaleTest;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.ReadOptions.MissingHeights;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Cure;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** One run of a {@link Pairing}: rows, then readings, heights, coordinates and covariances. */
final class PairBuilder {
  private static final Phrases WORDS = Phrases.of(PairBuilder.class);

  private final Pairing pairing;
  private final Party source;
  private final Party target;
  private final boolean sameRows;
  private final List<Notice> notices = new ArrayList<>();
  private @Nullable InputException unsettledHeights;

  PairBuilder(Pairing pairing, Party source, Party target, boolean sameRows, List<Notice> earlier) {
    this.pairing = pairing;
    this.source = source;
    this.target = target;
    this.sameRows = sameRows;
    notices.addAll(source.layer.origin().notices());
    if (!sameRows) {
      notices.addAll(target.layer.origin().notices());
    }
    notices.addAll(earlier);
  }

  PairedPoints build() {
    refuseObstacles();
    List<Notice> matching = new ArrayList<>();
    RowMatch match = new RowMatch(source, target, sameRows, pairing, matching);
    int[][] pairs = match.pairs();
    if (pairs[0].length == 0 && !pairing.isByName()) {
      throw new InputException(WORDS.get("pairs.none", Cure.of(WORDS.get("cure.pair"), "--pair")));
    } else if (pairs[0].length == 0) {
      throw new InputException(
          WORDS.get(
              "names.disjoint",
              source.layer.file(),
              examples(source.layer),
              target.layer.file(),
              examples(target.layer),
              PositionPairs.cure(),
              Cure.of(WORDS.get("cure.nameField"), "--name-field")));
    }
    ReadingChoice choice = ReadingChoice.best(source, target, pairs, notices);
    notices.addAll(matching);
    warnOfUnmatched(source, Side.SOURCE);
    warnOfUnmatched(target, Side.TARGET);
    BitSet skipped = new BitSet();
    CoordinateSet from = withHeights(source.layer, choice.source(), pairs[0], skipped);
    CoordinateSet to = withHeights(target.layer, choice.target(), pairs[1], skipped);
    if (skipped.cardinality() == pairs[0].length) {
      throw new InputException(WORDS.get("heights.none", inPlane()));
    }
    boolean all = match.isIdentity() && skipped.isEmpty();
    PairedSide old = side(source, from, all ? null : without(pairs[0], skipped), Side.SOURCE);
    PairedSide fresh = side(target, to, all ? null : without(pairs[1], skipped), Side.TARGET);
    notices.addAll(EpochCheck.notices(old, fresh));
    sayWhatHadNoEffect(from, to);
    double[] covariances = covariances(old, fresh);
    return new PairedPoints(old, fresh, covariances, notices, unsettledHeights);
  }

  private void sayWhatHadNoEffect(CoordinateSet from, CoordinateSet to) {
    for (Side side : Side.values()) {
      PointLayer layer = side == Side.SOURCE ? source.layer : target.layer;
      ReadOptions.Angles angles = layer.options().angles();
      boolean geographic =
          layer.sets().stream().anyMatch(set -> set.crs().kind() == Crs.Kind.GEOGRAPHIC);
      boolean said = sameRows && side == Side.TARGET;
      if (angles != null && angles != ReadOptions.Angles.DEGREES && !geographic && !said) {
        notices.add(
            new Notice(
                "option-unused", WORDS.get("unused.angles", layer.name(), layer.crs().label())));
      }
    }
    boolean hasPolicy =
        pairing.missingHeights() != null || source.layer.options().missingHeights() != null;
    if (hasPolicy && from.isComplete() && to.isComplete()) {
      notices.add(Notice.remark(WORDS.get("unused.missingHeights")));
    }
  }

  /**
   * A grid in feet can look like one of another zone, so that refusal first tries the usual slips.
   */
  private void refuseObstacles() {
    try {
      refuseObstacle(source.set, Side.SOURCE);
      refuseObstacle(target.set, Side.TARGET);
    } catch (InputException refusal) {
      throw slip().map(InputException::new).orElse(refusal);
    }
  }

  private Optional<Phrase> slip() {
    if (!source.set.crsKnown() || !target.set.crsKnown()) {
      return Optional.empty();
    }
    try {
      int[][] pairs = new RowMatch(source, target, sameRows, pairing, new ArrayList<>()).pairs();
      return pairs[0].length < ScaleTest.MINIMUM_POINTS
          ? Optional.empty()
          : ReadingChoice.cause(source, target, pairs, false);
    } catch (InputException e) {
      // The points cannot even be paired, and the first refusal stands.
      return Optional.empty();
    }
  }

  static void refuseObstacle(CoordinateSet set, Side side) {
    Phrase obstacle = set.obstacle(side);
    if (obstacle != null) {
      throw new InputException(obstacle);
    }
  }

  private static String examples(PointLayer layer) {
    return String.join(", ", layer.names().subList(0, Math.min(3, layer.size())));
  }

  private void warnOfUnmatched(Party party, Side side) {
    int[] rows = party.unmatched();
    if (rows.length > 0) {
      Phrase text =
          WORDS.get(
              "unmatched." + side.name(),
              party.layer.name(),
              rows.length,
              party.layer.names().brief(rows),
              side == Side.TARGET
                      && pairing.isByName()
                      && !sameRows
                      && source.unmatched().length > 0
                  ? WORDS.get("unmatched.both", PositionPairs.cure())
                  : "");
      notices.add(new Notice("unmatched-points", text));
    }
  }

  /** Applies the policy for missing heights to the rows that are paired. */
  private CoordinateSet withHeights(
      PointLayer layer, CoordinateSet set, int[] rows, BitSet skipped) {
    BitSet lacking = new BitSet();
    for (int pair = 0; !set.isComplete() && pair < rows.length; pair++) {
      if (!set.hasHeight(rows[pair])) {
        lacking.set(pair);
      }
    }
    if (lacking.isEmpty()) {
      return set;
    }
    int[] missing = lacking.stream().map(pair -> rows[pair]).toArray();
    MissingHeights policy =
        pairing.missingHeights() != null
            ? pairing.missingHeights()
            : set.options().missingHeights();
    policy = policy == null ? layer.options().missingHeights() : policy;
    if (policy == null || policy == MissingHeights.IGNORE) {
      // Without its Z a geocentric point has no horizontal position either.
      if (set.crs().kind() == Crs.Kind.GEOCENTRIC) {
        throw set.missingHeights(missing);
      } else if (policy == null && unsettledHeights == null) {
        unsettledHeights = set.missingHeights(missing);
      }
      return set;
    }
    boolean zero = policy == MissingHeights.ZERO;
    Phrase text =
        WORDS.get(
            zero ? "heights.zeroed" : "heights.skipped",
            layer.name(),
            missing.length,
            layer.names().brief(missing),
            ignore(),
            inPlane());
    notices.add(new Notice(zero ? "heights-assumed" : "unmatched-points", text));
    if (zero) {
      return set.withZeroHeights();
    }
    skipped.or(lacking);
    return set;
  }

  private static Cure ignore() {
    return Cure.of(WORDS.get("cure.ignore"), "--missing-heights", "ignore");
  }

  private static Cure inPlane() {
    return Cure.of(WORDS.get("cure.plane"), "--plane").and("--missing-heights", "ignore");
  }

  private static int[] without(int[] rows, BitSet skipped) {
    if (skipped.isEmpty()) {
      return rows;
    }
    int[] kept = new int[rows.length];
    int count = 0;
    for (int pair = skipped.nextClearBit(0);
        pair < rows.length;
        pair = skipped.nextClearBit(pair + 1)) {
      kept[count++] = rows[pair];
    }
    return Arrays.copyOf(kept, count);
  }

  private static PairedSide side(Party party, CoordinateSet set, int @Nullable [] rows, Side side) {
    PairedSide paired = new PairedSide(party.layer, set, rows, party.unmatched());
    if (set.crs().kind() == Crs.Kind.GEOGRAPHIC || set.crs().kind() == Crs.Kind.PROJECTED) {
      for (int pair = 0; pair < paired.x().length; pair++) {
        if (!Double.isFinite(paired.x()[pair])) {
          throw set.misplaced(paired.row(pair), side);
        }
      }
    }
    return paired;
  }

  /** The sum over both sides; null, with a warning, if that leaves a point without a weight. */
  private double @Nullable [] covariances(PairedSide old, PairedSide fresh) {
    int size = old.x().length;
    double[] sum = null;
    for (PairedSide side : List.of(old, fresh)) {
      double[] own = side.covariances();
      if (own != null) {
        sum = sum == null ? new double[6 * size] : sum;
        for (int i = 0; i < sum.length; i++) {
          sum[i] += own[i];
        }
      }
    }
    for (int pair = 0; sum != null && pair < size; pair++) {
      if (!isPositiveDefinite(sum, 6 * pair)) {
        notices.add(
            new Notice(
                "sigmas-unused",
                WORDS.get(
                    "sigmas.unusable",
                    old.layer().id(old.row(pair)),
                    Cure.of(WORDS.get("cure.sigma"), "--sigma"))));
        return null;
      }
    }
    return sum;
  }

  /** By the leading minors; a relative 1e-12 keeps rounding from hiding a sigma of 0. */
  private static boolean isPositiveDefinite(double[] c, int at) {
    double minor = c[at] * c[at + 3] - c[at + 1] * c[at + 1];
    double determinant =
        minor * c[at + 5]
            + 2 * c[at + 1] * c[at + 2] * c[at + 4]
            - c[at] * c[at + 4] * c[at + 4]
            - c[at + 3] * c[at + 2] * c[at + 2];
    double pairs =
        minor + c[at + 5] * (c[at] + c[at + 3]) - c[at + 2] * c[at + 2] - c[at + 4] * c[at + 4];
    return c[at] > 0 && minor > 0 && determinant > 1e-12 * pairs * (c[at] + c[at + 3] + c[at + 5]);
  }
}
