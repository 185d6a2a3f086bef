package org.triscale.map.render;

import java.awt.Font;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.triscale.map.Symbol;

/** Sprites of text and markers at one density, kept from frame to frame. Not thread-safe. */
final class Lettering {
  /** The map's type styles. */
  enum Face {
    SMALL(10, Font.PLAIN),
    PLAIN(11, Font.PLAIN),
    BOLD(11.5f, Font.BOLD);

    private final float size;
    private final int style;

    Face(float size, int style) {
      this.size = size;
      this.style = style;
    }
  }

  /** Several screenfuls of labels. */
  private static final int KEPT = 5000;

  private static final double HALO = 1.4;
  private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

  /** The best that each system has, Latin first; the logical font borrows glyphs from any other. */
  private static final List<Font> FONTS =
      Stream.concat(
              Stream.of(
                      "Segoe UI",
                      "Helvetica Neue",
                      "Noto Sans",
                      "Liberation Sans",
                      "Microsoft YaHei",
                      "PingFang SC",
                      "Noto Sans CJK SC")
                  .map(name -> new Font(name, Font.PLAIN, 1))
                  .filter(font -> !font.getFamily().equals(Font.DIALOG)),
              Stream.of(new Font(Font.SANS_SERIF, Font.PLAIN, 1)))
          .toList();

  private record Words(String text, Face face, int color) {}

  final double scale;
  private final Map<Object, Sprite> sprites = new HashMap<>();

  Lettering(double scale) {
    this.scale = scale;
  }

  Sprite marker(Symbol.Marker marker) {
    return sprites.computeIfAbsent(marker, key -> Sprite.marker(marker, scale));
  }

  Sprite selection(double size) {
    return sprites.computeIfAbsent(size, key -> Sprite.selection(size, scale));
  }

  /** One line of text with a white halo. */
  Sprite text(String text, Face face, int color) {
    if (sprites.size() > KEPT) {
      sprites.clear();
    }
    return sprites.computeIfAbsent(new Words(text, face, color), key -> draw(text, face, color));
  }

  /** Text broken into lines no wider than {@code width}: at blanks, or else between characters. */
  List<Sprite> paragraph(String text, Face face, int color, double width) {
    List<Sprite> lines = new ArrayList<>();
    String rest = text;
    while (!rest.isEmpty()) {
      int end = rest.length();
      while (end > 1 && width(rest.substring(0, end), face) > width) {
        int blank = rest.lastIndexOf(' ', end - 1);
        boolean ideograph = Character.isIdeographic(rest.codePointBefore(end));
        end = blank > 0 && !ideograph ? blank : rest.offsetByCodePoints(end, -1);
      }
      end = Math.max(end, rest.offsetByCodePoints(0, 1));
      lines.add(text(rest.substring(0, end), face, color));
      rest = rest.substring(end).strip();
    }
    return lines;
  }

  private static double width(String text, Face face) {
    return font(text, face).getStringBounds(text, METRICS).getWidth() + 2 * HALO + 1;
  }

  private static Font font(String text, Face face) {
    Font font =
        FONTS.stream()
            .filter(each -> each.canDisplayUpTo(text) < 0)
            .findFirst()
            .orElse(FONTS.get(FONTS.size() - 1));
    // Chinese characters need a pixel more than Latin ones to stay legible.
    boolean chinese = text.codePoints().anyMatch(Character::isIdeographic);
    return font.deriveFont(face.style, chinese ? Math.max(11.5f, face.size) : face.size);
  }

  private Sprite draw(String text, Face face, int color) {
    Sprite sprite =
        new Sprite(
            width(text, face),
            Math.ceil(face.size + 2 * HALO + 1),
            scale,
            g -> {
              g.setRenderingHint(
                  RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
              g.setFont(font(text, face));
              g.drawString(text, (float) HALO, Math.round(face.size * 0.85 + HALO + 0.5));
            });
    int[] ink = new int[sprite.argb.length];
    for (int i = 0; i < ink.length; i++) {
      ink[i] = sprite.argb[i] >>> 24;
    }
    int[] halo = spread(spread(ink, 1), sprite.columns);
    for (int i = 0; i < ink.length; i++) {
      int alpha = Math.max(ink[i], Math.min(255, 3 * halo[i]) * 15 / 16);
      sprite.argb[i] =
          alpha == 0 ? 0 : alpha << 24 | Raster.mix(0xFFFFFF, color, 256 * ink[i] / alpha);
    }
    return sprite;
  }

  /** The largest value within the halo's reach, along a row or a column. */
  private int[] spread(int[] values, int stride) {
    int[] spread = values.clone();
    for (int step = 1; step <= Math.max(1, HALO * scale); step++) {
      for (int i = step * stride; i < values.length; i++) {
        spread[i] = Math.max(spread[i], values[i - step * stride]);
        spread[i - step * stride] = Math.max(spread[i - step * stride], values[i]);
      }
    }
    return spread;
  }
}
