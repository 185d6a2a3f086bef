package org.triscale.analysis.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.ModelRms;
import org.triscale.analysis.RegionResult;
import org.triscale.analysis.Terms;
import org.triscale.analysis.ToleranceCheck;
import org.triscale.analysis.naming.ModelNames;
import org.triscale.engine.Diagnostics;
import org.triscale.engine.FTest;
import org.triscale.engine.Fit;
import org.triscale.engine.Model;
import org.triscale.engine.ModelKind;
import org.triscale.engine.Parameters;
import org.triscale.engine.Rotation;
import org.triscale.engine.TestResult;
import org.triscale.engine.Vector3;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** The tables of one analysis. The first two are the paper's. */
public final class ResultTables {
  private static final Phrases WORDS = Phrases.of(ResultTables.class);
  private static final String[] XYZ = {"x", "y", "z"};

  // Each last place moves a point on the Earth's surface by 0.1 mm or less.
  private static final DisplayUnit TRANSLATION = new DisplayUnit("m", 1, 4);
  private static final DisplayUnit ROTATION = new DisplayUnit("arcsec", Math.toDegrees(3600), 6);
  private static final int PPM_DECIMALS = 5;

  /** Each model takes a pass over the points, which beyond this many would slow every run. */
  private static final int MOST_FOR_ALL_MODELS = 100_000;

  private final Analysis analysis;
  private final TestResult result;
  private final Terms terms;

  public ResultTables(Analysis analysis) {
    this.analysis = analysis;
    this.result = analysis.result();
    this.terms = analysis.terms();
  }

  /** The F tests; the verdict's row is marked. It has no rows where no test was made. */
  public ResultTable tests() {
    TableBuilder table =
        new TableBuilder(WORDS.get(result.isPlane() ? "plane.tests" : "tests"))
            .text(WORDS.get("model"), WORDS.get("hypothesis"))
            .numbers("S_H", "S", WORDS.get("df"), "F", WORDS.get("critical"), "p")
            .text(WORDS.get("decision"));
    for (Map.Entry<? extends ModelKind, FTest> entry : result.tests().entrySet()) {
      FTest test = entry.getValue();
      // Where F is 0/0, the digits of the sums are those of floating-point rounding.
      boolean nothingLeft = Double.isNaN(test.f());
      table.row(
          result.verdict().equals(Optional.of(entry.getKey())),
          ModelNames.of(entry.getKey()),
          terms.hypothesis(entry.getKey()),
          nothingLeft && !test.rejected() ? "0" : Numbers.significant(test.constrainedSum(), 5),
          nothingLeft ? "0" : Numbers.significant(test.sum(), 5),
          test.q() + ", " + test.df(),
          statistic(test.f()),
          statistic(test.critical()),
          Terms.probability(test.p()),
          decision(test));
    }
    table.note(WORDS.get(result.points().isWeighted() ? "tests.weighted" : "tests.plain"));
    result
        .robustWeights()
        .ifPresent(w -> table.note(WORDS.get("tests.robust", Numbers.fixed(w.correction(), 3))));
    return table.build();
  }

  static String statistic(double f) {
    return f < 1e5 ? Numbers.fixed(f, 3) : Numbers.significant(f, 6);
  }

  static Phrase decision(FTest test) {
    return WORDS.get(test.rejected() ? "rejected" : "accepted");
  }

  /** Each model's scales with their standard deviations; the model in use is marked. */
  public ResultTable scales() {
    DisplayUnit unit = DisplayUnit.ofScales(analysis);
    TableBuilder table =
        new TableBuilder(WORDS.get("scales", unit.symbol())).text(WORDS.get("model"));
    int axes = result.isPlane() ? 2 : 3;
    for (int axis = 0; axis < axes; axis++) {
      table.numbers(terms.axis(axis), "±");
    }
    for (ModelKind model : result.models()) {
      Fit fit = result.fit(model);
      Object[] cells = new Object[1 + 2 * axes];
      cells[0] = ModelNames.of(model);
      for (int axis = 0; axis < axes; axis++) {
        boolean fixed = model.equals(result.models().get(0));
        cells[1 + 2 * axis] = fixed ? "0" : unit.formatSmall(fit.parameters().scale().get(axis));
        cells[2 + 2 * axis] =
            fixed ? Numbers.NONE : unit.formatSmall(fit.standardDeviations().scale().get(axis));
      }
      table.row(model.equals(analysis.model()), cells);
    }
    return table.build();
  }

