package org.triscale.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** Names in a sentence: the first few, then how many more there are. */
public final class NameList {
  private static final Phrases WORDS = Phrases.of(NameList.class);
  private static final int SHOWN = 8;

  private NameList() {}

  static Phrase of(List<String> names) {
    return of(names.size(), names::get);
  }

  public static Phrase of(int count, IntFunction<String> name) {
    return ofPhrases(count, i -> Phrase.literal(name.apply(i)));
  }

  static Phrase ofPhrases(int count, IntFunction<Phrase> name) {
    List<Phrase> names = new ArrayList<>();
    for (int i = 0; i < Math.min(count, SHOWN); i++) {
      names.add(name.apply(i));
    }
    Phrase shown = Phrase.join(", ", names);
    return count > SHOWN ? WORDS.get("list.more", shown, count - SHOWN) : shown;
  }
}
