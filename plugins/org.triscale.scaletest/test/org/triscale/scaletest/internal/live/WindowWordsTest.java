package org.triscale.scaletest.internal.live;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

class WindowWordsTest {
  private static final Phrases WORDS = Phrases.of(WindowWordsTest.class);

  @Test
  void flagsBecomeSettings() {
    assertThat(WindowWords.of(Phrase.literal("Give --missing-heights skip, or --target-crs.")))
        .isEqualTo(
            "Give "
                + WORDS.text("flagSkip")
                + ", or "
                + WORDS.text("ofTarget", WORDS.text("flagCrs"))
                + ".");
  }

  @Test
  void namesAndUnknownFlagsStay() {
    String text = "a--check.csv, /data/--robust and --format";

    assertThat(WindowWords.of(Phrase.literal(text))).isEqualTo(text);
  }
}
