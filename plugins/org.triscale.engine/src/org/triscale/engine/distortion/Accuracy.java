package org.triscale.engine.distortion;

/**
 * The root mean square errors with which points are predicted, in metres.
 *
 * @param horizontal of the error's length on the ground; NaN if there are no such points
 * @param vertical NaN if no point has a height
 */
public record Accuracy(double horizontal, double vertical) {
  /** Returns the RMS of the whole error. */
  public double rms() {
    if (Double.isNaN(horizontal) || Double.isNaN(vertical)) {
      return Double.isNaN(vertical) ? horizontal : Double.NaN;
    }
    return Math.sqrt(horizontal * horizontal + vertical * vertical);
  }

  /** Returns the RMS of one component. */
  public double of(Component component) {
    return component == Component.HORIZONTAL ? horizontal : vertical;
  }
}
