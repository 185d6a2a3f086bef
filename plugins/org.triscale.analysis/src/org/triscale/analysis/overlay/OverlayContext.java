package org.triscale.analysis.overlay;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.result.Distortion;
import org.triscale.map.Exaggeration;

/** What the overlays of one analysis share. The costly parts are computed when first needed. */
final class OverlayContext {
  final Analysis analysis;
  final Network network;
  final Wording words;
  final PointOverlays points;

  /** The user's factor for arrows, bars and ellipses; empty to have one chosen. */
  private final OptionalDouble factor;

  private @Nullable Distortion distortion;
  private @Nullable StrainOverlays strain;

  OverlayContext(Analysis analysis, Wording words, OptionalDouble factor) {
    this.analysis = analysis;
    this.words = words;
    this.factor = factor;
    network = new Network(analysis);
    points = new PointOverlays(network, words);
  }

  Exaggeration horizontalExaggeration() {
    return factor.isPresent()
        ? Exaggeration.fixed(factor.getAsDouble())
        : points.horizontalExaggeration();
  }

  Exaggeration verticalExaggeration() {
    return factor.isPresent() ? horizontalExaggeration() : points.verticalExaggeration();
  }

  /** The confirmed model with its surface; empty without a confirmation. */
  synchronized Optional<Distortion> distortion() {
    if (distortion == null) {
      distortion = analysis.confirmation().map(Distortion::of).orElse(null);
    }
    return Optional.ofNullable(distortion);
  }

  synchronized StrainOverlays strain() {
    if (strain == null) {
      strain = new StrainOverlays(network, words);
    }
    return strain;
  }
}
