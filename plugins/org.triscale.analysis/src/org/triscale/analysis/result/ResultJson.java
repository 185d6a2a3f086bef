package org.triscale.analysis.result;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.ModelRms;
import org.triscale.analysis.RegionResult;
import org.triscale.analysis.ToleranceCheck;
import org.triscale.analysis.pairing.PairedSide;
import org.triscale.engine.Diagnostics;
import org.triscale.engine.FTest;
import org.triscale.engine.Fit;
import org.triscale.engine.HeightFit;
import org.triscale.engine.HeightModel;
import org.triscale.engine.Matrix3;
import org.triscale.engine.ModelKind;
import org.triscale.engine.Parameters;
import org.triscale.engine.Role;
import org.triscale.engine.TestResult;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.Cure;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.JsonRows;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Version;

/**
 * The result file. Scripts rely on its keys, so they may be added to and never renamed. Units are
 * metres, arc seconds (Coordinate Frame) and ppm; an undefined number is null.
 */
public final class ResultJson {

  private static final double ARC_SECONDS = Math.toDegrees(3600);
  private static final double PPM = 1e6;

  private final Analysis analysis;
  private final TestResult result;
  private final Locale locale;
  private final Path folder;

  private ResultJson(Analysis analysis, Locale locale, Path folder) {
    this.folder = folder;
    this.analysis = analysis;
    this.result = analysis.result();
    this.locale = locale;
  }

  /**
   * Writes the result, with its messages in the locale's language, and leaves the writer open.
   * Paths in it start from the current folder.
   */
  public static void write(Analysis analysis, Locale locale, Writer out) throws IOException {
    write(analysis, locale, Path.of(""), out);
  }

  private static void write(Analysis analysis, Locale locale, Path folder, Writer out)
      throws IOException {
    ResultJson json = new ResultJson(analysis, locale, folder);
    JsonRows.write(json.summary(), "residuals", analysis.paired().size(), json::residual, out);
    out.write('\n');
    out.flush();
  }

  /** Writes the result to a file, whole or not at all, and never over an input. */
  public static void save(Analysis analysis, Locale locale, Path file) {
    AtomicFile.refuseInput(file, analysis.inputs());
    AtomicFile.write(
        file,
        out ->
            write(
                analysis,
                locale,
                StoredPaths.folderOf(file),
                new OutputStreamWriter(out, StandardCharsets.UTF_8)));
  }

  private Json summary() {
    Json counts = Json.object();
    for (Role role : Role.values()) {
      counts = counts.with(role.id(), result.points().count(role));
    }
    Json models = Json.object();
    for (ModelRms accuracy : ModelRms.of(analysis, result.models())) {
      models = models.with(accuracy.model().id(), model(analysis, accuracy));
    }
    Solution solution = Solution.of(analysis);

    return Json.object()
        .with("schema", solution.version())
        .with("program", "TriScale " + Version.NUMBER)
        .with("space", result.isPlane() ? "plane" : "spatial")
        .with("alpha", result.alpha())
        .with("selected", result.verdict().map(ModelKind::id).orElse(null))
        .with("model", analysis.model().id())
        .with("verdict", analysis.verdict().in(locale))
        .with("points", counts)
        .with("options", analysis.setup().options().toJson())
        .with("source", side(analysis.paired().source()))
        .with("target", side(analysis.paired().target()))
        .with("remarks", analysis.remarks().stream().map(remark -> remark.in(locale)).toList())
        .with("warnings", analysis.warnings().stream().map(this::warning).toList())
        .with("tests", tests(result))
        .with("models", models)
        .with("heights", analysis.heights().map(this::heights).orElse(null))
        .with("confirmation", ConfirmationJson.confirmation(analysis))
        .with("distortion", ConfirmationJson.distortion(analysis))
        .with("outliers", analysis.outliers().stream().map(each -> id(each.point())).toList())
        .with(Solution.KEY, solution.toJson(folder))
        .with("tolerance", analysis.tolerance().map(this::tolerance).orElse(null))
        .with("diagnostics", diagnostics())
        .with("regions", analysis.regions().stream().map(this::region).toList())
        .with("chow", analysis.chow().map(ResultJson::test).orElse(null));
  }

