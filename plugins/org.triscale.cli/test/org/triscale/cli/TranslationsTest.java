package org.triscale.cli;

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
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** In every bundle, each message has a Chinese one that takes the same arguments. */
class TranslationsTest {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d}");

  private static final Pattern KEY =
      Pattern.compile("\\bWORDS\\.(?:get|text)\\(\\s*\"([^\"]+)\"[,)]");

  static List<Path> englishFiles() throws IOException {
    try (Stream<Path> files = Files.walk(Run.ROOT.resolve("plugins"))) {
      return files
          .filter(
              file -> file.endsWith("messages.properties") || file.endsWith("bundle.properties"))
          .filter(file -> !file.toString().contains("target"))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("englishFiles")
  void chineseMatchesEnglish(Path english) throws IOException {
    Path chinese = english.resolveSibling(english.getFileName().toString().replace(".", "_zh."));
    assertThat(placeholders(chinese)).containsExactlyInAnyOrderEntriesOf(placeholders(english));
  }

  @ParameterizedTest
  @MethodSource("englishFiles")
  void everyKeyThatTheCodeNamesHasAMessage(Path english) throws IOException {
    Map<Object, List<String>> messages = placeholders(english);
    try (Stream<Path> files = Files.list(english.getParent())) {
      for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
        String code = Files.readString(file);
        if (code.contains(
            "WORDS = Phrases.of(" + file.getFileName().toString().replace(".java", ".class"))) {
          assertThat(KEY.matcher(code).results().<Object>map(key -> key.group(1)))
              .as("the keys in %s", file.getFileName())
              .isSubsetOf(messages.keySet());
        }
      }
    }
  }

  private static Map<Object, List<String>> placeholders(Path file) throws IOException {
    Properties messages = new Properties();
    try (Reader in = Files.newBufferedReader(file)) {
      messages.load(in);
    }
    Map<Object, List<String>> found = new TreeMap<>();
    messages.forEach(
        (key, text) ->
            found.put(
                key,
                PLACEHOLDER
                    .matcher((String) text)
                    .results()
                    .map(MatchResult::group)
                    .distinct()
                    .sorted()
                    .toList()));
    return found;
  }
}
