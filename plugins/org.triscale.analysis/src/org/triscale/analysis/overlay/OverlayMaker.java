package org.triscale.analysis.overlay;

import java.util.List;

/** Makes one kind of overlay. Each maker is registered by a constant of {@link Overlays.Kind}. */
interface OverlayMaker {
  /** The features and how to draw them. Where there is nothing to draw, the note says why. */
  Drawing drawing(OverlayContext context);

  /** The tables that this overlay adds to the GeoPackage of all overlays. */
  default List<FeatureTable> exported(OverlayContext context) {
    return List.of();
  }
}