  /** The models side by side, with internal and external accuracy. */
  public ResultTable accuracy() {
    DisplayUnit unit = DisplayUnit.ofResiduals(analysis);
    boolean weighted = result.points().isWeighted();
    TableBuilder table =
        new TableBuilder(WORDS.get("accuracy", unit.symbol()))
            .text(WORDS.get("model"))
            .numbers(WORDS.get("count"), weighted ? WORDS.get("sigma.ratio") : "σ0")
            .numbers(WORDS.get("rms"), WORDS.get("rms.leave"), WORDS.get("rms.check"));
    for (ModelKind model : result.models()) {
      Fit fit = result.fit(model);
      table.row(
          model.equals(analysis.model()),
          ModelNames.of(model),
          fit.parameterCount(),
          weighted ? Numbers.significant(fit.sigma0(), 3) : unit.format(fit.sigma0()),
          unit.format(fit.rms()),
          unit.format(fit.rmsLeaveOneOut()),
          unit.format(fit.rmsCheck()));
    }
    table.note(WORDS.get(result.isPlane() ? "plane.accuracy.note" : "accuracy.note"));
    ConfirmationTables.addSurface(analysis, table, unit);
    return table.build();
  }

  /** The RMS by direction: of every model, or of the one in use where the points are very many. */
  public ResultTable accuracyByDirection() {
    DisplayUnit unit = DisplayUnit.ofResiduals(analysis);
    TableBuilder table =
        new TableBuilder(WORDS.get("directions", unit.symbol()))
            .text(WORDS.get("model"))
            .numbers(WORDS.get("directions.control.h"), WORDS.get("directions.control.v"))
            .numbers(WORDS.get("directions.check.h"), WORDS.get("directions.check.v"));
    boolean all = analysis.paired().size() <= MOST_FOR_ALL_MODELS;
    for (ModelRms each : ModelRms.of(analysis, all ? result.models() : List.of(analysis.model()))) {
      table.row(
          each.model().equals(analysis.model()),
          ModelNames.of(each.model()),
          unit.format(each.control().horizontal()),
          unit.format(each.control().vertical()),
          unit.format(each.check().horizontal()),
          unit.format(each.check().vertical()));
    }
    analysis.tolerance().ifPresent(check -> table.note(check.summary()));
    return table.build();
  }

  /** All that defines the transformation: the parameters, and the fit of heights in the plane. */
  public List<ResultTable> transformation() {
    List<ResultTable> tables = new ArrayList<>(List.of(parameters()));
    analysis
        .heights()
        .filter(fit -> fit.controlCount() > 0)
        .map(PlaneTables::coefficients)
        .ifPresent(tables::add);
    return tables;
  }

  /** The parameters of the model in use, with units, convention and standard deviations. */
  public ResultTable parameters() {
    if (result.isPlane()) {
      return PlaneTables.parameters(analysis);
    }
    Fit fit = analysis.fit();
    Parameters value = fit.parameters();
    Parameters sd = fit.standardDeviations();
    TableBuilder table =
        TableBuilder.ofParameters(WORDS.get("parameters", ModelNames.of(analysis.model())));
    addVector(table, "translation", value.translation(), sd.translation(), TRANSLATION);
    addVector(table, "rotation", value.rotation(), sd.rotation(), ROTATION);
    DisplayUnit shown = DisplayUnit.ofScales(analysis);
    DisplayUnit unit =
        new DisplayUnit(shown.symbol(), shown.factor(), shown.factor() > 1e6 ? 3 : PPM_DECIMALS);
    for (int axis = 0; axis < 3 && analysis.model() != Model.ZERO; axis++) {
      Phrase name = WORDS.get("scale", terms.axis(axis));
      table.parameter(name, value.scale().get(axis), sd.scale().get(axis), unit);
    }
    Vector3 shift = fit.parametersAtCentroid().translation();
    Vector3 shiftSd = fit.standardDeviationsAtCentroid().translation();
    addVector(table, "centroid", shift, shiftSd, TRANSLATION);
    boolean exact = result.rotation() == Rotation.EXACT;
    Vector3 at = fit.centroid();
    return table
        .note(WORDS.get(exact ? "convention.exact" : "convention.small"))
        .note(
            WORDS.get(
                "centroid.note",
                TRANSLATION.format(at.x()),
                TRANSLATION.format(at.y()),
                TRANSLATION.format(at.z())))
        .build();
  }

