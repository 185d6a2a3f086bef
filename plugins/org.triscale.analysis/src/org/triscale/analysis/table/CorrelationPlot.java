package org.triscale.analysis.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.naming.ModelNames;
import org.triscale.engine.ModelKind;
import org.triscale.engine.distortion.Component;
import org.triscale.engine.distortion.Confirmation;
import org.triscale.engine.distortion.Correlogram;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;
import org.triscale.map.Steps;

/**
 * The residuals' correlation against distance, laid out for the window and the report to draw.
 * Positions are shares of the plot's width from the left, and of its height from the top.
 */
public record CorrelationPlot(
    Phrase title,
    Phrase note,
    List<Tick> distances,
    List<Tick> correlations,
    List<Series> series,
    ResultTable figures) {
  private static final Phrases WORDS = Phrases.of(CorrelationPlot.class);

  /** A class of distance with fewer pairs is too uncertain to show. */
  private static final int FEWEST_PAIRS = 3;

  /** A grid line and its label. */
  public record Tick(double position, String label) {}

  /** One class of distance: the height of its dot, and that of the fitted curve there. */
  public record Mark(double x, double found, double fitted) {}

  /** The marks of one component, from left to right. */
  public record Series(Component component, Phrase name, List<Mark> marks) {}

  /** Empty without a confirmation, or with too few points to show anything. */
  public static Optional<CorrelationPlot> of(Analysis analysis) {
    Confirmation<ModelKind> found = analysis.confirmation().orElse(null);
    if (found == null || found.pointCount() < Confirmation.FEW_POINTS) {
      return Optional.empty();
    }
    List<List<Correlogram.DistanceClass>> classes = new ArrayList<>();
    double longest = 0;
    double lowest = -0.5;
    for (Component component : Component.values()) {
      List<Correlogram.DistanceClass> own =
          found.correlogram(component).classes().stream()
              .filter(each -> each.pairs() >= FEWEST_PAIRS)
              .toList();
      classes.add(own);
      for (Correlogram.DistanceClass each : own) {
        longest = Math.max(longest, each.distance());
        lowest = Math.min(each.found(), each.fitted()) < -0.5 ? -1 : lowest;
      }
    }
    return longest > 0
        ? Optional.of(laidOut(found.selected(), classes, longest, lowest))
        : Optional.empty();
  }

  private static CorrelationPlot laidOut(
      ModelKind model,
      List<List<Correlogram.DistanceClass>> classes,
      double longest,
      double lowest) {
    DisplayUnit unit = longest < 2000 ? new DisplayUnit("m", 1, 1) : new DisplayUnit("km", 1e-3, 3);
    double step = Steps.above(longest / 6);
    int steps = (int) Math.ceil(longest / step);
    List<Tick> distances = new ArrayList<>();
    for (int k = 0; k <= steps; k++) {
      String label = Numbers.exact(Math.rint(k * step * unit.factor() * 1e3) / 1e3);
      distances.add(new Tick(k / (double) steps, label));
    }
    List<Tick> correlations = new ArrayList<>();
    for (int halves = 2; halves >= 2 * lowest; halves--) {
      correlations.add(new Tick(depth(halves / 2.0, lowest), Numbers.exact(halves / 2.0)));
    }
    Phrase title = WORDS.get("correlation", unit.symbol());
    TableBuilder figures =
        new TableBuilder(title)
            .text("")
            .numbers(unit.symbol(), WORDS.get("correlation.pairs"))
            .numbers(WORDS.get("correlation.found"), WORDS.get("correlation.fitted"));
    List<Series> series = new ArrayList<>();
    for (Component component : Component.values()) {
      Phrase name = ConfirmationTables.name(component);
      List<Mark> marks = new ArrayList<>();
      for (Correlogram.DistanceClass each : classes.get(component.ordinal())) {
        double x = each.distance() / (steps * step);
        marks.add(new Mark(x, depth(each.found(), lowest), depth(each.fitted(), lowest)));
        figures.row(
            false,
            name,
            unit.format(each.distance()),
            each.pairs(),
            Numbers.fixed(each.found(), 3),
            Numbers.fixed(each.fitted(), 3));
      }
      if (!marks.isEmpty()) {
        series.add(new Series(component, name, List.copyOf(marks)));
      }
    }
    Phrase note = WORDS.get("correlation.note", ModelNames.of(model));
    return new CorrelationPlot(title, note, distances, correlations, series, figures.build());
  }

  private static double depth(double correlation, double lowest) {
    return (1 - correlation) / (1 - lowest);
  }
}
