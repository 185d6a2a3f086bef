package org.triscale.analysis.pairing;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.triscale.layers.PointNames;

/** Pairs names that differ only in zeros, which spreadsheets drop and add: 001, 1 and 1.0. */
final class NumberedNames {
  private static final Pattern LEADING_ZEROS = Pattern.compile("(?<![\\d.,])0+(?=\\d)");
  private static final Pattern WHOLE_NUMBER = Pattern.compile("^(\\d+)\\.0$");

  private NumberedNames() {}

  /** A name without the zeros that lead its numbers. */
  static String plain(String name) {
    return LEADING_ZEROS.matcher(WHOLE_NUMBER.matcher(name).replaceFirst("$1")).replaceAll("");
  }

  /** Whether a file tells points apart by their zeros alone, so that they mean something there. */
  static boolean zerosMatter(PointNames names) {
    Map<String, String> spellings = new HashMap<>();
    for (int row = 0; row < names.size(); row++) {
      String name = PointNames.fold(names.get(row));
      if (!spellings.computeIfAbsent(plain(name), key -> name).equals(name)) {
        return true;
      }
    }
    return false;
  }
}
