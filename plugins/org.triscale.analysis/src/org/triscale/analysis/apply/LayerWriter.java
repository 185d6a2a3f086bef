package org.triscale.analysis.apply;

import java.util.List;
import org.triscale.analysis.result.Solution;
import org.triscale.formats.FeatureWriter;
import org.triscale.formats.Layers;
import org.triscale.formats.common.Losses;
import org.triscale.formats.spi.Capability;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;

/** Chooses which layers of the input to transform, and writes each to the output. */
final class LayerWriter {
  private static final Phrases WORDS = Phrases.of(LayerWriter.class);

  /** The first pass only looks at the values, and takes about this share of the time. */
  private static final double SURVEY_SHARE = 0.25;

  private static final String SHEET_ASSUMED = "sheet-assumed";

  private final Solution solution;
  private final Transformer transformer;
  private final FeatureWriter out;
  private final Tally tally;

  LayerWriter(Solution solution, Transformer transformer, FeatureWriter out) {
    this.solution = solution;
    this.transformer = transformer;
    this.out = out;
    tally = transformer.tally();
  }

  /** Writes every layer of a GeoPackage if the output can hold them, and otherwise one layer. */
  void writeAll(Apply.Request request, Progress progress) {
    FeatureSurvey survey = FeatureSurvey.of(request, progress);
    List<String> names = survey.layerNames();
    if (request.options().sheet() != null || !survey.hasGeometry() || names.isEmpty()) {
      write(request, survey, progress);
      return;
    }
    List<String> others = survey.definition().unreadLayers();
    if (!others.isEmpty()) {
      tally.warn(
          Losses.CODE, WORDS.get("apply.unreadLayers", request.input(), String.join(", ", others)));
    }
    if (names.size() == 1 || !out.format().holdsSeveralLayers()) {
      write(request, survey, progress);
      if (names.size() > 1 && !tally.hasWarned(SHEET_ASSUMED)) {
        String chosen = survey.definition().name();
        String rest =
            String.join(", ", names.stream().filter(name -> !name.equals(chosen)).toList());
        tally.warn(
            SHEET_ASSUMED,
            WORDS.get(
                "apply.oneLayer", request.output(), chosen, rest, request.side().flag("sheet")));
      }
      return;
    }
    for (int i = 0; i < names.size(); i++) {
      Apply.Request layer = request.forLayer(names.get(i));
      Progress share = progress.part((double) i / names.size(), (i + 1.0) / names.size());
      boolean surveyed = names.get(i).equals(survey.definition().name());
      writeOrCopy(layer, surveyed ? survey : FeatureSurvey.of(layer, share), share);
    }
    tally.remark(WORDS.get("apply.layers", request.input(), String.join(", ", names)));
  }

  private void writeOrCopy(Apply.Request layer, FeatureSurvey survey, Progress progress) {
    if (survey.hasGeometry()) {
      try {
        write(layer, survey, progress);
      } catch (InputException e) {
        throw new InputException(
            WORDS.get(
                "apply.inLayer",
                survey.definition().name(),
                e.phrase(),
                layer.side().flag("sheet")));
      }
      return;
    }
    FeatureMover copier = new FeatureMover(layer, survey, transformer, out);
    Layers.tables(
        layer.input(),
        layer.options(),
        table -> {
          progress.checkCancelled();
          copier.copy(table);
          return true;
        });
    tally.remark(WORDS.get("apply.copied", layer.input(), survey.definition().name()));
  }

  private void write(Apply.Request request, FeatureSurvey survey, Progress progress) {
    InputPlan plan = new InputPlan(solution, request);
    transformer.startIn(plan);
    if (survey.isGisLayer()) {
      plan.stream(progress, new FeatureMover(request, survey, transformer, out));
      return;
    }
    plan.omittedSet().ifPresent(text -> tally.warn("set-omitted", text));
    PointSurvey points = null;
    Progress rest = progress;
    if (out.holds(Capability.NUMBERS) || out.holds(Capability.GEOMETRY)) {
      points = new PointSurvey();
      plan.stream(progress.part(0, SURVEY_SHARE), points);
      rest = progress.part(SURVEY_SHARE, 1);
    }
    try (SecondThread writing = new SecondThread()) {
      plan.stream(rest, new PointMover(request, points, transformer, out, writing));
      writing.await();
    }
  }
}
