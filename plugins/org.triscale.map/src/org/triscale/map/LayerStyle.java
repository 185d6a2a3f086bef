package org.triscale.map;

import java.util.Arrays;
import java.util.Locale;
import org.triscale.layers.support.Json;

/**
 * How a layer is drawn. Each kind of layer takes what applies to it.
 *
 * @param color {@code 0xRRGGBB}, of markers, lines and polygons
 * @param shape of markers
 * @param size a marker's width in pixels, from 2 to 32; lines are a fifth as wide
 * @param labels whether points and polygons are named
 * @param opacity of a backdrop, from 0 to 1; polygons are filled much more faintly
 */
public record LayerStyle(
    int color, MarkerShape shape, double size, boolean labels, double opacity) {
  private static final int[] COLORS = {
    Palette.BLUE, Palette.ORANGE, Palette.GREEN, Palette.PURPLE, Palette.SKY, Palette.VERMILION
  };

  /** Brings the numbers within their limits. */
  public LayerStyle {
    color &= 0xFFFFFF;
    size = Math.max(2, Math.min(32, size));
    opacity = Math.max(0, Math.min(1, opacity));
  }

  /** The style for the layer that is opened as number {@code index}, counted from 0. */
  public static LayerStyle standard(int index) {
    return new LayerStyle(
        COLORS[Math.floorMod(index, COLORS.length)], MarkerShape.CIRCLE, 6, true, 1);
  }

  public LayerStyle withColor(int newColor) {
    return new LayerStyle(newColor, shape, size, labels, opacity);
  }

  public LayerStyle withShape(MarkerShape newShape) {
    return new LayerStyle(color, newShape, size, labels, opacity);
  }

  public LayerStyle withSize(double newSize) {
    return new LayerStyle(color, shape, newSize, labels, opacity);
  }

  public LayerStyle withLabels(boolean shown) {
    return new LayerStyle(color, shape, size, shown, opacity);
  }

  public LayerStyle withOpacity(double newOpacity) {
    return new LayerStyle(color, shape, size, labels, newOpacity);
  }

  public Json toJson() {
    return Json.object()
        .with("color", String.format(Locale.ROOT, "#%06x", color))
        .with("shape", shape.name().toLowerCase(Locale.ROOT))
        .with("size", size)
        .with("labels", labels)
        .with("opacity", opacity);
  }

  /** Reads {@link #toJson}. A colour or shape that is missing or unknown is the standard one. */
  public static LayerStyle fromJson(Json json) {
    LayerStyle standard = standard(0);
    String color = json.get("color").text("");
    String shape = json.get("shape").text("");
    return new LayerStyle(
        color.matches("#\\p{XDigit}{6}") ? Integer.parseInt(color, 1, 7, 16) : standard.color,
        Arrays.stream(MarkerShape.values())
            .filter(each -> each.name().equalsIgnoreCase(shape))
            .findFirst()
            .orElse(standard.shape),
        json.get("size").number(standard.size),
        json.get("labels").bool(standard.labels),
        json.get("opacity").number(standard.opacity));
  }
}
