package org.triscale.scaletest.internal.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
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

  @Test
  void everyFlagInAMessageForTheWindowHasItsPlaceThere() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(".."))) {
      for (Path file : files.filter(each -> each.endsWith("messages.properties")).toList()) {
        String where = file.toString().replace('\\', '/');
        if (where.contains("/src/") && !where.contains("triscale.cli")) {
          for (String line : Files.readAllLines(file)) {
            // Only the command line shows help, and reads result files.
            if (!line.matches("(#|\\w+\\.help|result\\.|region\\.none).*")) {
              assertThat(WindowWords.of(Phrase.literal(line))).doesNotContainPattern("--[a-z]");
            }
          }
        }
      }
    }
  }
}
