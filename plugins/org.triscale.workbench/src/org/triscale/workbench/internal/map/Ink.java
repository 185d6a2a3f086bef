package org.triscale.workbench.internal.map;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.triscale.map.Palette;
import org.triscale.map.view.Position;
import org.triscale.workbench.forms.Forms;

/** What is drawn over the finished map, and follows the pointer without a new frame. */
final class Ink {
  private static final Color LINE = Forms.color(Palette.BLUE);
  private static final Color PLATE = Forms.color(Palette.INK);
  private static final Color TEXT = Forms.color(0xFFFFFF);
  private static final int PADDING = 7;

  /** Keeps a tip clear of its point and of the pointer. */
  private static final int GAP = 16;

  private Ink() {}

  /** A tinted area with an outline. */
  static void area(GC gc, List<Position> outline) {
    int[] points = new int[2 * outline.size()];
    for (int i = 0; i < outline.size(); i++) {
      points[2 * i] = (int) Math.round(outline.get(i).x());
      points[2 * i + 1] = (int) Math.round(outline.get(i).y());
    }
    gc.setBackground(LINE);
    gc.setAlpha(36);
    gc.fillPolygon(points);
    gc.setAlpha(255);
    gc.setForeground(LINE);
    gc.setLineWidth(1);
    gc.drawPolygon(points);
  }

  static void ring(GC gc, Position at, int radius) {
    gc.setForeground(PLATE);
    gc.setLineWidth(2);
    gc.drawOval(
        (int) Math.round(at.x() - radius),
        (int) Math.round(at.y() - radius),
        2 * radius,
        2 * radius);
  }

  /** Text at the top of the map. */
  static void banner(GC gc, Rectangle map, String text) {
    TextLayout layout = layout(gc, map, text);
    layout.setAlignment(SWT.CENTER);
    plate(gc, layout, new Point((map.width - layout.getWidth()) / 2 - PADDING, 10));
  }

  /** Text beside a pixel, on whichever side has room. */
  static void tip(GC gc, Rectangle map, Position at, String text) {
    TextLayout layout = layout(gc, map, text);
    int width = layout.getWidth() + 2 * PADDING;
    int height = layout.getBounds().height + 2 * PADDING;
    int x = (int) at.x();
    int y = (int) at.y();
    plate(
        gc,
        layout,
        new Point(
            Math.max(0, x + GAP + width > map.width ? x - GAP - width : x + GAP),
            Math.max(0, y + GAP + height > map.height ? y - GAP - height : y + GAP)));
  }

  private static TextLayout layout(GC gc, Rectangle map, String text) {
    TextLayout layout = new TextLayout(gc.getDevice());
    layout.setFont(gc.getFont());
    layout.setText(text);
    layout.setWidth(Math.max(1, Math.min(layout.getBounds().width + 2, map.width - 6 * PADDING)));
    return layout;
  }

  /** Draws text on a dark plate, and disposes of the layout. */
  private static void plate(GC gc, TextLayout layout, Point corner) {
    gc.setBackground(PLATE);
    gc.setAlpha(230);
    gc.fillRoundRectangle(
        corner.x,
        corner.y,
        layout.getWidth() + 2 * PADDING,
        layout.getBounds().height + 2 * PADDING,
        8,
        8);
    gc.setAlpha(255);
    gc.setForeground(TEXT);
    layout.draw(gc, corner.x + PADDING, corner.y + PADDING);
    layout.dispose();
  }
}
