package org.triscale.analysis.export;

import java.util.ArrayList;
import java.util.List;
import org.triscale.analysis.naming.ModelNames;
import org.triscale.analysis.result.FittedModel;
import org.triscale.analysis.result.Solution;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Parameters;
import org.triscale.engine.Rotation;
import org.triscale.engine.Vector3;
import org.triscale.layers.Side;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** Writes a model's parameters for a person to type into other software, in both conventions. */
final class ParameterSheet {
  private static final Phrases WORDS = Phrases.of(ParameterSheet.class);
  private static final int COLUMN_WIDTH = 20;

  /** Each of these last places moves a point on the Earth by a few micrometres at most. */
  private static final int METRE_DECIMALS = 6;

  private static final int SECOND_DECIMALS = 7;
  private static final int PPM_DECIMALS = 7;
  private static final int MATRIX_DECIMALS = 15;

  private final List<Phrase> lines = new ArrayList<>();

  private ParameterSheet() {}

  static Export of(Solution solution) {
    FittedModel fit = solution.fit();
    boolean exact = fit.rotation() == Rotation.EXACT;
    boolean helmert = fit.isSimilarity() && !exact;
    Parameters frame = helmert ? Helmert.nearest(fit).parameters() : fit.parameters();
    Vector3 opposite = exact ? anglesOfTranspose(frame.rotation()) : frame.rotation().times(-1);
    Parameters vector = new Parameters(frame.translation(), opposite, frame.scale());

    ParameterSheet sheet = new ParameterSheet();
    sheet.say(
        "sheet.title",
        ModelNames.of(fit.model()),
        solution.crs(Side.SOURCE).label(),
        solution.crs(Side.TARGET).label());
    sheet.say(helmert ? "sheet.helmert" : exact ? "sheet.exact" : "sheet.linear");
    if (!fit.isSimilarity() && !fit.scaleAxes().equals(Matrix3.IDENTITY)) {
      sheet.heading("sheet.localAxes");
      sheet.matrix("A", fit.scaleAxes());
    }
    sheet.heading(helmert ? "sheet.frameEpsg" : exact ? "sheet.frameExact" : "sheet.frame");
    sheet.parameters(frame, fit.isSimilarity());
    sheet.heading(helmert ? "sheet.vectorEpsg" : exact ? "sheet.vectorExact" : "sheet.vector");
    sheet.parameters(vector, fit.isSimilarity());
    sheet.heading(helmert ? "sheet.centroidEpsg" : "sheet.centroid");
    sheet.triple("P", fit.centroid(), METRE_DECIMALS, "m");
    sheet.triple(
        "T", fit.transformation().apply(fit.centroid()).minus(fit.centroid()), METRE_DECIMALS, "m");
    sheet.heading("sheet.matrix");
    sheet.matrix("M", fit.transformation().matrix());
    return new Export(Phrase.join("\n", sheet.lines), List.of());
  }

  /**
   * Returns the angles for which R3·R2·R1 is the transpose of that product for the given ones. A
   * change of sign would do only to first order, since rotations do not commute.
   */
  private static Vector3 anglesOfTranspose(Vector3 angles) {
    Matrix3 r =
        turn(2, angles.z()).times(turn(1, angles.y())).times(turn(0, angles.x())).transpose();
    double x = Math.atan2(-r.zy(), r.zz());
    Matrix3 rest = r.times(turn(0, -x));
    return new Vector3(x, Math.atan2(rest.zx(), rest.zz()), Math.atan2(rest.xy(), rest.yy()));
  }

  private static Matrix3 turn(int axis, double angle) {
    double c = Math.cos(angle);
    double s = Math.sin(angle);
    return switch (axis) {
      case 0 -> new Matrix3(1, 0, 0, 0, c, s, 0, -s, c);
      case 1 -> new Matrix3(c, 0, -s, 0, 1, 0, s, 0, c);
      default -> new Matrix3(c, s, 0, -s, c, 0, 0, 0, 1);
    };
  }

  private void parameters(Parameters parameters, boolean oneScale) {
    triple("T", parameters.translation(), METRE_DECIMALS, "m");
    triple("R", parameters.rotationArcSeconds(), SECOND_DECIMALS, "″");
    for (int axis = 0; axis < (oneScale ? 1 : 3); axis++) {
      row(oneScale ? "s" : "s" + (axis + 1), PPM_DECIMALS, " ppm", parameters.scalePpm().get(axis));
    }
  }

  private void triple(String symbol, Vector3 values, int decimals, String unit) {
    for (int axis = 0; axis < 3; axis++) {
      row(symbol + "xyz".charAt(axis), decimals, " " + unit, values.get(axis));
    }
  }

  private void matrix(String symbol, Matrix3 matrix) {
    for (int row = 0; row < 3; row++) {
      row(symbol + (row + 1), MATRIX_DECIMALS, "", matrix.row(row).toArray());
    }
  }

  private void row(String symbol, int decimals, String unit, double... values) {
    StringBuilder line =
        new StringBuilder("  ").append(symbol).append(" ".repeat(2 - symbol.length()));
    for (double value : values) {
      String number = Numbers.fixed(value, decimals);
      line.append(" ".repeat(Math.max(1, COLUMN_WIDTH - number.length()))).append(number);
    }
    lines.add(Phrase.literal(line + unit));
  }

  private void heading(String key) {
    lines.add(Phrase.literal(""));
    say(key);
  }

  private void say(String key, Object... arguments) {
    lines.add(WORDS.get(key, arguments));
  }
}