  private static Json side(PairedSide side) {
    return Json.object()
        .with("file", side.layer().name())
        .with("crs", side.crs().name())
        .with("unmatched", side.unmatched());
  }

  private Json warning(Notice notice) {
    return Json.object()
        .with("code", notice.code())
        .with("message", notice.text().in(locale))
        .with("cures", notice.text().cures().stream().map(Cure::arguments).toList());
  }

  private static Json tests(TestResult result) {
    Json tests = Json.object();
    for (Map.Entry<? extends ModelKind, FTest> test : result.tests().entrySet()) {
      tests = tests.with(test.getKey().id(), test(test.getValue()));
    }
    return tests;
  }

  private static Json test(FTest test) {
    return Json.object()
        .with("q", test.q())
        .with("df", test.df())
        .with("f", test.f())
        .with("critical", test.critical())
        .with("p", test.p())
        .with("rejected", test.rejected());
  }

  private static Json model(Analysis analysis, ModelRms accuracy) {
    Fit fit = analysis.result().fit(accuracy.model());
    return (analysis.result().isPlane() ? planeFit(fit) : fit(fit))
        .with("rmsHorizontal", accuracy.control().horizontal())
        .with("rmsVertical", accuracy.control().vertical())
        .with("rmsCheckHorizontal", accuracy.check().horizontal())
        .with("rmsCheckVertical", accuracy.check().vertical());
  }

  private Json tolerance(ToleranceCheck check) {
    return Json.object()
        .with("horizontal", check.limits().horizontal())
        .with("vertical", check.limits().vertical())
        .with("failed", ids(check.failed()));
  }

  private static Json fit(Fit fit) {
    Json centroid =
        Json.object()
            .with("origin", fit.centroid().toArray())
            .with("translation", fit.parametersAtCentroid().translation().toArray())
            .with("sd", fit.standardDeviationsAtCentroid().translation().toArray());
    return parameters(fit.parameters())
        .with("sd", parameters(fit.standardDeviations()))
        .with("rss", fit.rss())
        .with("sigma0", fit.sigma0())
        .with("rms", fit.rms())
        .with("rmsLeaveOneOut", fit.rmsLeaveOneOut())
        .with("rmsCheck", fit.rmsCheck())
        .with("centroid", centroid)
        .with("covariance", inFileUnits(fit.covariance()));
  }

  private static Json planeFit(Fit fit) {
    Json json = fit(fit);
    Matrix3 m = fit.transformation().matrix();
    return json.with("shear", fit.shear() * PPM)
        .with("sd", json.get("sd").with("shear", fit.shearDeviation() * PPM))
        .with("matrix", List.of(new double[] {m.xx(), m.xy()}, new double[] {m.yx(), m.yy()}));
  }

  private Json heights(HeightFit fit) {
    Json tests = Json.object();
    for (Map.Entry<HeightModel, FTest> test : fit.tests().entrySet()) {
      tests = tests.with(test.getKey().id(), test(test.getValue()));
    }
    double[][] covariance = fit.covariance();
    return Json.object()
        .with("selected", fit.selected().map(HeightModel::id).orElse(null))
        .with("model", fit.model().id())
        .with("points", fit.controlCount())
        .with("tests", tests)
        .with("origin", new double[] {fit.origin().x(), fit.origin().y()})
        .with("coefficients", fit.coefficients())
        .with(
            "sd",
            IntStream.range(0, covariance.length)
                .mapToDouble(k -> Math.sqrt(covariance[k][k]))
                .toArray())
        .with("sigma0", fit.sigma0())
        .with("rms", fit.rms())
        .with("rmsLeaveOneOut", fit.rmsLeaveOneOut())
        .with("rmsCheck", fit.rmsCheck())
        .with("outliers", analysis.heightOutliers().stream().map(this::id).toList());
  }

