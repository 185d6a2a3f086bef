package org.triscale.analysis.export;

import java.util.ArrayList;
import java.util.List;
import org.triscale.analysis.Terms;
import org.triscale.analysis.naming.ModelNames;
import org.triscale.analysis.result.FittedModel;
import org.triscale.analysis.result.HeightCorrection;
import org.triscale.analysis.result.PlaneSolution;
import org.triscale.analysis.result.Solution;
import org.triscale.engine.HeightModel;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Transformation;
import org.triscale.engine.Vector3;
import org.triscale.layers.ReadOptions.Angles;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/**
 * Writes a solution in the plane as a field controller wants it typed. As on a controller, x is
 * north and y is east, and the fit of heights is a function of the transformed position.
 */
final class ControllerSheet {
  private static final Phrases WORDS = Phrases.of(ControllerSheet.class);
  private static final int COLUMN_WIDTH = 26;

  // Each last place moves a point by 0.05 mm or less, even with a zone number in its easting.
  private static final int METRE_DECIMALS = 5;
  private static final int SECOND_DECIMALS = 7;
  private static final int RATIO_DECIMALS = 13;

  private final List<Phrase> lines = new ArrayList<>();
  private final FittedModel fit;
  private final Transformation map;

  private ControllerSheet(FittedModel fit) {
    this.fit = fit;
    map = fit.transformation();
  }

  static Export of(Solution solution, PlaneSolution plane) {
    ControllerSheet sheet = new ControllerSheet(solution.fit());
    Crs source = solution.crs(Side.SOURCE);
    Crs target = solution.crs(Side.TARGET);
    sheet.lines.add(
        WORDS.get(
            "controller.title", ModelNames.of(solution.model()), source.label(), target.label()));
    sheet.lines.add(plane.plane().describe(source, target));
    sheet.lines.add(WORDS.get("controller.axes"));
    if (sheet.fit.isSimilarity()) {
      sheet.fourParameters();
    } else {
      sheet.sixParameters();
    }
    sheet.heights(plane.heights());
    List<Notice> notices = new ArrayList<>();
    if (target.kind() == Crs.Kind.PROJECTED && !plane.plane().target().grid().equals(target)) {
      notices.add(Notice.remark(WORDS.get("controller.otherGrid", target.label())));
    }
    if (solution.side(Side.SOURCE).reading().geoid() != null
        || solution.side(Side.TARGET).reading().geoid() != null) {
      notices.add(Notice.remark(WORDS.get("controller.geoid")));
    }
    return new Export(Phrase.join("\n", sheet.lines), notices);
  }

  private void fourParameters() {
    double angle = fit.parameters().rotation().z();
    double scale = fit.parameters().scale().x();
    heading("controller.four");
    formula("x' = Δx + K·(x·cos a − y·sin a)", "y' = Δy + K·(x·sin a + y·cos a)");
    position("Δx", "Δy", map.translation());
    row("a", Numbers.fixed(Math.toDegrees(angle) * 3600, SECOND_DECIMALS), "″");
    row(
        "",
        Numbers.fixed(
            Angles.PACKED.encode(Math.toDegrees(angle), 4 + SECOND_DECIMALS), 4 + SECOND_DECIMALS),
        "dd.mmss");
    row("", Numbers.fixed(angle, RATIO_DECIMALS), "rad");
    row("K", Numbers.fixed(1 + scale, RATIO_DECIMALS), "");
    row("", Numbers.fixed(scale * 1e6, RATIO_DECIMALS - 6), "ppm (K − 1)");
    lines.add(WORDS.get("controller.sense"));

    heading("controller.centroid");
    formula(
        "x' = x0 + Tx + K·((x − x0)·cos a − (y − y0)·sin a)",
        "y' = y0 + Ty + K·((x − x0)·sin a + (y − y0)·cos a)");
    position("x0", "y0", fit.centroid());
    position("Tx", "Ty", map.apply(fit.centroid()).minus(fit.centroid()));
  }

  private void sixParameters() {
    heading("controller.six");
    formula("x' = Δx + a1·x + a2·y", "y' = Δy + b1·x + b2·y");
    position("Δx", "Δy", map.translation());
    Matrix3 m = map.matrix();
    row("a1", Numbers.fixed(m.yy(), RATIO_DECIMALS), "");
    row("a2", Numbers.fixed(m.yx(), RATIO_DECIMALS), "");
    row("b1", Numbers.fixed(m.xy(), RATIO_DECIMALS), "");
    row("b2", Numbers.fixed(m.xx(), RATIO_DECIMALS), "");
    lines.add(WORDS.get("controller.notFour"));
  }

  /** The stored polynomial is in the source's offsets, which are a linear map of the target's. */
  private void heights(HeightCorrection heights) {
    if (heights.model() == HeightModel.NONE) {
      heading("controller.heights.none");
      return;
    }
    List<Double> c = heights.coefficients();
    Matrix3 back = map.matrix().inverse().transpose();
    Vector3 slope = back.times(new Vector3(c.get(1), c.get(2), 0));
    Matrix3 curvature =
        back.propagate(Matrix3.symmetric(c.get(3), c.get(4) / 2, 0, c.get(5), 0, 0));
    heading("controller.heights", Terms.heightModel(heights.model()));
    if (heights.model() == HeightModel.CONSTANT) {
      formula("H' = H + A0");
    } else {
      boolean curved = heights.model() == HeightModel.QUADRATIC;
      formula(
          "H' = H + A0 + A1·dx + A2·dy" + (curved ? " + A3·dx² + A4·dy² + A5·dx·dy" : ""),
          "dx = x' − X0,  dy = y' − Y0");
      position("X0", "Y0", map.apply(heights.origin()));
    }
    row("A0", Numbers.fixed(c.get(0), METRE_DECIMALS), "m");
    double[] terms = {slope.y(), slope.x(), curvature.yy(), curvature.xx(), 2 * curvature.xy()};
    for (int k = 1; k < heights.model().parameterCount(); k++) {
      row(
          "A" + k,
          Numbers.fixed(terms[k - 1], k < 3 ? 12 : 18),
          k < 3 ? "= " + Numbers.fixed(terms[k - 1] * 1e6, 4) + " ppm" : "1/m");
    }
    lines.add(WORDS.get("controller.heights.sign"));
  }

  private void position(String north, String east, Vector3 value) {
    row(north, Numbers.fixed(value.y(), METRE_DECIMALS), "m");
    row(east, Numbers.fixed(value.x(), METRE_DECIMALS), "m");
  }

  private void formula(String... equations) {
    for (String equation : equations) {
      lines.add(Phrase.literal("  " + equation));
    }
  }

  private void row(String symbol, String number, String unit) {
    String gap = " ".repeat(Math.max(1, COLUMN_WIDTH - symbol.length() - number.length()));
    lines.add(Phrase.literal(("  " + symbol + gap + number + " " + unit).stripTrailing()));
  }

  private void heading(String key, Object... arguments) {
    lines.add(Phrase.literal(""));
    lines.add(WORDS.get(key, arguments));
  }
}
