package org.triscale.scaletest.internal.results;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.triscale.analysis.table.CorrelationPlot;
import org.triscale.engine.distortion.Component;

/** The residuals' correlation against distance: a dot for each class, and the fitted curve. */
final class CorrelationBlock implements PageBlock {
  private static final int PLOT_LINES = 7;
  private static final int INSET = 16;

  private final CorrelationPlot plot;
  private final String title;
  private final String note;
  private int width;
  private int titleHeight;
  private int line;
  private int labelWidth;

  CorrelationBlock(CorrelationPlot plot) {
    this.plot = plot;
    title = plot.title().toString();
    note = plot.note().toString();
  }

  @Override
  public Point layout(GC gc, Look look, int room) {
    width = room;
    titleHeight = look.headingHeight(gc, title, room);
    line = look.size(gc, look.small, title).y + 3;
    labelWidth = look.size(gc, look.small, "-0.5").x + 8;
    int height = titleHeight + (PLOT_LINES + 2) * line + look.height(look.small, note, room);
    return new Point(room, height);
  }

  @Override
  public void paint(GC gc, Look look, int x, int y) {
    look.paintHeading(gc, title, new Rectangle(x, y, width, titleHeight));
    Rectangle area =
        new Rectangle(
            x + labelWidth, y + titleHeight + line, width - labelWidth - INSET, PLOT_LINES * line);
    paintGrid(gc, look, area);
    look.wrapped(look.small, note, width).draw(gc, x, area.y + area.height + line);
    gc.setAntialias(SWT.ON);
    int legend = area.x + 4;
    for (CorrelationPlot.Series series : plot.series()) {
      paintSeries(gc, series, area);
      paintDot(gc, series, legend, area.y - line / 2 - 1);
      String name = series.name().toString();
      int nameWidth = look.size(gc, look.small, name).x;
      gc.setFont(look.small);
      gc.setForeground(Look.INK);
      gc.drawString(name, legend + 8, area.y - line, true);
      legend += nameWidth + 28;
    }
  }

  private void paintGrid(GC gc, Look look, Rectangle area) {
    gc.setForeground(Look.FAINT);
    for (CorrelationPlot.Tick tick : plot.distances()) {
      int x = across(area, tick.position());
      gc.setBackground(Look.RULE);
      gc.fillRectangle(x, area.y, 1, area.height);
      int half = look.size(gc, look.small, tick.label()).x / 2;
      gc.setFont(look.small);
      gc.drawString(tick.label(), x - half, area.y + area.height + 3, true);
    }
    for (CorrelationPlot.Tick tick : plot.correlations()) {
      int y = down(area, tick.position());
      gc.setBackground(tick.label().equals("0") ? Look.FAINT : Look.RULE);
      gc.fillRectangle(area.x, y, area.width, 1);
      Point size = look.size(gc, look.small, tick.label());
      gc.setFont(look.small);
      gc.drawString(tick.label(), area.x - size.x - 6, y - size.y / 2, true);
    }
  }

  private static void paintSeries(GC gc, CorrelationPlot.Series series, Rectangle area) {
    List<CorrelationPlot.Mark> marks = series.marks();
    int[] curve = new int[2 * marks.size()];
    for (int k = 0; k < marks.size(); k++) {
      curve[2 * k] = across(area, marks.get(k).x());
      curve[2 * k + 1] = down(area, marks.get(k).fitted());
      paintDot(gc, series, curve[2 * k], down(area, marks.get(k).found()));
    }
    gc.setForeground(color(series));
    gc.setLineWidth(2);
    gc.drawPolyline(curve);
    gc.setLineWidth(0);
  }

  private static void paintDot(GC gc, CorrelationPlot.Series series, int x, int y) {
    gc.setBackground(color(series));
    if (series.component() == Component.HORIZONTAL) {
      gc.fillOval(x - 4, y - 4, 8, 8);
    } else {
      gc.fillRectangle(x - 3, y - 3, 7, 7);
    }
  }

  private static Color color(CorrelationPlot.Series series) {
    return series.component() == Component.HORIZONTAL ? Look.ACCENT : Look.WARNING;
  }

  private static int across(Rectangle area, double share) {
    return area.x + (int) Math.round(share * area.width);
  }

  private static int down(Rectangle area, double share) {
    return area.y + (int) Math.round(share * area.height);
  }

  @Override
  public String text() {
    return new TableBlock(plot.figures()).text();
  }

  @Override
  public boolean isCopyable() {
    return true;
  }
}
