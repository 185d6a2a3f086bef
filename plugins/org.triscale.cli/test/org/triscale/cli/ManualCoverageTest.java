package org.triscale.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual names every option and warning code that the product has, and no other. */
class ManualCoverageTest {
  private static final String OPTION = "(?<![\\w-])(--[a-z][a-z-]*[a-z])(?![a-z-])";

  private static final String CODE_IN_MANUAL = "(?m)^\\| `([a-z-]+)` \\|";

  /** The ways in which the source gives a warning its code. */
  private static final String CODE_IN_SOURCE =
      "(?:new Notice\\(|\\bwarn\\(|\\bCODE =)\\s*\"([a-z-]+)\"";

  @Test
  void everyOptionIsDocumented() throws IOException {
    Set<String> documented = matches(OPTION, page("command-line.md") + page("delivery.md"));
    for (String option : options()) {
      // The manual says once that each --source- option has a --target- twin.
      assertThat(documented).contains(option.replace("--target-", "--source-"));
    }
  }

  @Test
  void theGuidesNameOnlyOptionsThatExist() throws IOException {
    for (String guide : Set.of("guide.md", "guide.zh.md", "warnings.md", "warnings.zh.md")) {
      assertThat(options()).as(guide).containsAll(matches(OPTION, page(guide)));
    }
  }

  @Test
  void everyWarningCodeIsDocumentedInBothLanguages() throws IOException {
    String source = productSource();
    Set<String> documented = matches(CODE_IN_MANUAL, page("warnings.md"));
    assertThat(documented).containsAll(matches(CODE_IN_SOURCE, source));
    assertThat(documented).allMatch(code -> source.contains('"' + code + '"'), "is in the source");
    assertThat(matches(CODE_IN_MANUAL, page("warnings.zh.md"))).isEqualTo(documented);
  }

  private static Set<String> options() {
    return matches("(?m)^  " + OPTION, Run.of("--help").text());
  }

  private static String page(String name) throws IOException {
    return Files.readString(Run.ROOT.resolve("docs").resolve(name));
  }

  private static String productSource() throws IOException {
    StringBuilder source = new StringBuilder();
    for (String bundle : Set.of("layers", "formats", "analysis", "cli")) {
      try (Stream<Path> files =
          Files.walk(Run.ROOT.resolve("plugins/org.triscale." + bundle + "/src"))) {
        for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
          source.append(Files.readString(file));
        }
      }
    }
    return source.toString();
  }

  private static Set<String> matches(String regex, String text) {
    Set<String> found = new TreeSet<>();
    Pattern.compile(regex).matcher(text).results().forEach(match -> found.add(match.group(1)));
    return found;
  }
}
