package org.triscale.analysis.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.triscale.analysis.Analysis;
import org.triscale.engine.ModelKind;
import org.triscale.engine.distortion.Accuracy;
import org.triscale.engine.distortion.AdjustedTest;
import org.triscale.engine.distortion.Component;
import org.triscale.engine.distortion.Confirmation;
import org.triscale.engine.distortion.Covariance;
import org.triscale.layers.support.Json;

/** The members {@code confirmation} and {@code distortion} of a result; null without one. */
final class ConfirmationJson {
  private static final double PPM = 1e6;

  private ConfirmationJson() {}

  static Json confirmation(Analysis analysis) {
    Confirmation<ModelKind> found = analysis.confirmation().orElse(null);
    if (found == null) {
      return Json.NULL;
    }
    Json tests = Json.object();
    for (Map.Entry<ModelKind, AdjustedTest> test : found.tests().entrySet()) {
      tests = tests.with(test.getKey().id(), test(test.getValue()));
    }
    Json errors = Json.object();
    for (Component component : Component.values()) {
      Covariance covariance = found.errors(component).orElse(null);
      errors = errors.with(key(component), covariance == null ? null : errors(covariance));
    }
    List<String> outliers = new ArrayList<>();
    for (Confirmation.Outlier outlier : found.outliers()) {
      outliers.add(analysis.paired().id(outlier.point()));
    }
    AdjustedTest chow = analysis.opinion().chow().orElse(null);
    return Json.object()
        .with("selected", found.tests().isEmpty() ? null : found.selected().id())
        .with("tests", tests)
        .with("errors", errors)
        .with("differences", differences(analysis))
        .with("points", found.pointCount())
        .with("outliers", outliers)
        .with("stationCovariances", analysis.opinion().linked())
        .with("chow", chow == null ? null : test(chow));
  }

  static Json distortion(Analysis analysis) {
    Confirmation<ModelKind> found = analysis.confirmation().orElse(null);
    if (found == null) {
      return Json.NULL;
    }
    Accuracy without = found.leaveOneOutWithoutSurface();
    Json json =
        Json.object()
            .with("model", found.selected().id())
            .with("rmsLeaveOneOut", found.leaveOneOut().rms())
            .with("rmsCheck", found.check().rms())
            .with("rmsWithoutSurface", without.rms())
            .with("helps", found.helps());
    for (Component component : Component.values()) {
      Json own =
          Json.object()
              .with("rmsLeaveOneOut", found.leaveOneOut().of(component))
              .with("rmsCheck", found.check().of(component))
              .with("rmsWithoutSurface", without.of(component))
              .with("helps", found.helps(component));
      json = json.with(key(component), own);
    }
    return json;
  }

  private static Json differences(Analysis analysis) {
    List<String> keys =
        analysis.result().isPlane() ? List.of("xy", "shear") : List.of("xy", "yz", "xz");
    List<Confirmation.Contrast> contrasts = analysis.opinion().differences();
    Json json = Json.object();
    for (int k = 0; k < contrasts.size(); k++) {
      Confirmation.Contrast contrast = contrasts.get(k);
      json =
          json.with(
              keys.get(k),
              Json.object()
                  .with("estimate", contrast.estimate() * PPM)
                  .with("sd", contrast.deviation() * PPM)
                  .with("detectable", contrast.detectable() * PPM));
    }
    return json;
  }

  private static Json errors(Covariance covariance) {
    return Json.object()
        .with("shape", covariance.shape().id())
        .with("noise", covariance.noise())
        .with("signal", covariance.signal())
        .with("range", covariance.hasSignal() ? covariance.range() : Double.NaN);
  }

  private static Json test(AdjustedTest test) {
    return Json.object()
        .with("q", test.q())
        .with("df", test.df())
        .with("f", test.f())
        .with("p", test.p())
        .with("rejected", test.rejected());
  }

  private static String key(Component component) {
    return component.name().toLowerCase(Locale.ROOT);
  }
}
