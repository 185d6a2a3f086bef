package org.triscale.scaletest.internal.results;

import java.util.List;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.triscale.workbench.forms.Spreadsheet;

/** A paragraph. */
final class TextBlock implements PageBlock {
  /** What a paragraph is. */
  enum Kind {
    HEADING,
    PLAIN,
    /** On a tinted plate, with a bar at its left. */
    WARNING
  }

  private static final int BAR = 3;

  private final Kind kind;
  private final String text;
  private final List<Remedy> remedies;
  private final int padding;
  private Point size = new Point(0, 0);

  TextBlock(Kind kind, String text) {
    this(kind, text, List.of());
  }

  TextBlock(Kind kind, String text, List<Remedy> remedies) {
    this.remedies = remedies;
    this.kind = kind;
    this.text = text;
    padding = kind == Kind.WARNING ? 4 : 0;
  }

  private Font font(Look look) {
    return kind == Kind.HEADING ? look.heading : look.body;
  }

  @Override
  public Point layout(GC gc, Look look, int width) {
    size = new Point(width, look.height(font(look), text, width - 3 * padding) + 2 * padding);
    return size;
  }

  @Override
  public void paint(GC gc, Look look, int x, int y) {
    if (kind == Kind.WARNING) {
      gc.setBackground(Look.WARNING_TINT);
      gc.fillRectangle(x, y, size.x, size.y);
      gc.setBackground(Look.WARNING);
      gc.fillRectangle(x, y, BAR, size.y);
    }
    gc.setForeground(Look.INK);
    look.wrapped(font(look), text, size.x - 3 * padding).draw(gc, x + 2 * padding, y + padding);
  }

  @Override
  public String text() {
    return Spreadsheet.cell(text) + "\n";
  }

  @Override
  public List<Remedy> remedies() {
    return remedies;
  }
}
