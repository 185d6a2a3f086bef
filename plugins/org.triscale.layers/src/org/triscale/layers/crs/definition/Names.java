package org.triscale.layers.crs.definition;

/** Compares the names in CRS definitions, which each dialect spells in its own way. */
public final class Names {
  private Names() {}

  /** Returns the letters and digits of a name, in lower case. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (Character.isLetterOrDigit(c)) {
        key.append(Character.toLowerCase(c));
      }
    }
    return key.toString();
  }
}
