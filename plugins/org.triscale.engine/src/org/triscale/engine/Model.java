package org.triscale.engine;

import java.util.Optional;

/**
 * The six transformation models, simplest first. Each is the three-scale model under a constraint
 * on the scales f1, f2 and f3.
 */
public enum Model implements ModelKind {
  /** No scale: f1 = f2 = f3 = 0. */
  ZERO("zero", new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}),
  /** One scale, the Bursa-Wolf model: f1 = f2 = f3. */
  SINGLE("single", new double[][] {{1, -1, 0}, {0, 1, -1}}),
  /** Two scales: f1 = f2. */
  XY("xy", new double[][] {{1, -1, 0}}),
  /** Two scales: f2 = f3. */
  YZ("yz", new double[][] {{0, 1, -1}}),
  /** Two scales: f1 = f3. */
  XZ("xz", new double[][] {{1, 0, -1}}),
  /** Three free scales, against which the others are tested. */
  THREE("three", new double[0][]);

  private final String id;

  @SuppressWarnings("ImmutableEnumChecker") // Constraint never shares or changes its array.
  private final Constraint constraint;

  Model(String id, double[][] scaleRows) {
    this.id = id;
    this.constraint = Constraint.onScales(scaleRows);
  }

  /** Returns the model with this {@link #id()}, if there is one. */
  public static Optional<Model> byId(String id) {
    for (Model model : values()) {
      if (model.id.equals(id)) {
        return Optional.of(model);
      }
    }
    return Optional.empty();
  }

  /** Returns the name used in files and on the command line, such as {@code single}. */
  @Override
  public String id() {
    return id;
  }

  /** Returns the number of free parameters, from 6 to 9. */
  @Override
  public int parameterCount() {
    return Constraint.PARAMETERS - constraint.count();
  }

  /** Returns the constraint that makes this model of the three-scale model. */
  public Constraint constraint() {
    return constraint;
  }

  @Override
  public boolean isSimilarity() {
    return this == ZERO || this == SINGLE;
  }
}
