package org.triscale.engine.distortion;

/** Position and height have errors of their own. East and north share theirs. */
public enum Component {
  /** East and north. */
  HORIZONTAL(0, 2),
  /** Up. */
  VERTICAL(2, 1);

  /** The first of its axes among east, north and up. */
  final int firstAxis;

  /** The number of its axes. */
  final int axes;

  Component(int firstAxis, int axes) {
    this.firstAxis = firstAxis;
    this.axes = axes;
  }
}
