package org.triscale.analysis.naming;

import org.triscale.engine.HeightModel;
import org.triscale.engine.ModelKind;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/**
 * A model's name in a table or a sentence. In English it is the id that flags and JSON use, such as
 * {@code single}; in Chinese it is a word of that language.
 */
public final class ModelNames {
  private static final Phrases WORDS = Phrases.of(ModelNames.class);

  private ModelNames() {}

  public static Phrase of(ModelKind model) {
    return WORDS.get("model." + model.id());
  }

  public static Phrase of(HeightModel model) {
    return WORDS.get("heights." + model.id());
  }
}
