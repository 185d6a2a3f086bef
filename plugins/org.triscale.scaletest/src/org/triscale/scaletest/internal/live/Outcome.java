package org.triscale.scaletest.internal.live;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.overlay.Overlays;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.layers.support.Cure;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrase;
import org.triscale.map.Overlay;

/** What the tool has to show. It is one thing at a time, so a refusal never has a result by it. */
public sealed interface Outcome {
  /** The test has not been run in this project. */
  record None() implements Outcome {}

  /**
   * There is no answer.
   *
   * @param reason the cause and the cure, in the user's language
   * @param cures those that the reason advises
   * @param sides null where the layers are not to be had
   * @param paired null where they could not be paired
   */
  record Refused(
      String reason, List<Cure> cures, @Nullable Sides sides, @Nullable PairedPoints paired)
      implements Outcome {
    /** A refusal that comes before the layers, and offers no cure. */
    static Refused of(String reason) {
      return new Refused(reason, List.of(), null, null);
    }

    static Refused of(InputException refusal, Sides sides, @Nullable PairedPoints paired) {
      Phrase words = refusal.phrase();
      return new Refused(WindowWords.of(words.withoutCures(), sides), words.cures(), sides, paired);
    }
  }

  /** A verdict, with all that was costly to work out for showing it. */
  record Tested(
      Sides sides, Analysis analysis, Digest digest, Overlays overlays, List<Overlay> drawn)
      implements Outcome {
    @Override
    public PairedPoints paired() {
      return analysis.paired();
    }

    /** This result with one region's own analysis in place of the whole network's, for delivery. */
    public Tested of(Analysis region) {
      return new Tested(sides, region, digest, overlays, drawn);
    }
  }

  /** The layers that were tested, as they were then. */
  default @Nullable Sides sides() {
    return null;
  }

  default @Nullable PairedPoints paired() {
    return null;
  }
}
