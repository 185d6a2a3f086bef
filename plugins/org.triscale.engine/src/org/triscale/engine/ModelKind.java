package org.triscale.engine;

/** A transformation model of either family: a {@link Model} in space or a {@link PlaneModel}. */
public sealed interface ModelKind permits Model, PlaneModel {
  /** Returns the name used in files and on the command line, such as {@code single}. */
  String id();

  /** Returns the number of free parameters. */
  int parameterCount();

  /** Returns whether the model keeps shapes, having one scale or none. */
  boolean isSimilarity();
}
