package org.triscale.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.triscale.analysis.naming.ModelNames;
import org.triscale.engine.Diagnostics;
import org.triscale.engine.ModelKind;
import org.triscale.engine.PlaneModel;
import org.triscale.engine.Role;
import org.triscale.engine.TestResult;
import org.triscale.engine.distortion.Component;
import org.triscale.engine.distortion.Confirmation;
import org.triscale.engine.distortion.Covariance;
import org.triscale.layers.support.Cure;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/**
 * What the confirmation adds to the headline, the warnings and the findings. It has less power than
 * the paper's test, so a scale that it does not confirm is never called disproved.
 */
final class OpinionWords {
  private static final Phrases WORDS = Phrases.of(OpinionWords.class);

  /** Two RMS values that differ by less than this factor are called about equal. */
  private static final double ALIKE = 1.05;

  /** Heights and positions whose noise differs by this factor call for sigmas. */
  private static final double UNEQUAL = 2;

  private final Analysis analysis;
  private final TestResult result;
  private final Terms terms;
  private final Confirmation<ModelKind> confirmation;
  private final ModelKind paper;
  private final ModelKind confirmed;

  OpinionWords(Analysis analysis, Confirmation<ModelKind> confirmation) {
    this.analysis = analysis;
    this.confirmation = confirmation;
    result = analysis.result();
    terms = analysis.terms();
    confirmed = confirmation.selected();
    paper = result.verdict().orElse(confirmed);
  }

  /** Why there is no confirmation; empty if there is one, or will be. */
  static Optional<Phrase> absence(SecondOpinion.State state) {
    if (state == SecondOpinion.State.DONE || state == SecondOpinion.State.PENDING) {
      return Optional.empty();
    }
    String reason = state.name().toLowerCase(Locale.ROOT);
    return Optional.of(
        WORDS.get(
            "confirmation.none",
            WORDS.get("confirmation.none." + reason, Confirmation.MINIMUM_POINTS)));
  }

  /** The advice to transform with the surface. */
  static Cure surface() {
    return Cure.of(WORDS.get("cure.surface"), "apply", "--distortion");
  }

  /** The headline, given the paper's verdict as a sentence of its own. */
  Phrase headline(Phrase alone) {
    Phrase both = alone;
    if (isUnconfirmed()) {
      both =
          WORDS.get(
              "headline." + difference(),
              name(paper),
              ModelNames.of(paper),
              Numbers.exact(result.alpha()),
              result.points().count(Role.CONTROL),
              name(confirmed));
    } else if (scalesBeyondOne(paper) > 0 && result.verdict().isPresent()) {
      String key = paper.equals(confirmed) ? "headline.confirmed" : "headline.other";
      both = WORDS.get(key, alone, name(confirmed));
    }
    return prediction(both);
  }

  /** The warning that the two tests differ on how many scales there are beyond one. */
  Optional<Notice> warning() {
    if (!isUnconfirmed()) {
      return Optional.empty();
    }
    Phrase text =
        scalesBeyondOne(confirmed) > scalesBeyondOne(paper)
            ? WORDS.get(
                "warning.verdict-unconfirmed.more", name(confirmed), probability(), advice())
            : WORDS.get(
                "warning.verdict-unconfirmed.fewer",
                name(confirmed),
                probability(),
                detectableRange(),
                advice());
    return Optional.of(new Notice("verdict-unconfirmed", text));
  }

  List<Phrase> findings() {
    List<Phrase> found = new ArrayList<>();
    double[] detectable = detectable();
    if (detectable.length > 0) {
      found.add(
          WORDS.get(
              result.isPlane() ? "finding.confirmation.plane" : "finding.confirmation",
              terms.axis(0),
              terms.axis(1),
              terms.axis(2),
              Terms.scale(detectable[0]),
              Terms.scale(detectable[1]),
              Terms.scale(detectable[detectable.length - 1])));
    }
    if (confirmation.pointCount() < Confirmation.FEW_POINTS && result.verdict().isPresent()) {
      found.add(WORDS.get("finding.confirmation.few", Confirmation.FEW_POINTS));
    }
    if (analysis.opinion().linked()) {
      found.add(WORDS.get("finding.confirmation.linked"));
    }
    List<String> cleared = new ArrayList<>();
    for (Diagnostics.PointTest suspect : result.diagnostics().outliers()) {
      if (!analysis.isOutlier(suspect.point())) {
        cleared.add(analysis.paired().id(suspect.point()));
      }
    }
    if (!cleared.isEmpty()) {
      found.add(WORDS.get("finding.cleared", NameList.of(cleared)));
    }
    return found;
  }

