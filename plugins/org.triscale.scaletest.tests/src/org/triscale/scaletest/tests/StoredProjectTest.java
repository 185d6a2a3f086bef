package org.triscale.scaletest.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.triscale.layers.support.Json;

/** A project that release 1.0 saved opens whole in the window. */
class StoredProjectTest extends ToolCase {
  private static final Path STORED =
      Path.of("../org.triscale.cli/test/org/triscale/cli/release-1.0");

  @Test
  void itGivesItsVerdictAndIsSavedAgainAsItWas() throws IOException {
    try (Stream<Path> files = Files.list(STORED)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    Path project = folder.resolve("county.triscale");
    Json before = Json.read(project);
    bench.open(project);
    assertContains(
        verdict(), "verdict " + Json.read(folder.resolve("result.json")).get("selected").text());

    bench.saveAs(project);
    Json after = Json.read(project);
    for (String member : List.of("version", "layers", "tools", "overlays")) {
      assertEquals(before.get(member), after.get(member), member);
    }
  }
}
