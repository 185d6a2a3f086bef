package org.triscale.analysis.table;

import org.triscale.analysis.Analysis;
import org.triscale.engine.ModelKind;
import org.triscale.layers.support.Numbers;

/**
 * The unit in which one result's scales or lengths are shown, chosen so that none reads as 0.000.
 *
 * @param factor from a plain ratio, or from metres
 */
public record DisplayUnit(String symbol, double factor, int decimals) {
  private static final DisplayUnit PPM = new DisplayUnit("ppm", 1e6, 3);
  private static final DisplayUnit PPB = new DisplayUnit("ppb", 1e9, 3);

  /** ppb where all the scales are below 0.1 ppm, or one model's are below 0.01 ppm; else ppm. */
  public static DisplayUnit ofScales(Analysis analysis) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (ModelKind model : analysis.result().models()) {
      if (!model.equals(analysis.result().models().get(0))) {
        double size = analysis.result().fit(model).parameters().scale().norm() / Math.sqrt(3);
        least = Math.min(least, size);
        most = Math.max(most, size);
      }
    }
    return most < 1e-7 || least < 1e-8 ? PPB : PPM;
  }

  /** mm where the model in use fits within 0.1 m; else m. */
  public static DisplayUnit ofResiduals(Analysis analysis) {
    double rms = analysis.fit().rms();
    return rms < 0.1 ? new DisplayUnit("mm", 1e3, rms < 0.01 ? 2 : 1) : new DisplayUnit("m", 1, 3);
  }

  /** The value in this unit, without the symbol. */
  public String format(double value) {
    return Numbers.fixed(value * factor, decimals);
  }

  /** As {@link #format}, with up to three more places where fewer than two digits would show. */
  String formatSmall(double value) {
    double size = Math.abs(value * factor);
    int needed = size >= Math.pow(10, -decimals - 3) ? 1 - (int) Math.floor(Math.log10(size)) : 0;
    return Numbers.fixed(value * factor, Math.max(decimals, Math.min(decimals + 3, needed)));
  }
}
