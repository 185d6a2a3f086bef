package org.triscale.analysis.report;

import java.util.List;
import java.util.Locale;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.table.ConfirmationTables;
import org.triscale.analysis.table.CorrelationPlot;
import org.triscale.analysis.table.ResultTable;
import org.triscale.engine.distortion.Component;
import org.triscale.layers.support.Phrases;

/** The confirmation in the report: its tests, the estimated errors, and their correlation. */
final class DistortionSection {
  private static final Phrases WORDS = Phrases.of(DistortionSection.class);

  // The picture's size, and the edges of the plot in it.
  private static final int WIDTH = 760;
  private static final int HEIGHT = 270;
  private static final int LEFT = 48;
  private static final int RIGHT = 735;
  private static final int TOP = 32;
  private static final int BOTTOM = 240;

  private final Analysis analysis;
  private final Page page;
  private final StringBuilder svg = new StringBuilder();

  DistortionSection(Analysis analysis, Page page) {
    this.analysis = analysis;
    this.page = page;
  }

  void write() {
    List<ResultTable> tables = ConfirmationTables.of(analysis);
    if (tables.isEmpty()) {
      return;
    }
    page.element("h2", "", WORDS.get("confirmation"));
    page.element("p", "lead", WORDS.get("confirmation.about"));
    tables.forEach(page::table);
    CorrelationPlot.of(analysis).ifPresent(this::plot);
  }

  private void plot(CorrelationPlot plot) {
    add("<svg class=\"plot\" role=\"img\" viewBox=\"0 0 %d %d\">", WIDTH, HEIGHT);
    for (CorrelationPlot.Tick tick : plot.distances()) {
      double x = x(tick.position());
      add("<path class=\"grid\" d=\"M%.1f %dV%d\"/>", x, TOP, BOTTOM);
      add(
          "<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\">%s</text>",
          x, BOTTOM + 19, tick.label());
    }
    for (CorrelationPlot.Tick tick : plot.correlations()) {
      double y = y(tick.position());
      String style = tick.label().equals("0") ? "zero" : "grid";
      add("<path class=\"%s\" d=\"M%d %.1fH%d\"/>", style, LEFT, y, RIGHT);
      add("<text x=\"%d\" y=\"%.1f\" text-anchor=\"end\">%s</text>", LEFT - 8, y + 4, tick.label());
    }
    int legend = LEFT + 6;
    for (CorrelationPlot.Series series : plot.series()) {
      series(series, legend);
      legend += 120;
    }
    page.figure(svg + "</svg>", plot.title(), plot.note());
  }

  /** Dots for the horizontal and squares for the vertical, so that grey print tells them apart. */
  private void series(CorrelationPlot.Series series, int legend) {
    boolean round = series.component() == Component.HORIZONTAL;
    add("<g class=\"%s\"><polyline points=\"", round ? "horizontal" : "vertical");
    for (CorrelationPlot.Mark mark : series.marks()) {
      add("%.1f,%.1f ", x(mark.x()), y(mark.fitted()));
    }
    add("\"/>");
    for (CorrelationPlot.Mark mark : series.marks()) {
      dot(x(mark.x()), y(mark.found()), round);
    }
    dot(legend, 15, round);
    add("</g><text x=\"%d\" y=\"19\">%s</text>", legend + 10, page.escaped(series.name()));
  }

  private void dot(double x, double y, boolean round) {
    add(
        "<rect x=\"%.1f\" y=\"%.1f\" width=\"8\" height=\"8\" rx=\"%d\"/>",
        x - 4, y - 4, round ? 4 : 0);
  }

  private static double x(double share) {
    return LEFT + share * (RIGHT - LEFT);
  }

  private static double y(double share) {
    return TOP + share * (BOTTOM - TOP);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values));
  }
}
