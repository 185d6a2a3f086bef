package org.triscale.guard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each example in the programmers' pages is an excerpt of code that the tests compile and run. A
 * whole program, which starts with its imports, is run by {@code releng/test-engine-artifact}.
 */
class ManualExamplesTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```(?:java|xml)\\R(.*?)```");

  @ParameterizedTest
  @CsvSource({
    "tools.md, org.example.flags, 6",
    "java-api.md, org.triscale.analysis/test/org/triscale/analysis/api, 2"
  })
  void theExamplesAreExcerptsOfTestedCode(String page, String folder, int count)
      throws IOException {
    StringBuilder code = new StringBuilder();
    try (Stream<Path> files = Files.walk(Path.of("..", folder))) {
      for (Path file : files.toList()) {
        if (file.toString().matches(".*\\.(java|xml|e4xmi)")) {
          code.append(withoutBlanks(Files.readString(file)));
        }
      }
    }
    List<String> examples =
        BLOCK
            .matcher(Files.readString(Path.of("../../docs", page)))
            .results()
            .map(block -> block.group(1))
            .filter(example -> !example.startsWith("import "))
            .toList();
    assertThat(examples).hasSize(count);
    assertThat(examples).filteredOn(example -> code.indexOf(withoutBlanks(example)) < 0).isEmpty();
  }

  private static String withoutBlanks(String text) {
    return text.replaceAll("\\s", "");
  }
}
