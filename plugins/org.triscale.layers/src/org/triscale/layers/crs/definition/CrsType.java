package org.triscale.layers.crs.definition;

/** What the three ordinates are; each has the name of its counterpart in {@code Crs.Kind}. */
public enum CrsType {
  GEOCENTRIC,
  GEOGRAPHIC,
  PROJECTED,
  CARTESIAN
}
