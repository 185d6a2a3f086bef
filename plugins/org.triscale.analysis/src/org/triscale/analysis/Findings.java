package org.triscale.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.triscale.analysis.naming.ModelNames;
import org.triscale.engine.Diagnostics;
import org.triscale.engine.FTest;
import org.triscale.engine.ModelKind;
import org.triscale.engine.RobustWeights;
import org.triscale.engine.Role;
import org.triscale.engine.ScaleTest;
import org.triscale.engine.TestResult;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** The verdict in words, and what each check found, whether or not it calls for a warning. */
final class Findings {
  private static final Phrases WORDS = Phrases.of(Findings.class);

  /** With this many points or fewer, no residual can be three times the RMS that it is part of. */
  private static final int BLIND_RULE = 10;

  private final Analysis analysis;
  private final TestResult result;
  private final Diagnostics diagnostics;
  private final List<Phrase> found = new ArrayList<>();

  Findings(Analysis analysis) {
    this.analysis = analysis;
    this.result = analysis.result();
    this.diagnostics = result.diagnostics();
  }

  static Phrase verdict(Analysis analysis) {
    Terms terms = analysis.terms();
    Optional<Phrase> flaw = flaw(analysis);
    if (flaw.isPresent()) {
      return WORDS.get(
          "verdict.unusable",
          flaw.get(),
          ModelNames.of(analysis.model()),
          Numbers.exact(analysis.setup().options().alpha()),
          analysis.result().points().count(Role.CONTROL));
    }
    if (analysis.result().verdict().isEmpty()) {
      return WORDS.get(
          "verdict.none",
          ModelNames.of(analysis.model()),
          terms.model(analysis.model()),
          analysis.result().points().count(Role.CONTROL));
    }
    ModelKind selected = analysis.result().verdict().orElseThrow();
    Phrase verdict =
        WORDS.get(
            "verdict",
            ModelNames.of(selected),
            WORDS.get(Terms.key("verdict", selected), terms.axis(0), terms.axis(1), terms.axis(2)),
            Numbers.exact(analysis.setup().options().alpha()),
            analysis.result().points().count(Role.CONTROL));
    if (analysis.confirmation().isPresent()) {
      verdict = new OpinionWords(analysis, analysis.confirmation().get()).headline(verdict);
    } else if (analysis.opinion().isOutstanding() && !selected.isSimilarity()) {
      verdict = WORDS.get("headline.pending", verdict);
    }
    return analysis.model().equals(selected)
        ? verdict
        : WORDS.get(
            isRejected(analysis) ? "verdict.forced.rejected" : "verdict.forced",
            verdict,
            ModelNames.of(analysis.model()),
            terms.model(analysis.model()));
  }

  private static boolean isRejected(Analysis analysis) {
    FTest test = analysis.result().tests().get(analysis.model());
    return test != null && test.rejected();
  }

  /** Why the test's figures mean nothing, if that is so. */
  private static Optional<Phrase> flaw(Analysis analysis) {
    return analysis
        .grossMisfit()
        .or(() -> GrossMisfit.ofTurn(analysis.result()))
        .map(GrossMisfit::finding);
  }

  List<Phrase> all() {
    weights();
    result.robustWeights().ifPresent(this::robust);
    if (flaw(analysis).isPresent()) {
      add("skipped");
    } else if (!result.isExactFit()) {
      power();
      zeroAgainstSingle();
      otherModels();
      blunders();
      decisivePoints();
      diagnostics.correlation().ifPresent(this::correlation);
      if (analysis.confirmation().isPresent()) {
        found.addAll(new OpinionWords(analysis, analysis.confirmation().get()).findings());
      }
    }
    return found;
  }

  private void weights() {
    Options.Sigma sigma = analysis.setup().options().sigma();
    if (sigma != null) {
      add("weights.given", Numbers.exact(sigma.horizontal()), Numbers.exact(sigma.vertical()));
    } else {
      add(result.points().isWeighted() ? "weights.files" : "weights.equal");
    }
    if (!result.isExactFit() && flaw(analysis).isEmpty()) {
      diagnostics.varianceTest().ifPresent(this::variance);
    }
  }

  private void variance(Diagnostics.VarianceTest test) {
    add(
        test.rejected() ? "variance.rejected" : "variance.passed",
        Numbers.significant(test.sigma0(), 3),
        Numbers.significant(test.lower(), 3),
        Numbers.significant(test.upper(), 3));
  }

  private void robust(RobustWeights weights) {
    int[] points = weights.downWeighted();
    if (points.length == 0) {
      add("robust.none");
    } else {
      add("robust", NameList.of(points.length, i -> weighted(points[i], weights)));
    }
  }

