package org.triscale.analysis.misfit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.triscale.analysis.position.Candidates;
import org.triscale.analysis.position.Link;
import org.triscale.analysis.position.PositionMatch;
import org.triscale.engine.ScaleTest;
import org.triscale.engine.Vector3;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.support.Cure;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/**
 * Tries the usual causes of a gross misfit on a sample of pairs, and words the one that cures it.
 */
public final class UsualCauses {
  private static final Phrases WORDS = Phrases.of(UsualCauses.class);

  /** How many times smaller a trial must make the misfit. Chance does so in under 0.1% of jobs. */
  private static final double DECISIVE = 5;

  /** Metres. Coordinates rounded to the millimetre leave less, and so no trial can gain. */
  private static final double ROUNDING = 0.002;

  /** Pairing more points than this by position takes too long for a mere hint. */
  private static final int MOST_TO_PAIR = 20_000;

  private record Trial(Rereading reading, Misfit misfit) {}

  private final SideSample source;
  private final SideSample target;
  private final boolean local;
  private final Misfit misfit;

  public UsualCauses(SideSample source, SideSample target) {
    this.source = source;
    this.target = target;
    local = source.isLocal() || target.isLocal();
    misfit = Misfit.of(source.places(), target.places());
  }

  /** The misfit of the sides as they were read. */
  public Misfit misfit() {
    return misfit;
  }

  /** The refusal of two sides that lie so many kilometres apart, for a cause that is known. */
  public static Phrase apart(String kilometres, Phrase cause) {
    return WORDS.get("apart", kilometres, cause);
  }

  /**
   * The cause for which two sides lie further apart than any datums, under any of their readings.
   */
  public static Optional<Phrase> ofSidesApart(SideSample source, SideSample target) {
    for (CoordinateSet from : source.set.readings()) {
      for (CoordinateSet to : target.set.readings()) {
        UsualCauses causes =
            new UsualCauses(
                new SideSample(source.side, source.layer, from, source.rows),
                new SideSample(target.side, target.layer, to, target.rows));
        // Sides that a half turn brings together, as when two names are exchanged, would seem to be
        // cured by any trial that changes nothing.
        Optional<Phrase> cause = causes.reading(trial -> !causes.isSound(causes.misfit));
        if (cause.isPresent()) {
          return cause;
        }
      }
    }
    return Optional.empty();
  }

  /** Another unit or meridian that makes the misfit several times smaller. */
  public Optional<Phrase> misreading() {
    // A smaller unit shrinks the misfit with the network, which is no gain.
    return reading(
        trial ->
            DECISIVE
                    * Math.max(
                        trial.rms() * Math.max(1, misfit.radius() / trial.radius()), ROUNDING)
                < misfit.rms());
  }

  /** Another unit that takes away the whole scale between two frames, one of which is local. */
  public Optional<Phrase> unitAsScale() {
    return local && !misfit.hasUnitScale() ? reading(Misfit::hasUnitScale) : Optional.empty();
  }

  private Optional<Phrase> reading(Predicate<Misfit> gains) {
    List<Vector3> from = source.places();
    List<Vector3> to = target.places();
    List<Trial> trials = new ArrayList<>();
    for (Rereading reading : Rereadings.of(source, target)) {
      trials.add(new Trial(reading, Misfit.of(reading.places(), to)));
    }
    for (Rereading reading : Rereadings.of(target, source)) {
      trials.add(new Trial(reading, Misfit.of(from, reading.places())));
    }
    trials.removeIf(trial -> !isSound(trial.misfit()) || !gains.test(trial.misfit()));
    if (trials.stream().anyMatch(trial -> trial.misfit().hasUnitScale())) {
      trials.removeIf(trial -> !trial.misfit().hasUnitScale());
    }
    return words(trials);
  }

  private boolean isSound(Misfit trial) {
    return trial.isPossible()
        && (local || (trial.hasUnitScale() && trial.shift() <= PositionMatch.FURTHEST));
  }

  /**
   * The best trial, and a second that is as good: either of two grids may have the wrong meridian.
   */
  private static Optional<Phrase> words(List<Trial> trials) {
    if (trials.isEmpty()) {
      return Optional.empty();
    }
    double least = trials.stream().mapToDouble(UsualCauses::relative).min().orElseThrow();
    List<Trial> best =
        trials.stream().filter(trial -> relative(trial) <= DECISIVE * least + 1e-9).toList();
    Phrase advice = best.get(0).reading().advice().get();
    if (best.size() > 1) {
      advice = WORDS.get("either", advice, best.get(1).reading().advice().get());
    }
    return Optional.of(WORDS.get("cured", advice, Numbers.length(best.get(0).misfit().rms())));
  }

  /** A trial must not win merely by shrinking the network. */
  private static double relative(Trial trial) {
    return trial.misfit().rms() / trial.misfit().radius();
  }

  /** Names that do not belong to their coordinates, as where one column has slipped by a row. */
  public Optional<Phrase> pairing() {
    if (Math.max(source.set.size(), target.set.size()) > MOST_TO_PAIR) {
      return Optional.empty();
    }
    List<Link> pairs =
        PositionMatch.find(Candidates.all(source.set), Candidates.all(target.set), List.of())
            .pairs();
    Map<Integer, Integer> partners = new HashMap<>();
    for (int i = 0; i < source.rows.length; i++) {
      partners.put(source.rows[i], target.rows[i]);
    }
    List<Link> others =
        pairs.stream()
            .filter(link -> partners.getOrDefault(link.source(), link.target()) != link.target())
            .toList();
    if (pairs.size() < ScaleTest.MINIMUM_POINTS || others.isEmpty()) {
      return Optional.empty();
    }
    Link first = others.get(0);
    return Optional.of(
        WORDS.get(
            "pairing",
            source.layer.id(first.source()),
            source.layer.name(),
            target.layer.id(first.target()),
            target.layer.name(),
            pairs.size(),
            Cure.of(WORDS.get("cure.position"), "--pair-by", "position")));
  }
}
