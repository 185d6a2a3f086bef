package org.triscale.formats.columns;

import org.triscale.layers.ColumnRole.Kind;

/**
 * What a column's header says, before the values are looked at.
 *
 * @param side 1 or 2 where it says "x1", "old" or "target"; else 0
 * @param rank among rivals for a role, the higher wins. For {@code OTHER}: 0 if the header is not
 *     understood, and more if it is known to be no coordinate
 * @param negative whether it says that positive numbers lie to the south or west
 */
public record Heading(Kind kind, int side, HeaderUnit unit, int rank, boolean negative) {
  static final Heading UNKNOWN = of(Kind.OTHER, 0);

  /** The rank of a height above the geoid. */
  static final int LEVELLED = 0;

  /** The rank of a height that does not say what it is above. */
  static final int ANY_HEIGHT = 1;

  /** The rank of a height above the ellipsoid. */
  static final int ELLIPSOIDAL = 3;

  /** The rank of a column with no role that holds residuals. */
  static final int RESIDUAL = 2;

  /** The rank of a column with no role that holds "errors", which may be sigmas or residuals. */
  static final int ERROR = 3;

  /** The rank of a column with no role that is headed by a thing, or by what is measured on it. */
  static final int MEASURE = 4;

  /** The rank of a horizontal sigma that is √(σe² + σn²), not that of one axis. */
  static final int POINT_ERROR = 2;

  static Heading of(Kind kind, int rank) {
    return new Heading(kind, 0, HeaderUnit.NONE, rank, false);
  }

  Heading as(Kind other) {
    return new Heading(other, side, unit, rank, negative);
  }

  /** Whether the header calls the column an error, without saying that it is a sigma. */
  public boolean isBareError() {
    return kind == Kind.OTHER && rank == ERROR;
  }

  boolean isResidual() {
    return kind == Kind.OTHER && rank == RESIDUAL;
  }

  boolean isUnknown() {
    return kind == Kind.OTHER && rank == 0;
  }

  public boolean isLevelled() {
    return kind == Kind.HEIGHT && rank == LEVELLED;
  }

  public boolean isEllipsoidal() {
    return kind == Kind.HEIGHT && rank == ELLIPSOIDAL;
  }

  /** From a sigma or covariance in this column to metres, for one axis. */
  public double precisionScale(double defaultMetres) {
    double metres = unit.isLength() ? unit.size() : defaultMetres;
    return kind == Kind.SIGMA_HORIZONTAL && rank == POINT_ERROR ? metres / Math.sqrt(2) : metres;
  }

  boolean isHorizontal() {
    return kind.isCoordinate() && !isVertical();
  }

  public boolean isVertical() {
    return kind == Kind.Z || kind == Kind.HEIGHT;
  }
}