  private String weighted(int point, RobustWeights weights) {
    return analysis.paired().id(point) + " (" + Numbers.fixed(weights.weight(point), 2) + ")";
  }

  private void power() {
    Diagnostics.Power power = diagnostics.power();
    // At a level above the power, equal scales are "detected" too; at a tiny one, nothing is.
    if (!(power.xy() > 0 && Double.isFinite(power.xy()))) {
      return;
    }
    Terms terms = analysis.terms();
    add(
        result.isPlane() ? "power.plane" : "power",
        terms.axis(0),
        terms.axis(1),
        terms.axis(2),
        Terms.scale(power.xy()),
        Terms.scale(power.yz()),
        Terms.scale(power.xz()),
        Terms.scale(power.commonScale()));
  }

  private void zeroAgainstSingle() {
    FTest test = result.zeroAgainstSingle();
    add(
        commonScale(test.rejected()),
        Numbers.fixed(test.f(), 3),
        Numbers.fixed(test.critical(), 3),
        Terms.probability(test.p()));
  }

  /** This test is not one of the verdict's, and where the two part ways the sentence says why. */
  private String commonScale(boolean significant) {
    ModelKind selected = result.verdict().orElse(null);
    if (selected == null) {
      return significant ? "common.rejected" : "common.passed";
    }
    if (significant) {
      return selected.equals(result.models().get(0)) ? "common.rejected.zero" : "common.rejected";
    }
    return selected.equals(analysis.singleScale()) ? "common.passed.single" : "common.passed";
  }

  /** Names what else the tests' table shows, where it seems to speak against the verdict. */
  private void otherModels() {
    ModelKind selected = result.verdict().orElse(analysis.model());
    List<Phrase> richerRejected = new ArrayList<>();
    List<Phrase> equalsAccepted = new ArrayList<>();
    result
        .tests()
        .forEach(
            (model, test) -> {
              int more = result.fit(model).parameterCount() - result.fit(selected).parameterCount();
              if (more > 0 && test.rejected()) {
                richerRejected.add(ModelNames.of(model));
              } else if (more == 0 && !model.equals(selected) && !test.rejected()) {
                equalsAccepted.add(ModelNames.of(model));
              }
            });
    if (!richerRejected.isEmpty()) {
      add("borderline", Phrase.join(", ", richerRejected), ModelNames.of(selected));
    }
    if (!equalsAccepted.isEmpty()) {
      add("rivals", Phrase.join(", ", equalsAccepted), ModelNames.of(selected));
    }
  }

  private void blunders() {
    int[] beyond = analysis.fit().beyondThreeRms();
    Phrase rule;
    if (result.points().count(Role.CONTROL) <= BLIND_RULE) {
      rule = WORDS.get("finding.rule.blind");
    } else {
      rule =
          WORDS.get(
              beyond.length == 0 ? "finding.rule.none" : "finding.rule",
              Numbers.length(3 * analysis.fit().rms()),
              NameList.of(beyond.length, i -> analysis.paired().id(beyond[i])));
    }
    int outliers = analysis.outliers().size();
    if (result.points().count(Role.CONTROL) <= ScaleTest.MINIMUM_POINTS) {
      add("blunders.blind", rule);
    } else {
      add(outliers == 0 ? "blunders.none" : "blunders", rule, outliers);
    }
  }

  private void decisivePoints() {
    List<Map.Entry<Integer, ModelKind>> points =
        List.copyOf(diagnostics.verdictsWithout().entrySet());
    if (!points.isEmpty()) {
      add("decisive", NameList.ofPhrases(points.size(), i -> decisive(points.get(i))));
    } else if (result.verdict().isPresent()
        && result.points().count(Role.CONTROL) > ScaleTest.MINIMUM_POINTS) {
      add("decisive.none");
    }
  }

  private Phrase decisive(Map.Entry<Integer, ModelKind> point) {
    return Phrase.join(
        "",
        List.of(
            Phrase.literal(analysis.paired().id(point.getKey()) + " (→ "),
            ModelNames.of(point.getValue()),
            Phrase.literal(")")));
  }

  private void correlation(Diagnostics.Correlation correlation) {
    String calm = correlation.p() < 0.05 ? "correlation.weak" : "correlation.none";
    add(
        correlation.significant() ? "correlation" : calm,
        Numbers.fixed(correlation.moransI(), 2),
        Terms.probability(correlation.p()));
  }

  private void add(String key, Object... arguments) {
    found.add(WORDS.get("finding." + key, arguments));
  }
}
