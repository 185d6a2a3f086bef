package org.triscale.guard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A program that was written against a release still compiles and links. */
class PromisedApiTest {
  private static final Path ROOT = Path.of("../..");

  /** The lines of each type, as {@link Signatures} printed them for release 1.0. */
  private static Map<String, List<String>> promised() throws IOException {
    Map<String, List<String>> types = new LinkedHashMap<>();
    try (InputStream in = PromisedApiTest.class.getResourceAsStream("api-1.0.txt")) {
      List<String> members = new ArrayList<>();
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        if (line.startsWith(" ")) {
          members.add(line.strip());
        } else {
          members = new ArrayList<>();
          types.put(line, members);
        }
      }
    }
    return types;
  }

  static Stream<Arguments> types() throws IOException {
    return promised().entrySet().stream().map(type -> Arguments.of(type.getKey(), type.getValue()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("types")
  void theTypeHasEveryMemberThatItHad(String name, List<String> members) throws Exception {
    Class<?> type = Signatures.load(name);
    assertThat(Signatures.isVisible(type)).as("%s is public", name).isTrue();
    List<String> lost = new ArrayList<>(members);
    lost.removeAll(Signatures.of(type, true));
    assertThat(lost).as("what %s has lost", name).isEmpty();
    if (members.contains("is an open interface")) {
      assertThat(Signatures.abstractMethods(type))
          .as("a new method of %s needs a default", name)
          .isSubsetOf(members);
    }
  }

  @Test
  void everyPromisedTypeIsListedInTheManual() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/tools.md"));
    assertThat(promised().keySet())
        .filteredOn(name -> !name.contains("$") && !Signatures.PACKAGES.contains(packageOf(name)))
        .isNotEmpty()
        .allSatisfy(
            name ->
                assertThat(page).contains("`" + name.substring(name.lastIndexOf('.') + 1) + "`"));
  }

  @Test
  void everyPromisedPackageIsExportedWithAVersion() throws IOException {
    for (String name : promised().keySet().stream().map(PromisedApiTest::packageOf).toList()) {
      String bundle = name.replaceFirst("(org\\.triscale\\.\\w+).*", "$1");
      String manifest =
          Files.readString(ROOT.resolve("plugins/" + bundle + "/META-INF/MANIFEST.MF"));
      assertThat(manifest.substring(manifest.indexOf("Export-Package")).replaceAll("\\R +", ""))
          .contains(name + ";version=\"1.");
    }
  }

  private static String packageOf(String type) {
    return type.substring(0, type.lastIndexOf('.'));
  }
}
