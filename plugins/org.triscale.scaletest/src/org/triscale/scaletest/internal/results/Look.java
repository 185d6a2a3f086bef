package org.triscale.scaletest.internal.results;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Control;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.forms.Fonts;

/** The fonts and colours of the results page, which is paper-white in every theme, like the map. */
final class Look {
  private static final Phrases WORDS = Phrases.of(Look.class);

  static final Color PAPER = new Color(0xFF, 0xFF, 0xFF);
  static final Color INK = new Color(0x22, 0x30, 0x3C);
  static final Color FAINT = new Color(0x5D, 0x67, 0x70);
  static final Color RULE = new Color(0xD3, 0xD9, 0xDE);
  static final Color ACCENT = new Color(0x00, 0x72, 0xB2);
  static final Color ACCENT_TINT = new Color(0xE3, 0xF0, 0xF8);
  static final Color WARNING = new Color(0xE6, 0x9F, 0x00);
  static final Color WARNING_TINT = new Color(0xFE, 0xF6, 0xE3);
  static final Color REFUSAL_TINT = new Color(0xFB, 0xE6, 0xDA);

  /** More texts than one page holds: the cache serves from one result to the next. */
  private static final int CACHED = 2000;

  private record Run(Font font, String text, int width) {}

  final Font body;
  final Font heading;
  final Font small;

  private final TextLayout lines;
  private final Map<Run, Point> sizes = new HashMap<>();

  Look(Control owner) {
    body = Fonts.sized(owner, 0.9, SWT.NORMAL);
    heading = Fonts.sized(owner, 0.9, SWT.BOLD);
    small = Fonts.sized(owner, 0.8, SWT.NORMAL);
    TextLayout layout = new TextLayout(owner.getDisplay());
    lines = layout;
    owner.addListener(SWT.Dispose, event -> layout.dispose());
  }

  /** The size of one line of text. */
  Point size(GC gc, Font font, String text) {
    return cached(
        new Run(font, text, 0),
        run -> {
          gc.setFont(font);
          return gc.stringExtent(text);
        });
  }

  /** The height of text that wraps at a width. */
  int height(Font font, String text, int width) {
    return cached(
            new Run(font, text, width),
            run -> new Point(width, wrapped(font, text, width).getBounds().height))
        .y;
  }

  private Point cached(Run run, Function<Run, Point> measure) {
    if (sizes.size() > CACHED) {
      sizes.clear();
    }
    return sizes.computeIfAbsent(run, measure);
  }

  /** Text that wraps at a width; good until the next call. */
  TextLayout wrapped(Font font, String text, int width) {
    lines.setFont(font);
    lines.setText(text);
    lines.setWidth(Math.max(1, width));
    return lines;
  }

  /** Paints a block's heading with the link that copies it. */
  void paintHeading(GC gc, String title, Rectangle area) {
    gc.setForeground(INK);
    wrapped(heading, title, area.width - linkWidth(gc)).draw(gc, area.x, area.y);
    int right = area.x + area.width - size(gc, body, WORDS.text("copy")).x;
    gc.setFont(body);
    gc.setForeground(ACCENT);
    gc.drawString(WORDS.text("copy"), right, area.y, true);
  }

  int headingHeight(GC gc, String title, int width) {
    return height(heading, title, width - linkWidth(gc)) + 3;
  }

  /** The room that the link takes at the right of a heading. */
  int linkWidth(GC gc) {
    return size(gc, body, WORDS.text("copy")).x + 12;
  }
}
