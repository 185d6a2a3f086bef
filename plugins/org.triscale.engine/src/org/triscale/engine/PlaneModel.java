package org.triscale.engine;

import java.util.Arrays;
import java.util.Optional;

/**
 * The four transformations of east and north, simplest first. Each is {@code target = T + M·source}
 * with a rotation R of any size in M.
 */
public enum PlaneModel implements ModelKind {
  /** A shift and a rotation: M = R. */
  ZERO("zero", 3),
  /** One scale, the four-parameter or 2D Helmert transformation: M = (1 + f)·R. */
  SINGLE("single", 4),
  /** One scale along the source's east and another along its north: M = R·diag(1 + f1, 1 + f2). */
  TWO("two", 5),
  /** Two scales and a {@linkplain Fit#shear() shear}, which allow any M. */
  AFFINE("affine", 6);

  private final String id;
  private final int parameterCount;

  PlaneModel(String id, int parameterCount) {
    this.id = id;
    this.parameterCount = parameterCount;
  }

  /** Returns the model with this {@link #id()}, if there is one. */
  public static Optional<PlaneModel> byId(String id) {
    return Arrays.stream(values()).filter(model -> model.id.equals(id)).findFirst();
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public int parameterCount() {
    return parameterCount;
  }

  @Override
  public boolean isSimilarity() {
    return this == ZERO || this == SINGLE;
  }
}
