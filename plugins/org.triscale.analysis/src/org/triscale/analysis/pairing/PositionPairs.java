package org.triscale.analysis.pairing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.triscale.analysis.pairing.RowMatch.Party;
import org.triscale.analysis.position.Candidates;
import org.triscale.analysis.position.Link;
import org.triscale.analysis.position.PositionMatch;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Cure;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** The pairs that two sides' positions give, and what the user is told of them. */
final class PositionPairs {
  private static final Phrases WORDS = Phrases.of(PositionPairs.class);
  private static final int SHOWN = 8;

  private final Party source;
  private final Party target;
  private final PositionMatch match;

  /**
   * Pairs the rows that are still free.
   *
   * @param byHand the pairs of rows made by hand, from which the search starts
   * @throws InputException if the positions do not settle the pairs
   */
  PositionPairs(Party source, Party target, List<Link> byHand) {
    this.source = source;
    this.target = target;
    match =
        PositionMatch.find(
            candidates(source, byHand, Link::source),
            candidates(target, byHand, Link::target),
            byHand);
    if (match.outcome() != PositionMatch.Outcome.FOUND) {
      throw new InputException(refusal(byHand.size()));
    }
  }

  /** The advice to pair by position. */
  static Cure cure() {
    return Cure.of(WORDS.get("cure.position"), "--pair-by", PairBy.POSITION.id());
  }

  private static Candidates candidates(Party party, List<Link> byHand, ToIntFunction<Link> row) {
    IntStream rows =
        IntStream.concat(Arrays.stream(party.unmatched()), byHand.stream().mapToInt(row));
    return new Candidates(party.set, rows.sorted().toArray());
  }

  private Phrase refusal(int byHand) {
    boolean local =
        source.set.crs().kind() == Crs.Kind.CARTESIAN
            || target.set.crs().kind() == Crs.Kind.CARTESIAN;
    String key = local ? "position.none.local" : "position.none";
    if (match.outcome() == PositionMatch.Outcome.AMBIGUOUS) {
      key = "position.ambiguous";
    } else if (byHand >= (local ? 2 : 1)) {
      key = "position.none.hand";
    }
    Cure cure = Cure.of(WORDS.get("cure.pair"), "--pair");
    return WORDS.get(key, source.layer.name(), target.layer.name(), cure);
  }

  PositionMatch match() {
    return match;
  }

  /** How the pairs were made, and a warning for each kind of point that was left in doubt. */
  List<Notice> notices() {
    List<Notice> notices = new ArrayList<>();
    double furthest = match.pairs().stream().mapToDouble(Link::distance).max().orElse(0);
    notices.add(
        Notice.remark(
            WORDS.get(
                "paired.position",
                match.pairs().size(),
                Numbers.length(furthest),
                list(match.pairs(), false))));
    warn("position.crowded", match.crowded(), notices);
    warn("position.distant", match.distant(), notices);
    return notices;
  }

  private void warn(String key, List<Link> links, List<Notice> notices) {
    if (!links.isEmpty()) {
      Link first = links.get(0);
      String from = source.layer.id(first.source());
      String to = target.layer.id(first.target());
      Cure cure = Cure.of(WORDS.get("cure.pair.these", from, to), "--pair", from + "=" + to);
      notices.add(
          new Notice("pairs-doubtful", WORDS.get(key, links.size(), list(links, true), cure)));
    }
  }

  private String list(List<Link> links, boolean distances) {
    return links.stream()
            .limit(SHOWN)
            .map(
                link ->
                    source.layer.id(link.source())
                        + " = "
                        + target.layer.id(link.target())
                        + (distances ? " (" + Numbers.length(link.distance()) + ")" : ""))
            .collect(Collectors.joining(", "))
        + (links.size() > SHOWN ? ", …" : "");
  }
}
