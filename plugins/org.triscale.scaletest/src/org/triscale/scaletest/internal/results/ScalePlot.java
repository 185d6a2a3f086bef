package org.triscale.scaletest.internal.results;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.naming.ModelNames;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrases;

/** A plot of the free scales: a dot and a bar for each, and a diamond for the model in use. */
final class ScalePlot implements PageBlock {
  private static final Phrases WORDS = Phrases.of(ScalePlot.class);
  private static final int INSET = 22;

  private final ScaleIntervals scales;
  private final double[] ticks;
  private final List<String> axes;
  private final String title;
  private final String note;
  private int width;
  private int titleHeight;
  private int rowHeight;
  private int labelWidth;

  ScalePlot(Analysis analysis) {
    scales = ScaleIntervals.of(analysis);
    ticks = scales.ticks();
    axes =
        IntStream.range(0, scales.axes())
            .mapToObj(axis -> analysis.terms().axis(axis).toString())
            .toList();
    String percent = Numbers.exact(Math.rint(scales.level() * 1e8) / 1e6);
    title =
        WORDS.text(
            analysis.result().isPlane() ? "plotTitlePlane" : "plotTitle",
            percent,
            scales.unit().symbol());
    note =
        WORDS.text(
            analysis.result().isPlane() ? "plotNotePlane" : "plotNote",
            ModelNames.of(analysis.model()));
  }

  @Override
  public Point layout(GC gc, Look look, int room) {
    width = room;
    titleHeight = look.headingHeight(gc, title, room);
    rowHeight = look.size(gc, look.body, title).y + 3;
    labelWidth = axes.stream().mapToInt(axis -> look.size(gc, look.body, axis).x).max().orElse(0);
    return new Point(
        room, titleHeight + (axes.size() + 1) * rowHeight + look.height(look.small, note, room));
  }

  private int offset(double value) {
    double share = (value - ticks[0]) / (ticks[ticks.length - 1] - ticks[0]);
    return labelWidth + INSET + (int) Math.round(share * (width - labelWidth - 2 * INSET));
  }

  @Override
  public void paint(GC gc, Look look, int x, int y) {
    look.paintHeading(gc, title, new Rectangle(x, y, width, titleHeight));
    int top = y + titleHeight;
    int bottom = top + axes.size() * rowHeight;
    int decimals = Math.max(0, (int) Math.ceil(-Math.log10(ticks[1] - ticks[0]) - 1e-6));
    gc.setForeground(Look.FAINT);
    for (double tick : ticks) {
      gc.setBackground(tick == 0 ? Look.FAINT : Look.RULE);
      gc.fillRectangle(x + offset(tick), top, 1, axes.size() * rowHeight);
      String label = Numbers.fixed(tick, decimals);
      int half = look.size(gc, look.small, label).x / 2;
      gc.setFont(look.small);
      gc.drawString(label, x + offset(tick) - half, bottom + 1, true);
    }
    look.wrapped(look.small, note, width).draw(gc, x, bottom + rowHeight);
    gc.setAntialias(SWT.ON);
    gc.setFont(look.body);
    gc.setForeground(Look.INK);
    for (int axis = 0; axis < axes.size(); axis++) {
      gc.drawString(axes.get(axis), x + 3, top + axis * rowHeight + 1, true);
      paintScale(gc, axis, x, top + axis * rowHeight + rowHeight / 2);
    }
  }

  private void paintScale(GC gc, int axis, int x, int y) {
    int low = x + offset(scales.low(axis));
    int high = x + offset(scales.high(axis));
    int used = x + offset(scales.inUse().get(axis));
    gc.setBackground(Look.WARNING);
    gc.fillPolygon(new int[] {used - 7, y, used, y - 7, used + 7, y, used, y + 7});
    gc.setBackground(Look.ACCENT);
    gc.fillRectangle(low, y - 1, high - low, 2);
    gc.fillRectangle(low - 1, y - 4, 2, 8);
    gc.fillRectangle(high - 1, y - 4, 2, 8);
    gc.fillOval(x + offset(scales.estimate().get(axis)) - 4, y - 4, 8, 8);
  }

  @Override
  public String text() {
    StringBuilder text = new StringBuilder(title + "\n" + WORDS.text("plotColumns") + "\n");
    for (int axis = 0; axis < axes.size(); axis++) {
      text.append(axes.get(axis));
      for (double value :
          new double[] {
            scales.estimate().get(axis),
            scales.low(axis),
            scales.high(axis),
            scales.inUse().get(axis)
          }) {
        text.append('\t').append(Numbers.fixed(value, 5));
      }
      text.append('\n');
    }
    return text.toString();
  }

  @Override
  public boolean isCopyable() {
    return true;
  }
}
