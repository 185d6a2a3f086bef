package org.triscale.engine;

/** How target height minus source height depends on east and north, simplest first. */
public enum HeightModel {
  /** The heights are the same on both sides. */
  NONE("none", 0),
  /** They differ by a constant. */
  CONSTANT("constant", 1),
  /** They differ by an inclined plane. */
  PLANE("plane", 3),
  /** They differ by a surface of the second degree. */
  QUADRATIC("quadratic", 6);

  private final String id;
  private final int parameterCount;

  HeightModel(String id, int parameterCount) {
    this.id = id;
    this.parameterCount = parameterCount;
  }

  /** Returns the name used in files and on the command line. */
  public String id() {
    return id;
  }

  /** Returns the number of coefficients, which is also the fewest points that determine them. */
  public int parameterCount() {
    return parameterCount;
  }
}
