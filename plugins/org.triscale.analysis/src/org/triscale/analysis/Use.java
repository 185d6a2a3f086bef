package org.triscale.analysis;

import java.util.Locale;

/** The directions in which a point counts, whatever its role. */
public enum Use {
  /** Its position and its height. */
  BOTH,
  /** Its position alone. */
  HORIZONTAL,
  /** Its height alone, which only a fit in the plane allows. */
  VERTICAL;

  /** The word in files. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
