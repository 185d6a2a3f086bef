package org.triscale.workbench.internal.layers;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageGcDrawer;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.Layer;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ShapeLayer;
import org.triscale.map.LayerStyle;
import org.triscale.map.Palette;
import org.triscale.workbench.forms.Forms;

/** A layer's sample in the list. */
record Swatch(@Nullable Layer layer, LayerStyle style) implements CheckList.Icon, ImageGcDrawer {
  private static final int SIZE = 16;

  @Override
  public Image create() {
    return new Image(Display.getCurrent(), this, SIZE, SIZE);
  }

  @Override
  public int getGcStyle() {
    return SWT.TRANSPARENT;
  }

  @Override
  public void drawOn(GC gc, int width, int height) {
    gc.setAntialias(SWT.ON);
    // Paper, so that blue shows on a selected row.
    gc.setBackground(Forms.color(0xFFFFFF));
    gc.fillRoundRectangle(0, 0, SIZE, SIZE, 5, 5);
    gc.setBackground(Forms.color(style.color()));
    gc.setForeground(Forms.color(style.color()));
    gc.setLineWidth(2);
    if (layer instanceof PointLayer) {
      marker(gc);
    } else if (layer instanceof ShapeLayer) {
      gc.drawPolygon(new int[] {2, 5, 10, 2, 14, 11, 5, 14});
    } else {
      gc.setBackground(Forms.color(Palette.GREY));
      gc.fillRectangle(2, 2, 6, 6);
      gc.fillRectangle(8, 8, 6, 6);
      gc.setForeground(Forms.color(Palette.GREY));
      gc.drawRectangle(2, 2, 12, 12);
    }
  }

  private void marker(GC gc) {
    switch (style.shape()) {
      case CIRCLE -> gc.fillOval(3, 3, 10, 10);
      case TRIANGLE -> gc.fillPolygon(new int[] {8, 2, 14, 13, 2, 13});
      case SQUARE -> gc.fillRectangle(3, 3, 10, 10);
      case DIAMOND -> gc.fillPolygon(new int[] {8, 2, 14, 8, 8, 14, 2, 8});
      case RING -> gc.drawOval(3, 3, 10, 10);
      case CROSS -> {
        gc.drawLine(3, 3, 13, 13);
        gc.drawLine(13, 3, 3, 13);
      }
    }
  }
}
