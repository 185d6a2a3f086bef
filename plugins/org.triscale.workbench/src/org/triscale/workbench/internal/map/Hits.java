package org.triscale.workbench.internal.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.triscale.layers.PointLayer;
import org.triscale.map.render.Picker;
import org.triscale.map.view.Position;
import org.triscale.map.view.Viewport;
import org.triscale.workbench.api.LayerPoint;

/** Finds the points under the pointer. */
final class Hits {
  /** How far, in pixels, a click may miss: a little more than a marker's radius. */
  static final double REACH = 9;

  /** Markers so few pixels apart look like one, as a station does in two datums. */
  private static final double TOGETHER = 2;

  /** A point and where it is drawn. */
  record Hit(LayerPoint point, PointLayer layer, Position pixel) {
    double distance(double x, double y) {
      return Math.hypot(pixel.x() - x, pixel.y() - y);
    }
  }

  private Hits() {}

  /**
   * The nearest point within reach and those of other layers at its place, in the layers' order.
   */
  static List<Hit> at(Map<String, PointLayer> layers, Viewport view, int x, int y) {
    List<Hit> hits = new ArrayList<>();
    layers.forEach(
        (id, layer) ->
            Picker.nearest(layer, view, x, y, REACH)
                .ifPresent(
                    row ->
                        hits.add(
                            new Hit(
                                new LayerPoint(id, row),
                                layer,
                                Picker.pixelOf(layer, view, row)))));
    hits.stream()
        .min(Comparator.comparingDouble(hit -> hit.distance(x, y)))
        .map(Hit::pixel)
        .ifPresent(at -> hits.removeIf(hit -> hit.distance(at.x(), at.y()) > TOGETHER));
    return hits;
  }
}
