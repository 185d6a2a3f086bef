package org.triscale.analysis.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.Terms;
import org.triscale.analysis.naming.ModelNames;
import org.triscale.engine.Fit;
import org.triscale.engine.HeightFit;
import org.triscale.engine.Parameters;
import org.triscale.engine.PlaneModel;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrases;

/** The tables that only a fit in the plane has: its parameters, and the fit of heights. */
final class PlaneTables {
  private static final Phrases WORDS = Phrases.of(PlaneTables.class);

  // Each last place moves a point 10,000 km from the origin by 0.1 mm or less.
  private static final DisplayUnit METRES = new DisplayUnit("m", 1, 4);
  private static final DisplayUnit SECONDS = new DisplayUnit("arcsec", Math.toDegrees(3600), 6);
  private static final DisplayUnit PPM = new DisplayUnit("ppm", 1e6, 5);

  private static final DisplayUnit SLOPE = new DisplayUnit("mm/km", 1e6, 3);
  private static final DisplayUnit CURVATURE = new DisplayUnit("mm/km²", 1e9, 4);
  private static final List<DisplayUnit> HEIGHT_UNITS =
      List.of(METRES, SLOPE, SLOPE, CURVATURE, CURVATURE, CURVATURE);

  private PlaneTables() {}

  static ResultTable parameters(Analysis analysis) {
    Fit fit = analysis.fit();
    Parameters value = fit.parameters();
    Parameters sd = fit.standardDeviations();
    TableBuilder table =
        TableBuilder.ofParameters(WORDS.get("parameters", ModelNames.of(analysis.model())));
    for (int axis = 0; axis < 2; axis++) {
      table.parameter(
          WORDS.get("plane.shift", analysis.terms().axis(axis)),
          value.translation().get(axis),
          sd.translation().get(axis),
          METRES);
    }
    table.parameter(WORDS.get("plane.rotation"), value.rotation().z(), sd.rotation().z(), SECONDS);
    if (analysis.model() == PlaneModel.SINGLE) {
      table.parameter(WORDS.get("plane.scale"), value.scale().x(), sd.scale().x(), PPM);
    }
    for (int axis = 0; axis < 2 && !analysis.model().isSimilarity(); axis++) {
      table.parameter(
          WORDS.get("scale", analysis.terms().axis(axis)),
          value.scale().get(axis),
          sd.scale().get(axis),
          PPM);
    }
    if (analysis.model() == PlaneModel.AFFINE) {
      table.parameter(WORDS.get("plane.shear"), fit.shear(), fit.shearDeviation(), PPM);
    }
    for (int axis = 0; axis < 2; axis++) {
      table.parameter(
          WORDS.get("plane.centroid", analysis.terms().axis(axis)),
          fit.parametersAtCentroid().translation().get(axis),
          fit.standardDeviationsAtCentroid().translation().get(axis),
          METRES);
    }
    return table
        .note(
            WORDS.get(
                analysis.model() == PlaneModel.AFFINE
                    ? "plane.convention.affine"
                    : "plane.convention",
                Numbers.fixed(Math.toDegrees(value.rotation().z()), 6)))
        .note(
            WORDS.get(
                "plane.centroid.note",
                METRES.format(fit.centroid().x()),
                METRES.format(fit.centroid().y())))
        .build();
  }

  /**
   * The tests of the height models and the coefficients of the one in use, as far as they exist.
   */
  static List<ResultTable> heights(HeightFit fit) {
    List<ResultTable> tables = new ArrayList<>();
    if (!fit.tests().isEmpty()) {
      tables.add(heightTests(fit));
    }
    if (fit.controlCount() > 0) {
      tables.add(coefficients(fit));
    }
    return tables;
  }

  private static ResultTable heightTests(HeightFit fit) {
    TableBuilder table =
        new TableBuilder(WORDS.get("heights.tests"))
            .text(WORDS.get("model"))
            .numbers(WORDS.get("df"), "F", WORDS.get("critical"), "p")
            .text(WORDS.get("decision"));
    fit.tests()
        .forEach(
            (model, test) ->
                table.row(
                    fit.selected().equals(Optional.of(model)),
                    ModelNames.of(model),
                    test.q() + ", " + test.df(),
                    ResultTables.statistic(test.f()),
                    ResultTables.statistic(test.critical()),
                    Terms.probability(test.p()),
                    ResultTables.decision(test)));
    return table.note(WORDS.get("heights.tests.note")).build();
  }

  static ResultTable coefficients(HeightFit fit) {
    TableBuilder table =
        TableBuilder.ofParameters(WORDS.get("heights.fit", ModelNames.of(fit.model())));
    for (int k = 0; k < fit.model().parameterCount(); k++) {
      table.parameter(
          WORDS.get("heights.term." + k),
          fit.coefficients()[k],
          Math.sqrt(fit.covariance()[k][k]),
          HEIGHT_UNITS.get(k));
    }
    table.parameter(WORDS.get("heights.rms"), fit.rms(), Double.NaN, METRES);
    table.parameter(WORDS.get("heights.rms.leave"), fit.rmsLeaveOneOut(), Double.NaN, METRES);
    if (!Double.isNaN(fit.rmsCheck())) {
      table.parameter(WORDS.get("heights.rms.check"), fit.rmsCheck(), Double.NaN, METRES);
    }
    return table
        .note(
            WORDS.get(
                "heights.note", METRES.format(fit.origin().x()), METRES.format(fit.origin().y())))
        .build();
  }
}
