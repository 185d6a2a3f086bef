package org.triscale.workbench.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class LanguagesTest {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d}");

  /** The placeholders of each message, by key. */
  private static Map<String, List<String>> read(String file) throws IOException {
    Properties messages = new Properties();
    try (Reader reader = Files.newBufferedReader(Path.of(file))) {
      messages.load(reader);
    }
    Map<String, List<String>> placeholders = new TreeMap<>();
    for (String key : messages.stringPropertyNames()) {
      placeholders.put(
          key,
          PLACEHOLDER
              .matcher(messages.getProperty(key))
              .results()
              .map(MatchResult::group)
              .sorted()
              .toList());
    }
    return placeholders;
  }

  @Test
  void everyLabelOfTheWindowIsInBothLanguages() throws IOException {
    String model = Files.readString(Path.of("Application.e4xmi"));
    List<String> keys =
        Pattern.compile("\"%([\\w.]+)\"")
            .matcher(model)
            .results()
            .map(key -> key.group(1))
            .toList();
    assertThat(read("OSGI-INF/l10n/bundle.properties"))
        .containsKeys(keys.toArray(String[]::new))
        .isEqualTo(read("OSGI-INF/l10n/bundle_zh.properties"));
  }
}
