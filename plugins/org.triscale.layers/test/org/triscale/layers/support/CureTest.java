package org.triscale.layers.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class CureTest {
  private static final Phrase LABEL = Phrase.literal("Exclude");

  @Test
  void readsAsFlagsAndCanBeLeftOut() {
    Cure cure = Cure.of(LABEL, "--exclude", "A1,B2").and("--robust", "");
    Phrase advice = Phrase.join("", List.of(Phrase.literal("Exclude them"), cure));

    assertThat(advice.in(Locale.ENGLISH)).isEqualTo("Exclude them (--exclude A1,B2 --robust)");
    assertThat(advice.withoutCures().in(Locale.ENGLISH)).isEqualTo("Exclude them");
    assertThat(advice.cures()).containsExactly(cure);
  }

  @Test
  void quotesWhatAShellWouldSplitOrExpand() {
    assertThat(Cure.of(LABEL, "--exclude", "Old Mill").in(Locale.ENGLISH)).contains("\"Old Mill\"");
    assertThat(Cure.of(LABEL, "--exclude", "$1").in(Locale.ENGLISH)).contains("'$1'");
  }
}
