package org.triscale.map.render;

import java.util.BitSet;
import org.locationtech.jts.geom.Envelope;
import org.triscale.layers.Layer;
import org.triscale.layers.PointLayer;
import org.triscale.map.Overlay;
import org.triscale.map.view.DisplayProjection;
import org.triscale.map.view.Scene;
import org.triscale.map.view.Viewport;

/** How far scenes and layers reach on the plane of a projection. */
public final class Extents {
  private Extents() {}

  /** The extent of everything on a projection's plane; empty if it can show nothing. */
  public static Envelope of(Scene scene, DisplayProjection projection) {
    Envelope extent = new Envelope();
    scene.layers().forEach(entry -> extent.expandToInclude(of(entry.layer(), projection)));
    for (Overlay overlay : scene.overlays()) {
      PlacedOverlay placed = PlacedOverlay.of(overlay, projection);
      placed.areas().addTo(extent);
      placed.marks().forEach(marks -> marks.addTo(extent));
    }
    return extent;
  }

  /**
   * The extent of a layer on a projection's plane, for {@link Viewport#fit}. It is empty if one of
   * the two is a local frame and the other is not: such a layer is not drawn.
   */
  public static Envelope of(Layer layer, DisplayProjection projection) {
    return new Envelope(PlacedLayer.of(layer, projection).extent());
  }

  /** The extent of some rows of a point layer, as {@link #of(Layer, DisplayProjection)}. */
  public static Envelope of(PointLayer layer, BitSet rows, DisplayProjection projection) {
    PlacedLayer placed = PlacedLayer.of(layer, projection);
    Envelope extent = new Envelope();
    rows.stream()
        .filter(row -> row < placed.x().length && Double.isFinite(placed.x()[row]))
        .forEach(row -> extent.expandToInclude(placed.x()[row], placed.y()[row]));
    return extent;
  }
}