  /** The tables' word for the affine model is no noun. */
  private Phrase name(ModelKind model) {
    return model == PlaneModel.AFFINE ? WORDS.get("headline.affine") : terms.model(model);
  }

  private boolean isUnconfirmed() {
    return scalesBeyondOne(paper) != scalesBeyondOne(confirmed);
  }

  /** The second model of either family has one scale. */
  private int scalesBeyondOne(ModelKind model) {
    return Math.max(0, model.parameterCount() - result.models().get(1).parameterCount());
  }

  private String difference() {
    if (scalesBeyondOne(confirmed) > scalesBeyondOne(paper)) {
      return "more";
    }
    return hasSignal(Component.HORIZONTAL) || hasSignal(Component.VERTICAL) ? "distorted" : "fewer";
  }

  private boolean hasSignal(Component component) {
    return confirmation.errors(component).isPresent()
        && confirmation.errors(component).get().hasSignal();
  }

  /** Adds which transformation predicts best, where there is a choice to make. */
  private Phrase prediction(Phrase before) {
    double ofPaper = result.fit(paper).rmsLeaveOneOut();
    double ofConfirmed = result.fit(confirmed).rmsLeaveOneOut();
    if (confirmation.helps()) {
      // Only a fit of the same points can be compared, and the paper's fits keep the outliers.
      boolean samePoints = confirmation.outliers().isEmpty() && !result.isPlane();
      double without = samePoints ? ofPaper : confirmation.leaveOneOutWithoutSurface().rms();
      if (confirmation.leaveOneOut().rms() < without) {
        return WORDS.get(
            "headline.surface",
            before,
            name(confirmed),
            Numbers.length(confirmation.leaveOneOut().rms()),
            Numbers.length(without));
      }
    }
    if (!isUnconfirmed() || Double.isNaN(ofPaper + ofConfirmed)) {
      return before;
    }
    String least = Numbers.length(Math.min(ofPaper, ofConfirmed));
    String most = Numbers.length(Math.max(ofPaper, ofConfirmed));
    if (Math.max(ofPaper / ofConfirmed, ofConfirmed / ofPaper) < ALIKE) {
      return WORDS.get("headline.alike", before, least);
    }
    ModelKind better = ofPaper < ofConfirmed ? paper : confirmed;
    return WORDS.get("headline.better", before, name(better), least, most);
  }

  /**
   * The confirmation's p of the simpler of the two models, but never of the one without a scale.
   */
  private String probability() {
    ModelKind simpler = scalesBeyondOne(paper) < scalesBeyondOne(confirmed) ? paper : confirmed;
    ModelKind tested = scalesBeyondOne(simpler) == 0 ? result.models().get(1) : simpler;
    return Terms.probability(
        Optional.ofNullable(confirmation.tests().get(tested)).orElseThrow().p());
  }

  private Phrase advice() {
    if (confirmation.helps()) {
      return WORDS.get("advice.surface", surface());
    }
    Cure model = Cures.model(confirmed.id());
    if (analysis.model().equals(confirmed)) {
      return WORDS.get("advice.in-use");
    }
    if (scalesBeyondOne(confirmed) < scalesBeyondOne(paper)) {
      return WORDS.get("advice.simpler", ModelNames.of(confirmed), model);
    }
    Covariance level = confirmation.errors(Component.HORIZONTAL).orElseThrow();
    Covariance up = confirmation.errors(Component.VERTICAL).orElse(level);
    double horizontal = Math.hypot(level.noise(), level.signal());
    double vertical = Math.hypot(up.noise(), up.signal());
    if (result.points().isWeighted()
        || Math.max(vertical / horizontal, horizontal / vertical) < UNEQUAL) {
      return WORDS.get("advice.richer", ModelNames.of(confirmed), model);
    }
    String sigmas = Numbers.significant(horizontal, 2) + "," + Numbers.significant(vertical, 2);
    return WORDS.get("advice.sigmas", Options.SIGMA.cure(WORDS.get("cure.estimated"), sigmas));
  }

  private Phrase detectableRange() {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (double difference : detectable()) {
      least = Math.min(least, difference);
      most = Math.max(most, difference);
    }
    return most > 0
        ? WORDS.get("confirmation.blind", Terms.scale(least), Terms.scale(most))
        : Phrase.literal("");
  }

  /** Nothing at a level so high that equal scales are "detected", or so low that none are. */
  private double[] detectable() {
    List<Confirmation.Contrast> contrasts = analysis.opinion().differences();
    double[] values = new double[contrasts.size()];
    for (int k = 0; k < values.length; k++) {
      values[k] = contrasts.get(k).detectable();
      if (!(values[k] > 0 && Double.isFinite(values[k]))) {
        return new double[0];
      }
    }
    return values;
  }
}
