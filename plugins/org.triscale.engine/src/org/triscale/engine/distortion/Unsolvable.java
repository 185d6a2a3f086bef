package org.triscale.engine.distortion;

/** The points allow no confirmation, for a reason that the user is told. */
public final class Unsolvable extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Why there is no confirmation. */
  public enum Reason {
    /**
     * Fewer than {@link Confirmation#MINIMUM_POINTS} control points remain without the outliers.
     */
    TOO_FEW_POINTS,
    /** The residuals are mere rounding, so there are no errors to estimate. */
    EXACT_FIT,
    /** The points do not determine the parameters, or the given covariances are singular. */
    SINGULAR
  }

  private final Reason reason;

  Unsolvable(Reason reason) {
    super(reason.name());
    this.reason = reason;
  }

  /** Returns why there is no confirmation. */
  public Reason reason() {
    return reason;
  }
}
