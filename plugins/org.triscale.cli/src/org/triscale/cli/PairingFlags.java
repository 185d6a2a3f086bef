package org.triscale.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.triscale.analysis.pairing.PairBy;
import org.triscale.analysis.pairing.Pairing;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;

/** The flags that say which points of the two sides are the same. */
final class PairingFlags {
  private static final Flag BY = new Flag("--pair-by", "name|row|position|hand");
  private static final Flag PAIR = new Flag("--pair", "SOURCE=TARGET");

  static final List<Flag> ALL = List.of(BY, PAIR);

  private PairingFlags() {}

  /** Applies the flags to the default pairing, or to a project's own. */
  static Pairing apply(Pairing base, Arguments arguments) {
    Map<String, String> pairs = new HashMap<>(base.manualPairs());
    for (String pair : arguments.all(PAIR)) {
      // A name may itself begin with an equals sign.
      int equals = pair.indexOf('=', 1);
      if (equals < 0 || equals == pair.length() - 1) {
        throw new InputException(Phrases.of(PairingFlags.class).get("argument.pair", pair));
      }
      pairs.put(pair.substring(0, equals), pair.substring(equals + 1));
    }
    Pairing pairing = base.withManualPairs(pairs);
    return arguments.has(BY) ? pairing.withBy(arguments.get(BY, PairBy::parse)) : pairing;
  }
}
