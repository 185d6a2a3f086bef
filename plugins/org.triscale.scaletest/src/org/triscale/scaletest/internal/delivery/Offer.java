package org.triscale.scaletest.internal.delivery;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.naming.ModelNames;
import org.triscale.analysis.result.Solution;
import org.triscale.engine.ModelKind;
import org.triscale.engine.distortion.Confirmation;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.forms.Choice;

/**
 * A transformation that can be delivered: a fitted model, or the confirmed one with its surface.
 */
record Offer(ModelKind model, boolean withSurface) {
  private static final Phrases WORDS = Phrases.of(Offer.class);

  /** The model in use. */
  static Offer usual(Analysis analysis) {
    return new Offer(analysis.model(), false);
  }

  /** The surface, if it predicts better than its model alone. */
  static Optional<Offer> surface(Analysis analysis) {
    return analysis
        .confirmation()
        .filter(Confirmation::helps)
        .map(found -> new Offer(found.selected(), true));
  }

  /** Adds the choice among all offers to a form, starting from this one. */
  void chooseIn(Composite form, Analysis analysis, Consumer<Offer> chosen) {
    List<Offer> offers = new ArrayList<>();
    surface(analysis).ifPresent(offers::add);
    analysis.result().models().forEach(each -> offers.add(new Offer(each, false)));
    new Choice<Offer>(form, WORDS.text("model"))
        .offer(offers, offer -> offer.label(analysis))
        .onChoice(chosen)
        .show(this);
  }

  private String label(Analysis analysis) {
    if (withSurface) {
      double rms = analysis.confirmation().orElseThrow().leaveOneOut().rms();
      return WORDS.text("surfaceModel", ModelNames.of(model), Numbers.length(rms));
    }
    boolean verdict = analysis.result().verdict().equals(Optional.of(model));
    return WORDS.text(
        verdict ? "verdictModel" : "otherModel",
        ModelNames.of(model),
        analysis.terms().model(model));
  }

  /** A solution with this offer in use. */
  Solution of(Solution solution) {
    return withSurface ? solution.withDistortion() : solution.withModel(model);
  }
}
