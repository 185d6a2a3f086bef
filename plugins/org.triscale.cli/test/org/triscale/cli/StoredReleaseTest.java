package org.triscale.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triscale.layers.project.ProjectFile;
import org.triscale.layers.support.Json;

/**
 * What release 1.0 stored still opens whole and gives the same numbers. That release wrote every
 * file in the folder from the made-up county example, so never write them again with a later one.
 */
class StoredReleaseTest {
  private static final Path STORED = Path.of("test/org/triscale/cli/release-1.0");

  /** Keys whose values are wording, or say where and by what a result was made. */
  private static final Set<String> WORDING =
      Set.of("program", "verdict", "remarks", "warnings", "solution", "file", "message");

  @TempDir Path folder;

  @BeforeEach
  void copyTheFiles() throws IOException {
    try (Stream<Path> files = Files.list(STORED)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
  }

  @Test
  void theProjectGivesEveryKeyAndValueThatItGave() {
    Json now = Run.test(folder.resolve("county.triscale"), "--format json").json();
    assertKept("", Json.read(folder.resolve("result.json")), now);
  }

  @Test
  void theProjectIsSavedAgainWithNothingLost() {
    Path file = folder.resolve("county.triscale");
    Json stored = Json.read(file);
    ProjectFile.write(ProjectFile.read(file), file);
    assertThat(Json.read(file)).isEqualTo(stored);
  }

  @ParameterizedTest
  @CsvSource({
    "county-grid.csv, --model=single, applied.csv",
    "county-gnss.csv, --inverse, inverted.csv"
  })
  void theResultTransformsAsItDid(String input, String flag, String expected) throws IOException {
    Path output = folder.resolve("now.csv");
    Run run =
        Run.of("apply", folder.resolve("result.json"), folder.resolve(input), flag, "-o", output);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(Files.readAllLines(output)).isEqualTo(Files.readAllLines(folder.resolve(expected)));
  }

  @Test
  void theResultExportsThePipelineThatItDid() throws IOException {
    Run run = Run.of("export", folder.resolve("result.json"), "--as", "pipeline");
    assertThat(run.out())
        .isEqualToIgnoringWhitespace(Files.readString(folder.resolve("pipeline.txt")));
  }

  private static void assertKept(String path, Json then, Json now) {
    if (then.isObject()) {
      assertThat(now.members())
          .as(path)
          .containsKeys(then.members().keySet().toArray(String[]::new));
      then.members()
          .forEach(
              (key, value) -> {
                if (!WORDING.contains(key)) {
                  assertKept(path + "." + key, value, now.get(key));
                }
              });
    } else if (then.toString().startsWith("[")) {
      List<Json> items = then.items();
      assertThat(now.items()).as(path).hasSameSizeAs(items);
      for (int i = 0; i < items.size(); i++) {
        assertKept(path + "." + i, items.get(i), now.items().get(i));
      }
    } else if (then.toString().strip().matches("-?\\d.*")) {
      double tolerance = 1e-5 * Math.abs(then.number()) + 1e-6;
      assertThat(now.number()).as(path).isCloseTo(then.number(), within(tolerance));
    } else {
      assertThat(now).as(path).isEqualTo(then);
    }
  }
}
