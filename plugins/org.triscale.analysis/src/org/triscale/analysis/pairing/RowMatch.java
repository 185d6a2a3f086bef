package org.triscale.analysis.pairing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.position.Link;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.PointLayer;
import org.triscale.layers.PointNames;
import org.triscale.layers.Side;
import org.triscale.layers.support.Cure;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrases;

/** Which row of the target belongs to each row of the source. */
final class RowMatch {
  private static final Phrases WORDS = Phrases.of(RowMatch.class);
  private static final int NONE = -1;
  private static final int SEVERAL = -2;

  /** What two names must share, where they are not the same. */
  private enum Key {
    NAME,
    NUMBER,
    STATION,
    CODE
  }

  private final Party source;
  private final Party target;
  private final List<Notice> notices;
  private final BitSet paired = new BitSet();
  private final int[] partners;

  /** Whether every row of both sides is paired with the row of the same number. */
  private boolean identity;

  /** One side's rows, less those that repeat another or are blank on this side. */
  static final class Party {
    final PointLayer layer;
    final CoordinateSet set;
    private final BitSet free = new BitSet();
    private final DisabledRows disabled;

    Party(PointLayer layer, CoordinateSet set) {
      this.layer = layer;
      this.set = set;
      free.set(0, layer.size());
      disabled = DisabledRows.of(layer);
      free.andNot(disabled.rows());
      for (int row = 0; !set.isComplete() && row < layer.size(); row++) {
        if (!set.hasPosition(row)) {
          free.clear(row);
        }
      }
    }

    /** The rows that have found no partner. */
    int[] unmatched() {
      return rows(free);
    }

    /** Drops the rows that repeat another, and returns them; refuses one name at two places. */
    private int[] dropRepeats() {
      int[] repeats = layer.names().repeats();
      int[] rows = new int[repeats.length / 2];
      int count = 0;
      Map<Integer, Integer> replacements = new HashMap<>();
      for (int i = 0; i < rows.length; i++) {
        int row = repeats[2 * i];
        int first = replacements.getOrDefault(repeats[2 * i + 1], repeats[2 * i + 1]);
        if (disabled.rows().get(row)) {
          continue;
        } else if (disabled.rows().get(first)) {
          // The point was measured again, and its first row switched off.
          replacements.put(first, row);
          continue;
        }
        for (double[] axis : List.of(set.east(), set.north(), set.height())) {
          if (Double.compare(axis[row] + 0.0, axis[first] + 0.0) != 0) {
            throw new InputException(
                WORDS.get(
                    "name.twice", layer.file(), layer.id(row), layer.line(first), layer.line(row)),
                layer.line(row));
          }
        }
        free.clear(row);
        rows[count++] = row;
      }
      return Arrays.copyOf(rows, count);
    }
  }

  /**
   * Matches the rows.
   *
   * @param sameRows whether the two sides are the two sets of one layer
   */
  RowMatch(Party source, Party target, boolean sameRows, Pairing pairing, List<Notice> notices) {
    Map<String, String> manualPairs = pairing.manualPairs();
    this.source = source;
    this.target = target;
    this.notices = notices;
    partners = new int[source.layer.size()];

    remarkOnRepeats(source, true);
    remarkOnRepeats(target, !sameRows);
    if (!manualPairs.isEmpty()) {
      byHand(manualPairs);
      notices.add(
          Notice.remark(
              WORDS.get(
                  pairing.by() == PairBy.HAND ? "paired.listed" : "paired.manual",
                  manualPairs.size())));
    }
    boolean sourceNamed = source.layer.names().areGiven();
    boolean targetNamed = target.layer.names().areGiven();
    if (!pairing.isByName()) {
      otherwise(pairing.by());
    } else if (sameRows) {
      byOrder();
    } else if (sourceNamed && targetNamed) {
      byName();
    } else if (!sourceNamed && !targetNamed && pairing.by() == PairBy.NAME) {
      throw new InputException(
          WORDS.get("names.none", source.layer.file(), target.layer.file(), PositionPairs.cure()));
    } else if (!sourceNamed && !targetNamed && source.layer.size() == target.layer.size()) {
      byOrder();
      notices.add(Notice.remark(WORDS.get("paired.order")));
    } else if (manualPairs.isEmpty()) {
      throw unnamed(sourceNamed, targetNamed);
    }
  }

  /** Pairs by anything but names. */
  private void otherwise(@Nullable PairBy by) {
    if (by == PairBy.POSITION) {
      PositionPairs found = new PositionPairs(source, target, links());
      found.match().pairs().forEach(link -> join(link.source(), link.target()));
      notices.addAll(found.notices());
    } else if (by == PairBy.ROW) {
      if (source.layer.size() != target.layer.size()) {
        throw unnamed(false, false);
      }
      byOrder();
      notices.add(Notice.remark(WORDS.get("paired.rows")));
    }
  }

  /** The pairs so far. */
  List<Link> links() {
    return paired.stream().mapToObj(row -> new Link(row, partners[row], 0)).toList();
  }

