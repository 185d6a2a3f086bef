package org.triscale.analysis.pairing;

import java.util.List;
import java.util.Locale;
import org.triscale.analysis.option.ChoiceOption;

/** What decides which points of the two sides are the same, after the pairs made by hand. */
public enum PairBy {
  NAME,
  ROW,
  /** Where they lie, once the datum shift is taken out. */
  POSITION,
  /** Nothing: the pairs made by hand, or accepted from a proposal, are the only ones. */
  HAND;

  /** The word on the command line and in a project. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The value with this id; any other word is refused. */
  public static PairBy parse(String id) {
    return ChoiceOption.parse(List.of(values()), PairBy::id, id);
  }
}
