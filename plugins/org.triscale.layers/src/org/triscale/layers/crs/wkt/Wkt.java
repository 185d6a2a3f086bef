package org.triscale.layers.crs.wkt;

import java.util.StringJoiner;
import org.triscale.layers.support.Numbers;

/** Composes elements of well-known text. */
public final class Wkt {
  private Wkt() {}

  /**
   * Returns {@code KEYWORD[part,...]}: numbers in full, other parts as they are, empty ones left
   * out.
   */
  public static String element(String keyword, Object... parts) {
    StringJoiner text = new StringJoiner(",", keyword + "[", "]");
    for (Object part : parts) {
      String written = part instanceof Double number ? Numbers.exact(number) : part.toString();
      if (!written.isEmpty()) {
        text.add(written);
      }
    }
    return text.toString();
  }

  /** Returns a name in quotes. */
  public static String quote(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  /** Returns the WKT 2 identifier for an EPSG code, or nothing for 0. */
  public static String id(int code) {
    return code == 0 ? "" : element("ID", quote("EPSG"), code);
  }
}