  private InputException unnamed(boolean sourceNamed, boolean targetNamed) {
    PointLayer a = source.layer;
    PointLayer b = target.layer;
    if (sourceNamed == targetNamed) {
      return new InputException(
          WORDS.get("rows.unequal", a.file(), a.size(), b.file(), b.size(), PositionPairs.cure()));
    }
    return new InputException(
        WORDS.get(
            "names.oneSide",
            (sourceNamed ? a : b).file(),
            (sourceNamed ? b : a).file(),
            Cure.of(
                WORDS.get("cure.columns"),
                (sourceNamed ? Side.TARGET : Side.SOURCE).flag("columns")),
            Cure.of(WORDS.get("cure.rows"), "--pair-by", PairBy.ROW.id()),
            PositionPairs.cure()));
  }

  private void remarkOnRepeats(Party party, boolean tell) {
    if (tell) {
      party.disabled.report(party.layer, notices);
    }
    int[] rows = party.dropRepeats();
    if (tell && rows.length > 0) {
      notices.add(
          Notice.remark(
              WORDS.get("rows.repeated", party.layer.name(), party.layer.names().brief(rows))));
    }
  }

  private void join(int sourceRow, int targetRow) {
    partners[sourceRow] = targetRow;
    paired.set(sourceRow);
    source.free.clear(sourceRow);
    target.free.clear(targetRow);
  }

  private void byHand(Map<String, String> pairs) {
    for (Map.Entry<String, String> pair : new TreeMap<>(pairs).entrySet()) {
      join(freeRow(source, pair.getKey()), freeRow(target, pair.getValue()));
    }
  }

  private static int freeRow(Party party, String name) {
    int row = party.layer.names().find(name);
    if (row < 0 || !party.free.get(row)) {
      throw new InputException(
          WORDS.get(row < 0 ? "manual.unknown" : "manual.twice", party.layer.file(), name));
    }
    return row;
  }

  private void byOrder() {
    BitSet both = (BitSet) source.free.clone();
    both.and(target.free);
    for (int from = both.nextSetBit(0); from >= 0; ) {
      int to = both.nextClearBit(from);
      for (int row = from; row < to; row++) {
        partners[row] = row;
      }
      from = both.nextSetBit(to);
    }
    identity = both.cardinality() == partners.length;
    paired.or(both);
    source.free.andNot(both);
    target.free.andNot(both);
  }

  private void byName() {
    PointNames from = source.layer.names();
    PointNames to = target.layer.names();
    if (from.hasDomes() && to.hasDomes()) {
      byKey(Key.STATION);
      byKey(Key.CODE);
      notices.add(Notice.remark(WORDS.get("paired.stations")));
      return;
    }
    for (int row = source.free.nextSetBit(0); row >= 0; row = source.free.nextSetBit(row + 1)) {
      int partner = to.find(from, row);
      if (partner >= 0 && target.free.get(partner)) {
        join(row, partner);
      }
    }
    int[] similar = byKey(Key.NAME);
    if (similar.length > 0) {
      notices.add(Notice.remark(WORDS.get("paired.case", from.brief(similar))));
    }
    if (!source.free.isEmpty()
        && !target.free.isEmpty()
        && !NumberedNames.zerosMatter(from)
        && !NumberedNames.zerosMatter(to)) {
      int[] numbered = byKey(Key.NUMBER);
      if (numbered.length > 0) {
        notices.add(Notice.remark(WORDS.get("paired.zeros", from.brief(numbered))));
      }
    }
  }

  /** Joins the free rows whose key is unique on both sides, and returns the source's. */
  private int[] byKey(Key key) {
    if (source.free.isEmpty() || target.free.isEmpty()) {
      return new int[0];
    }
    Map<String, Integer> targets = keys(target, key);
    Map<String, Integer> sources = keys(source, key);
    int[] joined = new int[sources.size()];
    int count = 0;
    for (Map.Entry<String, Integer> entry : sources.entrySet()) {
      int row = entry.getValue();
      int partner = targets.getOrDefault(entry.getKey(), NONE);
      // One code with two DOMES numbers is two monuments.
      if (row >= 0
          && partner >= 0
          && (key != Key.CODE
              || source.layer.names().domes(row).isEmpty()
              || target.layer.names().domes(partner).isEmpty())) {
        join(row, partner);
        joined[count++] = row;
      }
    }
    Arrays.sort(joined, 0, count);
    return Arrays.copyOf(joined, count);
  }

  private static Map<String, Integer> keys(Party party, Key key) {
    PointNames names = party.layer.names();
    Map<String, Integer> rows = new HashMap<>();
    for (int row : party.unmatched()) {
      if (names.isGiven(row)) {
        String text =
            switch (key) {
              case NAME -> names.get(row);
              case NUMBER -> NumberedNames.plain(PointNames.fold(names.get(row)));
              case STATION -> names.code(row) + "\n" + names.domes(row);
              case CODE -> names.code(row);
            };
        String folded = PointNames.fold(text);
        rows.put(folded, rows.containsKey(folded) ? SEVERAL : row);
      }
    }
    return rows;
  }

  boolean isIdentity() {
    return identity;
  }

  /** The source's rows that have a partner, in order, and those partners. */
  int[][] pairs() {
    if (identity) {
      return new int[][] {partners, partners};
    }
    int[][] pairs = {rows(paired), new int[paired.cardinality()]};
    for (int i = 0; i < pairs[0].length; i++) {
      pairs[1][i] = partners[pairs[0][i]];
    }
    return pairs;
  }

  private static int[] rows(BitSet set) {
    int[] rows = new int[set.cardinality()];
    int row = -1;
    for (int i = 0; i < rows.length; i++) {
      row = set.nextSetBit(row + 1);
      rows[i] = row;
    }
    return rows;
  }
}
