package org.triscale.workbench.internal.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LanguageTest {
  @Test
  void theCommandLineComesBeforeTheStoredChoice() {
    assertThat(Language.atStart(List.of("--open", "en", "--language", "zh"), Optional.of("en")))
        .isEqualTo(Language.CHINESE);
    assertThat(Language.atStart(List.of("--language", "en"), Optional.of("zh")))
        .isEqualTo(Language.ENGLISH);
    assertThat(Language.atStart(List.of("en"), Optional.of("zh"))).isEqualTo(Language.CHINESE);
  }
}
