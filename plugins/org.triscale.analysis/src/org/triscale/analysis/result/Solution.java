package org.triscale.analysis.result;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.GrossMisfit;
import org.triscale.analysis.Options;
import org.triscale.analysis.naming.ModelNames;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.engine.Model;
import org.triscale.engine.ModelKind;
import org.triscale.engine.TestResult;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.ReadOptions.MissingHeights;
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

  /** The latest format. Version 1 is written wherever its readers would understand the result. */
  private static final int VERSION = 2;

  private final SolutionSide source;
  private final SolutionSide target;
  private final ModelKind model;
  private final Map<ModelKind, FittedModel> models;
  private final ControlPoints control;
  private final @Nullable PlaneSolution plane;
  private final StoredSurface surface;
  private final @Nullable Phrase grossMisfit;
  private final @Nullable Path file;

  private Solution(
      SolutionSide source,
      SolutionSide target,
      ModelKind model,
      Map<ModelKind, FittedModel> models,
      ControlPoints control,
      @Nullable PlaneSolution plane,
      StoredSurface surface,
      @Nullable Phrase grossMisfit,
      @Nullable Path file) {
    this.source = source;
    this.target = target;
    this.model = model;
    this.models = models;
    this.control = control;
    this.plane = plane;
    this.surface = surface;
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
    SolutionSide source = SolutionSide.of(points.source(), result.isPlane());
    SolutionSide target = SolutionSide.of(points.target(), result.isPlane());
    return new Solution(
        source,
        target,
        analysis.model(),
        models,
        ControlPoints.of(analysis, source.crs(), target.crs()),
        analysis
            .plane()
            .map(
                plane ->
                    new PlaneSolution(plane, HeightCorrection.of(analysis.heights().orElseThrow())))
            .orElse(null),
        StoredSurface.of(analysis),
        analysis.unusable().orElse(null),
        null);
  }

  /**
   * Reads the file that {@code triscale test --format json} wrote.
   *
   * @throws InputException if it is another kind of file, damaged, or from a newer release
   */
  public static Solution read(Path resultFile) {
    return read(resultFile, null);
  }

  /** As {@link #read(Path)}, but takes the solution of one region, unless that is null. */
  public static Solution read(Path resultFile, @Nullable String region) {
    Json result;
    try {
      result = Json.read(resultFile, List.of("schema", "options", "models", "regions", KEY));
    } catch (InputException e) {
      throw Files.isRegularFile(resultFile)
          ? new InputException(WORDS.get("result.notJson", e.phrase()))
          : e;
    }
    if (!result.isObject() || !result.get(KEY).isObject()) {
      throw new InputException(WORDS.get("result.other", resultFile));
    }
    if (region != null) {
      result = result.with(KEY, StoredRegions.solution(result, region, resultFile));
    }
    Json json = result.get(KEY);
    try {
      if (Math.max(result.get("schema").number(1), json.get("version").number()) > VERSION) {
        throw new InputException(WORDS.get("result.newer"));
      }
      PlaneSolution plane = json.find("plane").map(PlaneSolution::fromJson).orElse(null);
      // A result holds only the models that were fitted, and may hold some that are not known here.
      Map<ModelKind, FittedModel> models = new LinkedHashMap<>();
      for (ModelKind each : Options.DEFAULT.with(Options.PLANE, plane != null).family()) {
        json.get("models")
            .find(each.id())
            .ifPresent(stored -> models.put(each, FittedModel.fromJson(each, stored)));
      }
      SolutionSide source = SolutionSide.fromJson(json.get("source"), resultFile);
      SolutionSide target = SolutionSide.fromJson(json.get("target"), resultFile);
      ModelKind model =
          withId(models.keySet(), json.get("model").text())
              .orElseThrow(() -> StoredNumbers.damaged("model"));
      ControlPoints control = ControlPoints.fromJson(json.get("control"), source.crs());
      return new Solution(
          source,
          target,
          model,
          models,
          control,
          plane,
          new StoredSurface(json.get(StoredSurface.KEY), null),
          StoredMisfit.fromJson(result, control.area()),
          resultFile);
    } catch (InputException e) {
      throw new InputException(WORDS.get("result.unusable", resultFile, e.phrase()));
    }
  }

  /** Returns what {@link #read} finds under {@link #KEY} of a file in this folder. */
  public Json toJson(Path folder) {
    Json fits = Json.object();
    for (FittedModel each : models.values()) {
      fits = fits.with(each.model().id(), each.toJson());
    }
    return Json.object()
        .with("version", version())
        .with("model", model.id())
        .with("source", source.toJson(folder))
        .with("target", target.toJson(folder))
        .with("models", fits)
        .with("plane", plane == null ? null : plane.toJson())
        .with("control", control.toJson())
        .with(StoredSurface.KEY, surface.json())
        .with(StoredMisfit.KEY, StoredMisfit.toJson(grossMisfit));
  }

  /** Returns the model in use: the verdict, unless the user chose another. */
  public ModelKind model() {
    return model;
  }

  /**
   * Returns this solution with the model of that id in use.
   *
   * @throws InputException if the result has no such model
   */
  public Solution withModel(ModelKind other) {
    String known = String.join(", ", models.keySet().stream().map(ModelKind::id).toList());
    ModelKind own =
        withId(models.keySet(), other.id())
            .orElseThrow(() -> new InputException(WORDS.get("result.noModel", other.id(), known)));
    return new Solution(
        source, target, own, models, control, plane, surface.unused(), grossMisfit, file);
  }

  /**
   * Returns this solution for output on one side in another CRS on the same datum. Heights stay
   * above that side's geoid, if it has one.
   *
   * @throws InputException if the CRS is on another datum
   */
  public Solution withOutputCrs(Side side, Crs wanted) {
    Crs crs = SameDatum.require(wanted, crs(side), crs(opposite(side)));
    SolutionSide old = side(side);
    SameDatum.requireHeights(wanted, old);
    ReadOptions reading = crs.isSpatial() ? old.reading().withGeoid(null) : old.reading();
    SolutionSide now = new SolutionSide(crs, old.file(), old.header(), reading, old.stated());
    return new Solution(
        side == Side.SOURCE ? now : source,
        side == Side.TARGET ? now : target,
        model,
        models,
        control,
        plane,
        surface,
        grossMisfit,
        file);
  }

  /**
   * Returns this solution with the confirmed model and its distortion surface in use.
   *
   * @throws InputException if the result has no surface
   */
  public Solution withDistortion() {
    return with(surface.used());
  }

  /** Returns this solution with a surface, if it has none and its control points give one. */
  public Solution withSurfaceEstimated(Runnable checkpoint) {
    return plane == null ? with(surface.orEstimated(control, checkpoint)) : this;
  }

  private Solution with(StoredSurface other) {
    return new Solution(source, target, model, models, control, plane, other, grossMisfit, file);
  }

  /** Returns the distortion surface if it is in use, which it then is instead of {@link #fit}. */
  public Optional<Distortion> distortion() {
    return Optional.ofNullable(surface.inUse());
  }

  /** Returns how good the distortion surface is, whether or not it is in use. */
  public Optional<SurfaceMerit> surfaceMerit() {
    return surface.merit();
  }

  /** Returns what the distortion surface gains or would gain, for whoever transforms points. */
  public List<Notice> surfaceNotices() {
    return surface.notices(fit());
  }

  /** Returns the name of what is in use, to follow the word "model". */
  public Phrase modelName() {
    return distortion()
        .map(used -> WORDS.get("distortion.model", ModelNames.of(used.merit().model())))
        .orElse(ModelNames.of(model));
  }

  private static Optional<ModelKind> withId(Set<ModelKind> models, String id) {
    return models.stream().filter(each -> each.id().equals(id)).findFirst();
  }

  /** Returns the plane and the fit of heights; empty for a solution in space. */
  public Optional<PlaneSolution> plane() {
    return Optional.ofNullable(plane);
  }

  /** Returns the lowest format version whose readers understand this solution. */
  int version() {
    boolean ignores =
        source.reading().missingHeights() == MissingHeights.IGNORE
            || target.reading().missingHeights() == MissingHeights.IGNORE;
    boolean first =
        models.keySet().containsAll(List.of(Model.values()))
            && control.heights() == ControlPoints.Heights.ALL
            && !ignores;
    return first ? 1 : VERSION;
  }

  /** Returns the notices of a use of this solution, led by what the test found that limits it. */
  public List<Notice> withCaution(List<Notice> notices) {
    List<Notice> all = new ArrayList<>(notices);
    if (plane == null && control.heights() == ControlPoints.Heights.NONE) {
      all.add(0, new Notice("heights-assumed", WORDS.get("heights.undetermined")));
    }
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
    return new Operation(
        side(from).space(), side(opposite(from)).space(), fit(), plane, surface.inUse(), from);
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
