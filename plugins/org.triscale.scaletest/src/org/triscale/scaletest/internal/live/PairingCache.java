package org.triscale.scaletest.internal.live;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.analysis.pairing.Pairing;
import org.triscale.layers.PointLayer;

/** Keeps the last pairing, which most changes leave as it is. Thread safe. */
final class PairingCache {
  private record Entry(
      PointLayer source, PointLayer target, Pairing pairing, PairedPoints paired) {}

  private volatile @Nullable Entry last;

  /** The pairs of two layers, if they are at hand. */
  Optional<PairedPoints> find(Sides sides, Pairing pairing) {
    return Optional.ofNullable(last)
        .filter(entry -> entry.source().equals(sides.sourcePoints()))
        .filter(entry -> entry.target().equals(sides.targetPoints()))
        .filter(entry -> entry.pairing().equals(pairing))
        .map(Entry::paired);
  }

  /** The pairs of two layers, which may take long, or be refused. */
  PairedPoints pair(Sides sides, Pairing pairing) {
    PointLayer source = sides.sourcePoints();
    PointLayer target = sides.targetPoints();
    PairedPoints paired = find(sides, pairing).orElseGet(() -> pairing.pair(source, target));
    last = new Entry(source, target, pairing, paired);
    return paired;
  }

  void clear() {
    last = null;
  }
}