  private static Json parameters(Parameters parameters) {
    return Json.object()
        .with("translation", parameters.translation().toArray())
        .with("rotation", parameters.rotationArcSeconds().toArray())
        .with("scale", parameters.scalePpm().toArray());
  }

  private static List<double[]> inFileUnits(double[][] covariance) {
    double[] units = {1, ARC_SECONDS, PPM};
    for (int row = 0; row < covariance.length; row++) {
      for (int column = 0; column < covariance.length; column++) {
        covariance[row][column] *= units[row / 3] * units[column / 3];
      }
    }
    return List.of(covariance);
  }

  private Json diagnostics() {
    Diagnostics found = result.diagnostics();
    return Json.object()
        .with("zeroAgainstSingle", test(result.zeroAgainstSingle()))
        .with("detectable", power(found.power()))
        .with("varianceTest", found.varianceTest().map(ResultJson::variance).orElse(null))
        .with("correlation", found.correlation().map(ResultJson::correlation).orElse(null))
        .with("beyondThreeRms", ids(analysis.fit().beyondThreeRms()))
        .with(
            "decisivePoints",
            found.verdictsWithout().entrySet().stream().map(this::decisive).toList())
        .with("downWeighted", result.robustWeights().map(w -> ids(w.downWeighted())).orElse(null));
  }

  private static Json power(Diagnostics.Power power) {
    return Json.object()
        .with("xy", power.xy() * PPM)
        .with("yz", power.yz() * PPM)
        .with("xz", power.xz() * PPM)
        .with("oneAxis", power.oneAxis().times(PPM).toArray())
        .with("commonScale", power.commonScale() * PPM);
  }

  private static Json variance(Diagnostics.VarianceTest test) {
    return Json.object()
        .with("chiSquared", test.chiSquared())
        .with("df", test.df())
        .with("p", test.p())
        .with("rejected", test.rejected());
  }

  private static Json correlation(Diagnostics.Correlation correlation) {
    return Json.object()
        .with("moransI", correlation.moransI())
        .with("z", correlation.z())
        .with("p", correlation.p());
  }

  private Json decisive(Map.Entry<Integer, ModelKind> point) {
    return Json.object()
        .with("id", id(point.getKey()))
        .with("selectedWithout", point.getValue().id());
  }

  private Json region(RegionResult region) {
    return Json.object()
        .with("name", region.region().name())
        .with("control", region.controlCount())
        .with(
            "selected",
            region.result().flatMap(TestResult::verdict).map(ModelKind::id).orElse(null))
        .with("confirmed", analysis.confirmed(region).map(ModelKind::id).orElse(null))
        .with("verdict", region.verdict().in(locale))
        .with("tests", region.result().map(ResultJson::tests).orElse(null))
        .with("model", region.analysis().map(own -> own.model().id()).orElse(null))
        .with("parameters", region.analysis().map(own -> model(own, ModelRms.of(own))).orElse(null))
        .with(
            Solution.KEY,
            region.analysis().map(own -> Solution.of(own).toJson(folder)).orElse(null));
  }

  private void residual(int point, JsonRows.Row row) {
    Fit fit = analysis.fit();
    Diagnostics.PointTest test = result.diagnostics().pointTest(point);
    String name = id(point);
    row.text("id", name);
    String partner = analysis.paired().target().otherName(point, analysis.paired().source());
    if (partner != null) {
      row.text("partner", partner);
    }
    row.text("role", analysis.role(point).id());
    if (analysis.heights().isPresent()) {
      row.text("heightRole", analysis.heights().get().role(point).id());
    }
    row.numbers("xyz", fit.residual(point).toArray());
    row.numbers("enu", analysis.residualEnu(point).toArray());
    row.number("redundancy", fit.redundancy(point));
    row.number("outlierF", test.statistic());
    row.number("outlierP", test.p());
    if (result.robustWeights().isPresent()) {
      row.number("weight", result.robustWeights().get().weight(point));
    }
  }

  private List<String> ids(int[] points) {
    return Arrays.stream(points).mapToObj(this::id).toList();
  }

  private String id(int point) {
    return analysis.paired().id(point);
  }
}
