package org.triscale.analysis.pairing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.Motion;
import org.triscale.layers.support.Cure;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** Checks that the two sides of each pair hold for the same time, as far as their files tell. */
final class EpochCheck {
  private static final Phrases WORDS = Phrases.of(EpochCheck.class);

  private EpochCheck() {}

  static List<Notice> notices(PairedSide source, PairedSide target) {
    List<Notice> notices = new ArrayList<>();
    Motion from = Motion.of(source.coordinates());
    Motion to = Motion.of(target.coordinates());
    if (from != null && to != null) {
      compare(source, from, target, to, notices);
    }
    boolean asked =
        source.layer().options().epoch() != null || target.layer().options().epoch() != null;
    boolean sourceMoves = moves(source, from);
    boolean targetMoves = moves(target, to);
    if (asked && !sourceMoves && !targetMoves) {
      notices.add(new Notice("option-unused", WORDS.get("epochs.unused")));
    } else if (asked && (from == null || to == null)) {
      PairedSide undated = from == null ? source : target;
      notices.add(Notice.remark(WORDS.get("epochs.assumed", undated.layer().name())));
    }
    return notices;
  }

  private static boolean moves(PairedSide side, @Nullable Motion motion) {
    for (int pair = 0; motion != null && pair < side.x().length; pair++) {
      if (motion.canMove(side.row(pair))) {
        return true;
      }
    }
    return false;
  }

  private static void compare(
      PairedSide source, Motion from, PairedSide target, Motion to, List<Notice> notices) {
    int count = 0;
    int worst = 0;
    double longest = 0;
    for (int pair = 0; pair < source.x().length; pair++) {
      double years = Math.abs(from.epoch(source.row(pair)) - to.epoch(target.row(pair)));
      if (years > Motion.SAME_EPOCH) {
        count++;
        worst = years > longest ? pair : worst;
        longest = Math.max(longest, years);
      }
    }
    if (count == 0) {
      return;
    }
    String old = Motion.format(from.epoch(source.row(worst)));
    String fresh = Motion.format(to.epoch(target.row(worst)));
    Phrase advice = WORDS.get("epochs.noVelocities");
    if (from.canMove(source.row(worst)) || to.canMove(target.row(worst))) {
      String year = from.canMove(source.row(worst)) ? fresh : old;
      advice =
          WORDS.get(
              "epochs.move", year, Cure.of(WORDS.get("epochs.button", year), "--epoch", year));
    }
    notices.add(
        new Notice(
            "epochs-differ",
            WORDS.get(
                "epochs.apart",
                count,
                Numbers.fixed(longest, 2),
                source.layer().id(source.row(worst)),
                old,
                fresh,
                advice)));
  }
}
