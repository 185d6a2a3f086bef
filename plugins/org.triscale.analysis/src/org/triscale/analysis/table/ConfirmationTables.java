package org.triscale.analysis.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.NameList;
import org.triscale.analysis.Terms;
import org.triscale.analysis.naming.ModelNames;
import org.triscale.engine.ModelKind;
import org.triscale.engine.distortion.AdjustedTest;
import org.triscale.engine.distortion.Component;
import org.triscale.engine.distortion.Confirmation;
import org.triscale.engine.distortion.Covariance;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** The confirmation's tables, and what it adds to the others. Each is empty without one. */
public final class ConfirmationTables {
  private static final Phrases WORDS = Phrases.of(ConfirmationTables.class);

  private ConfirmationTables() {}

  /** The tests under the estimated errors, if any were made, and then the errors. */
  public static List<ResultTable> of(Analysis analysis) {
    List<ResultTable> tables = new ArrayList<>();
    Confirmation<ModelKind> found = analysis.confirmation().orElse(null);
    if (found != null) {
      if (!found.tests().isEmpty()) {
        tables.add(tests(analysis, found));
      }
      tables.add(errors(analysis, found));
    }
    return tables;
  }

  /** "Horizontal" or "Vertical". */
  public static Phrase name(Component component) {
    return WORDS.get(component == Component.HORIZONTAL ? "horizontal" : "vertical");
  }

  private static ResultTable tests(Analysis analysis, Confirmation<ModelKind> found) {
    TableBuilder table =
        new TableBuilder(WORDS.get("confirmation"))
            .text(WORDS.get("model"), WORDS.get("hypothesis"))
            .numbers(WORDS.get("df"), "F", "p")
            .text(WORDS.get("decision"));
    for (Map.Entry<ModelKind, AdjustedTest> entry : found.tests().entrySet()) {
      AdjustedTest test = entry.getValue();
      table.row(
          entry.getKey().equals(found.selected()),
          ModelNames.of(entry.getKey()),
          analysis.terms().hypothesis(entry.getKey()),
          test.q() + ", " + Numbers.fixed(test.df(), 1),
          ResultTables.statistic(test.f()),
          Terms.probability(test.p()),
          WORDS.get(test.rejected() ? "rejected" : "accepted"));
    }
    return table.note(WORDS.get("confirmation.note")).build();
  }

  private static ResultTable errors(Analysis analysis, Confirmation<ModelKind> found) {
    DisplayUnit unit = DisplayUnit.ofResiduals(analysis);
    TableBuilder table =
        new TableBuilder(WORDS.get("errors", unit.symbol()))
            .text("")
            .numbers(WORDS.get("errors.noise"), WORDS.get("errors.signal"))
            .numbers(WORDS.get("errors.range"))
            .text(WORDS.get("errors.shape"));
    for (Component component : Component.values()) {
      Covariance errors = found.errors(component).orElse(null);
      if (errors != null) {
        table.row(
            false,
            name(component),
            unit.format(errors.noise()),
            errors.hasSignal() ? unit.format(errors.signal()) : Numbers.NONE,
            errors.hasSignal() ? Numbers.significant(errors.range() / 1e3, 3) : Numbers.NONE,
            WORDS.get(
                errors.hasSignal() && !found.isDistorted(component)
                    ? "shape.chance"
                    : "shape." + errors.shape().id()));
      }
    }
    return table.note(WORDS.get("errors.note")).build();
  }

  /** Adds the surface to the accuracy table, whose last two columns are leave-one-out and check. */
  static void addSurface(Analysis analysis, TableBuilder table, DisplayUnit unit) {
    Confirmation<ModelKind> found = analysis.confirmation().orElse(null);
    if (found == null) {
      return;
    }
    Phrase name = WORDS.get("surface", ModelNames.of(found.selected()));
    // In the plane the models' figures are horizontal, so a sum with the heights would mislead.
    if (analysis.result().isPlane()) {
      table.rowEndingIn(name, "", "");
    } else {
      table.rowEndingIn(
          name, unit.format(found.leaveOneOut().rms()), unit.format(found.check().rms()));
    }
    for (Component component : Component.values()) {
      if (found.errors(component).isPresent()) {
        table.rowEndingIn(
            WORDS.get(
                component == Component.HORIZONTAL ? "surface.horizontal" : "surface.vertical"),
            unit.format(found.leaveOneOut().of(component)),
            unit.format(found.check().of(component)));
        table.note(gain(found, component));
      }
    }
    if (!found.outliers().isEmpty()) {
      List<Confirmation.Outlier> left = found.outliers();
      table.note(
          WORDS.get(
              "surface.outliers",
              NameList.of(left.size(), k -> analysis.paired().id(left.get(k).point()))));
    }
  }

  private static Phrase gain(Confirmation<ModelKind> found, Component component) {
    double with = found.leaveOneOut().of(component);
    double without = found.leaveOneOutWithoutSurface().of(component);
    Phrase where = WORDS.get(component == Component.HORIZONTAL ? "in.position" : "in.height");
    if (found.helps(component)) {
      return WORDS.get(
          "surface.helps",
          where,
          Numbers.length(with),
          Numbers.length(without),
          ModelNames.of(found.selected()));
    }
    return WORDS.get("surface.no-gain", where);
  }

  /** Chow's test under the estimated errors, as a note to the regions' table. */
  static Optional<Phrase> chow(Analysis analysis) {
    return analysis
        .opinion()
        .chow()
        .map(
            test ->
                WORDS.get(
                    test.rejected() ? "chow.confirmed" : "chow.distortion",
                    test.q(),
                    Numbers.fixed(test.df(), 1),
                    ResultTables.statistic(test.f()),
                    Terms.probability(test.p())));
  }
}
