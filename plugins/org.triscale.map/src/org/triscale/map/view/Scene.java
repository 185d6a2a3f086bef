package org.triscale.map.view;

import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import org.triscale.layers.Layer;
import org.triscale.layers.PointLayer;
import org.triscale.map.LayerStyle;
import org.triscale.map.Overlay;

/**
 * All that a map shows: leave out what is hidden. Scenes are cheap, since what is projected is kept
 * with each layer and overlay.
 *
 * @param layers lowest first; backdrops lie under all others
 * @param overlays lowest first; their areas lie under the layers' points and lines
 */
public record Scene(List<Entry> layers, List<Overlay> overlays) {
  /**
   * A layer as it is shown.
   *
   * @param selected the rows of a point layer to highlight; copied, and not to be changed here
   */
  public record Entry(Layer layer, LayerStyle style, BitSet selected) {
    /** Copies the selection. */
    public Entry {
      selected = (BitSet) selected.clone();
    }

    /** A layer with nothing selected. */
    public Entry(Layer layer, LayerStyle style) {
      this(layer, style, new BitSet());
    }
  }

  /** Copies the lists. */
  public Scene {
    layers = List.copyOf(layers);
    overlays = List.copyOf(overlays);
  }

  /**
   * The projection that suits the point layers, or failing those the others; the world if there are
   * none. It is a local frame only if every such layer is in one.
   */
  public DisplayProjection projection() {
    List<Layer> all = layers.stream().map(Entry::layer).toList();
    List<Layer> points = all.stream().filter(PointLayer.class::isInstance).toList();
    List<Layer> leading = points.isEmpty() ? all : points;
    List<double[][]> places =
        leading.stream().filter(LayerPositions::isGeographic).map(LayerPositions::of).toList();
    if (places.isEmpty() && !leading.isEmpty()) {
      return DisplayProjection.local();
    }
    return DisplayProjection.suiting(column(places, 0), column(places, 1));
  }

  private static double[] column(List<double[][]> places, int axis) {
    return places.stream().flatMapToDouble(each -> DoubleStream.of(each[axis])).toArray();
  }
}
