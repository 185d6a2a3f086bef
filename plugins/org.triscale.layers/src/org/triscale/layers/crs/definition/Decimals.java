package org.triscale.layers.crs.definition;

/** Numbers as they are written in CRS definitions. */
public final class Decimals {
  private Decimals() {}

  /** Returns the value of a decimal number, or NaN if the text is none or is too large. */
  public static double parse(String text) {
    for (int i = 0; i < text.length(); i++) {
      if ("0123456789+-.eE".indexOf(text.charAt(i)) < 0) {
        return Double.NaN;
      }
    }
    try {
      double value = Double.parseDouble(text);
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
