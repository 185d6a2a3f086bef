package org.triscale.analysis.result;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.GrossMisfit;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.engine.Model;
import org.triscale.engine.ModelKind;
import org.triscale.engine.TestResult;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/**
 * All that is needed of a test's result to transform coordinates and to export the transformation,
 * without the files that it came from. It is the member {@value #KEY} of a result file. Immutable
 * and thread safe.
 */
public final class Solution {
  /** The member of a result file that holds {@link #toJson}. */
  public static final String KEY = "solution";

  private static final Phrases WORDS = Phrases.of(Solution.class);
  private static final int VERSION = 1;

  private final SolutionSide source;
  private final SolutionSide target;
  private final ModelKind model;
  private final Map<ModelKind, FittedModel> models;
  private final ControlPoints control;
  private final @Nullable Phrase grossMisfit;
  private final @Nullable Path file;

  private Solution(
      SolutionSide source,
      SolutionSide target,
      ModelKind model,
      Map<ModelKind, FittedModel> models,
      ControlPoints control,
      @Nullable Phrase grossMisfit,
      @Nullable Path file) {
    this.source = source;
    this.target = target;
    this.model = model;
    this.models = models;
    this.control = control;
    this.grossMisfit = grossMisfit;
    this.file = file;
  }

  /** Takes the solution from a test, with the same model in use. */
  public static Solution of(Analysis analysis) {
    PairedPoints points = analysis.paired();
    TestResult result = analysis.result();
    Map<ModelKind, FittedModel> models = new LinkedHashMap<>();
    for (ModelKind each : result.models()) {
      models.put(each, FittedModel.of(result, each));
    }
    SolutionSide source = SolutionSide.of(points.source());
    SolutionSide target = SolutionSide.of(points.target());
    return new Solution(
        source,
        target,
        analysis.model(),
        models,
        ControlPoints.of(result, source.crs(), target.crs()),
        analysis.grossMisfit().map(found -> found.warning().text()).orElse(null),
        null);
  }

  /**
   * Reads the file that {@code triscale test --format json} wrote.
   *
   * @throws InputException if it is another kind of file, damaged, or from a newer release
   */
  public static Solution read(Path resultFile) {
    Json result;
    try {
      result = Json.read(resultFile, List.of("schema", "options", "models", KEY));
    } catch (InputException e) {
      throw Files.isRegularFile(resultFile)
          ? new InputException(WORDS.get("result.notJson", e.phrase()))
          : e;
    }
    if (!result.isObject() || !result.get(KEY).isObject()) {
      throw new InputException(WORDS.get("result.other", resultFile));
    }
    Json json = result.get(KEY);
    try {
      if (Math.max(result.get("schema").number(1), json.get("version").number()) > VERSION) {
        throw new InputException(WORDS.get("result.newer"));
      }
      Map<ModelKind, FittedModel> models = new LinkedHashMap<>();
      for (ModelKind each : Model.values()) {
        models.put(each, FittedModel.fromJson(each, json.get("models").get(each.id())));
      }
      SolutionSide source = SolutionSide.fromJson(json.get("source"), resultFile);
      SolutionSide target = SolutionSide.fromJson(json.get("target"), resultFile);
      ModelKind model =
          Model.byId(json.get("model").text()).orElseThrow(() -> StoredNumbers.damaged("model"));
      ControlPoints control = ControlPoints.fromJson(json.get("control"), source.crs());
      return new Solution(
          source,
          target,
          model,
          models,
          control,
          StoredMisfit.fromJson(result, control.area()),
          resultFile);
    } catch (InputException e) {
      throw new InputException(WORDS.get("result.unusable", resultFile, e.phrase()));
    }
  }

  /** Returns what {@link #read} finds under {@link #KEY}. */
  public Json toJson() {
    Json fits = Json.object();
    for (FittedModel each : models.values()) {
      fits = fits.with(each.model().id(), each.toJson());
    }
    return Json.object()
        .with("version", VERSION)
        .with("model", model.id())
        .with("source", source.toJson())
        .with("target", target.toJson())
        .with("models", fits)
        .with("control", control.toJson())
        .with(StoredMisfit.KEY, StoredMisfit.toJson(grossMisfit));
  }

  /** Returns the model in use: the verdict, unless the user chose another. */
  public ModelKind model() {
    return model;
  }

  /** Returns this solution with another of the six models in use. */
  public Solution withModel(ModelKind other) {
    return new Solution(source, target, other, models, control, grossMisfit, file);
  }

  /**
   * Returns the notices of a use of this solution, led by the test's gross misfit if it had one.
   */
  public List<Notice> withCaution(List<Notice> notices) {
    List<Notice> all = new ArrayList<>(notices);
    if (grossMisfit != null) {
      all.add(0, new Notice(GrossMisfit.CODE, WORDS.get("misfit", grossMisfit)));
    }
    return all;
  }

  /** Returns a side's CRS, with the zone prefix and the unit of heights that its file had. */
  public Crs crs(Side side) {
    return side(side).crs();
  }

  /** Returns the conversion of coordinates from the given side's CRS to the other's. */
  public Operation operation(Side from) {
    return new Operation(side(from).space(), side(opposite(from)).space(), fit(), from);
  }

  public static Side opposite(Side side) {
    return side == Side.SOURCE ? Side.TARGET : Side.SOURCE;
  }

  public SolutionSide side(Side side) {
    return side == Side.SOURCE ? source : target;
  }

  public FittedModel fit() {
    return Objects.requireNonNull(models.get(model));
  }

  public ControlPoints control() {
    return control;
  }

  /** Refuses to write over the result file, or over any file that the result was computed from. */
  public void refuseAsOutput(Path output) {
    List<Path> inputs = new ArrayList<>(source.files());
    inputs.addAll(target.files());
    if (file != null) {
      inputs.add(file);
    }
    AtomicFile.refuseInput(output, inputs);
  }
}
