package org.triscale.analysis.overlay;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.Analysis;
import org.triscale.map.Exaggeration;

/** What the overlays of one analysis share. The costly parts are computed when first needed. */
final class OverlayContext {
  final Analysis analysis;
  final Network network;
  final Wording words;
  final PointOverlays points;

  /** The user's factor for arrows, bars and ellipses; empty to have one chosen. */
  private final OptionalDouble factor;

  private @Nullable ResidualSurface surface;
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

  synchronized ResidualSurface surface() {
    if (surface == null) {
      surface = new ResidualSurface(network);
    }
    return surface;
  }

  /** The surface through the points that have heights; empty if those span no area. */
  Optional<ResidualSurface> verticalSurface() {
    int[] levelled = network.levelled();
    if (levelled.length < 3) {
      return Optional.empty();
    }
    return Optional.of(
        Arrays.equals(levelled, network.fitted())
            ? surface()
            : new ResidualSurface(network, levelled));
  }

  synchronized StrainOverlays strain() {
    if (strain == null) {
      strain = new StrainOverlays(network, words, this::surface);
    }
    return strain;
  }
}