  private static void addVector(
      TableBuilder table, String key, Vector3 value, Vector3 sd, DisplayUnit unit) {
    for (int axis = 0; axis < 3; axis++) {
      table.parameter(WORDS.get(key, XYZ[axis]), value.get(axis), sd.get(axis), unit);
    }
  }

  /** The tests and the coefficients of a plane fit's heights; none where no point has a height. */
  public List<ResultTable> heights() {
    return analysis.heights().map(PlaneTables::heights).orElse(List.of());
  }

  /** The longest residuals of the model in use, longest first; outliers are marked. */
  public ResultTable largestResiduals(int limit) {
    return residuals("residuals.largest", analysis.largestResiduals(limit));
  }

  /** The residuals of these points in the model in use; outliers are marked. */
  public ResultTable residuals(int[] points) {
    return residuals("residuals", points);
  }

  private ResultTable residuals(String title, int[] points) {
    DisplayUnit unit = DisplayUnit.ofResiduals(analysis);
    TableBuilder table =
        new TableBuilder(WORDS.get(title, ModelNames.of(analysis.model()), unit.symbol()))
            .text(WORDS.get("point"), WORDS.get("role"))
            .numbers(WORDS.get("east"), WORDS.get("north"), WORDS.get("up"), WORDS.get("length"))
            .numbers(WORDS.get("redundancy"), WORDS.get("outlier.f"))
            .text(WORDS.get("flag"));
    ToleranceCheck tolerance = analysis.tolerance().orElse(null);
    if (tolerance != null) {
      table.text(WORDS.get("tolerance"));
    }
    boolean partners = Arrays.stream(points).anyMatch(point -> partner(point) != null);
    if (partners) {
      table.text(WORDS.get("partner"));
    }
    for (int point : points) {
      Vector3 residual = analysis.residualEnu(point);
      Diagnostics.PointTest test = result.diagnostics().pointTest(point);
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  analysis.paired().id(point),
                  analysis.roleName(point),
                  unit.format(residual.x()),
                  unit.format(residual.y()),
                  unit.format(residual.z()),
                  unit.format(analysis.fit().residual(point).norm()),
                  Numbers.fixed(analysis.fit().redundancy(point), 2),
                  Numbers.fixed(test.statistic(), 2),
                  analysis.flag(point).orElse(Phrase.literal(""))));
      if (tolerance != null) {
        cells.add(tolerance.mark(point).label());
      }
      if (partners) {
        cells.add(Objects.requireNonNullElse(partner(point), analysis.paired().id(point)));
      }
      boolean failed = tolerance != null && tolerance.mark(point).isFailure();
      table.row(failed || analysis.flag(point).isPresent(), cells.toArray());
    }
    return table
        .note(WORDS.get(result.isPlane() ? "plane.residuals.note" : "residuals.note"))
        .build();
  }

  /** Each region's verdict, with Chow's test as a note; empty where there are no regions. */
  public Optional<ResultTable> regions() {
    if (analysis.regions().isEmpty()) {
      return Optional.empty();
    }
    DisplayUnit unit = DisplayUnit.ofResiduals(analysis);
    TableBuilder table =
        new TableBuilder(WORDS.get("regions"))
            .text(WORDS.get("region"))
            .numbers(WORDS.get("region.points"))
            .text(WORDS.get("region.verdict"), WORDS.get("region.confirmed"))
            .numbers(
                WORDS.get("region.rms.h", unit.symbol()), WORDS.get("region.rms.v", unit.symbol()));
    for (RegionResult region : analysis.regions()) {
      ModelRms.Rms rms = RegionTables.rms(region);
      table.row(
          false,
          region.region().name(),
          region.controlCount(),
          region.verdict(),
          analysis.confirmed(region).map(terms::model).orElse(Phrase.literal(Numbers.NONE)),
          unit.format(rms.horizontal()),
          unit.format(rms.vertical()));
    }
    table.note(RegionTables.chow(analysis).orElse(WORDS.get("chow.none")));
    ConfirmationTables.chow(analysis).ifPresent(table::note);
    return Optional.of(table.build());
  }

  private @Nullable String partner(int point) {
    return analysis.paired().target().otherName(point, analysis.paired().source());
  }
}
