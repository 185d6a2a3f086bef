package org.triscale.analysis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.naming.ModelNames;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.engine.Axes;
import org.triscale.engine.Diagnostics;
import org.triscale.engine.FTest;
import org.triscale.engine.ModelKind;
import org.triscale.engine.TestResult;
import org.triscale.engine.distortion.AdjustedTest;
import org.triscale.engine.distortion.Confirmation;
import org.triscale.layers.support.Cure;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrases;

/** The engine's alarms in words: what is wrong, and what to do next. The gravest come first. */
final class Warnings {
  private static final Phrases WORDS = Phrases.of(Warnings.class);

  private final Analysis analysis;
  private final PairedPoints paired;
  private final TestResult result;
  private final Diagnostics diagnostics;
  private final ModelKind model;
  private final Terms terms;
  private final List<Notice> notices = new ArrayList<>();

  Warnings(Analysis analysis) {
    this.analysis = analysis;
    paired = analysis.paired();
    result = analysis.result();
    diagnostics = result.diagnostics();
    model = analysis.model();
    terms = analysis.terms();
  }

  List<Notice> all(List<String> unknownNames, RegionTests regions, @Nullable GrossMisfit gross) {
    if (!unknownNames.isEmpty()) {
      warn("unknown-points", "", NameList.of(unknownNames));
    }
    if (gross != null) {
      // The other checks would take the slip for distortion or weak geometry, and advise wrongly.
      diagnostics.largeRotation().ifPresent(this::largeRotation);
      outliers(gross.ofOutliers() ? analysis.outliers() : List.of());
      return notices;
    }
    if (result.isExactFit() && result.verdict().isPresent()) {
      warn("exact-fit", "");
    }
    diagnostics.largeRotation().ifPresent(this::largeRotation);
    outliers(analysis.outliers());
    if (analysis.confirmation().isPresent()) {
      new OpinionWords(analysis, analysis.confirmation().get()).warning().ifPresent(notices::add);
    }
    diagnostics.weakGeometry().ifPresent(this::weakGeometry);
    diagnostics.correlation().ifPresent(this::correlation);
    diagnostics.varianceTest().ifPresent(this::variance);
    diagnostics.preferredTo(model).ifPresent(this::disagreement);
    regions(regions);
    return notices;
  }

  /** From a degree on, the linear fit is wrong altogether, and no one false scale describes it. */
  static boolean defeatsLinearModel(Diagnostics.LargeRotation rotation) {
    return rotation.angle() >= Math.toRadians(1);
  }

  private void largeRotation(Diagnostics.LargeRotation rotation) {
    double degrees = Math.toDegrees(rotation.angle());
    Cure exact = Cures.exactRotation();
    if (!defeatsLinearModel(rotation)) {
      warn(
          "large-rotation",
          "",
          Numbers.significant(degrees * 3600, 3),
          Terms.scale(rotation.falseScale()),
          exact);
    } else {
      warn("large-rotation", ".degrees", Numbers.significant(degrees, 3), exact);
    }
  }

  private void outliers(List<Confirmation.Outlier> outliers) {
    if (!outliers.isEmpty()) {
      List<String> names = outliers.stream().map(test -> paired.id(test.point())).toList();
      if (!outliers.stream().allMatch(each -> diagnostics.pointTest(each.point()).outlier())) {
        // The robust fit goes by the ordinary test, and would not see these.
        String misfit = Numbers.length(outliers.get(0).misfit());
        warn("outlier", ".hidden", NameList.of(names), misfit, Cures.exclude(names));
        return;
      }
      boolean robust = result.robustWeights().isPresent();
      warn(
          "outlier",
          (outliers.size() == 1 ? ".one" : ".many") + (robust ? ".robust" : ""),
          NameList.of(names),
          Numbers.length(outliers.get(0).misfit()),
          robust ? "" : Cures.exclude(names),
          robust ? "" : Cures.robust(),
          surfaceHelps() ? WORDS.get("warning.outlier.surface") : "");
    }
  }

  private void weakGeometry(Diagnostics.WeakGeometry weak) {
    boolean up = terms.axes() == Axes.LOCAL && weak.axis() == 2;
    String variant = up ? ".up" : "";
    if (result.isPlane()) {
      variant = ".plane";
    } else if (PlaneAdvice.isSite(paired)) {
      variant += ".site";
    }
    warn(
        "weak-geometry",
        variant,
        terms.axis(weak.axis()),
        Terms.scale(weak.standardDeviation()),
        PlaneAdvice.plane());
  }

  private void correlation(Diagnostics.Correlation correlation) {
    if (correlation.significant() && surfaceHelps()) {
      String moransI = Numbers.fixed(correlation.moransI(), 2);
      warn("correlated-residuals", ".surface", moransI, OpinionWords.surface());
    } else if (correlation.significant()) {
      String moransI = Numbers.fixed(correlation.moransI(), 2);
      if (analysis.setup().regions().isEmpty()) {
        warn("correlated-residuals", "", moransI, Cures.regions());
      } else {
        warn("correlated-residuals", ".regions", moransI);
      }
    }
  }

  private void variance(Diagnostics.VarianceTest test) {
    if (test.rejected() && !result.isExactFit()) {
      warn(
          "variance-factor",
          test.sigma0() > 1 ? ".high" : ".low",
          Numbers.significant(test.sigma0(), 3),
          Cures.sigmas());
    }
  }

  private boolean surfaceHelps() {
    return analysis.confirmation().isPresent() && analysis.confirmation().get().helps();
  }

  private void disagreement(Diagnostics.Preference other) {
    // More scales only take up a little of the distortion that the surface follows.
    if (surfaceHelps()
        && !other.byCheckPoints()
        && other.preferred().parameterCount() > model.parameterCount()) {
      return;
    }
    warn(
        "checks-disagree",
        other.byCheckPoints() ? ".check" : ".leave",
        ModelNames.of(other.preferred()),
        Numbers.length(other.rmsPreferred()),
        ModelNames.of(model),
        Numbers.length(other.rmsInUse()),
        Cures.model(other.preferred().id()));
  }

  private void regions(RegionTests regions) {
    FTest chow = regions.chow();
    // The table decides at α, but a warning keeps to the rate of the others. An exact fit has no p.
    AdjustedTest confirmed = analysis.opinion().chow().orElse(null);
    if (confirmed != null) {
      if (confirmed.rejected() && confirmed.p() < Diagnostics.FALSE_ALARM_RATE) {
        warn("regions-differ", "", Terms.probability(confirmed.p()), Cures.ownRegion());
      }
    } else if (chow != null && chow.rejected() && !(chow.p() >= Diagnostics.FALSE_ALARM_RATE)) {
      warn("regions-differ", "", Terms.probability(chow.p()), Cures.ownRegion());
    }
    int[] twice = regions.overlapping();
    if (twice.length > 0) {
      warn("regions-overlap", "", NameList.of(twice.length, i -> paired.id(twice[i])));
    }
    if (!regions.results().isEmpty()
        && regions.results().stream().allMatch(region -> region.controlCount() == 0)) {
      warn("regions-empty", "");
    }
  }

  private void warn(String code, String variant, Object... arguments) {
    notices.add(new Notice(code, WORDS.get("warning." + code + variant, arguments)));
  }
}
