package org.triscale.guard;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Keeps the layout that docs/architecture.md describes. This bundle sees every other but the
 * command line, which checks its own direction.
 */
class ArchitectureTest {
  private static final int MOST_FILES = 35;

  private static final ImportOption WITHOUT_TESTS =
      location -> !location.contains("test-classes") && !location.contains("-test-");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter().withImportOption(WITHOUT_TESTS).importPackages("org.triscale");

  @Test
  void noPackagesImportEachOtherInACircle() {
    slices().matching("org.triscale.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({
    "engine, layers formats map analysis workbench scaletest",
    "layers, engine formats map analysis workbench scaletest",
    "formats, engine map analysis workbench scaletest",
    "map, engine formats analysis workbench scaletest",
    "analysis, workbench scaletest",
    "workbench, engine analysis scaletest"
  })
  void dataFlowsOneWay(String bundle, String forbidden) {
    noClasses()
        .that()
        .resideInAnyPackage(bundles(bundle))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(bundles(forbidden))
        .check(PRODUCT);
  }

  @Test
  void onlyTheWindowUsesEclipse() {
    noClasses()
        .that()
        .resideOutsideOfPackages(bundles("workbench scaletest"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse..", "org.osgi..")
        .check(PRODUCT);
  }

  @Test
  void theEngineNeedsOnlyItsTwoLibraries() {
    classes()
        .that()
        .resideInAnyPackage(bundles("engine"))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.triscale.engine..",
            "java..",
            "org.ejml..",
            "org.apache.commons.math3..",
            "org.jspecify..")
        .check(PRODUCT);
  }

  @Test
  void noPackageHasTooManyFiles() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(".."))) {
      Map<Path, Long> sizes =
          files
              .filter(file -> file.getNameCount() > 3 && file.getName(2).toString().equals("src"))
              .filter(
                  file -> file.toString().endsWith(".java") && !file.endsWith("package-info.java"))
              .collect(Collectors.groupingBy(Path::getParent, Collectors.counting()));
      assertThat(sizes).containsKey(Path.of("../org.triscale.cli/src/org/triscale/cli"));
      assertThat(sizes.entrySet()).filteredOn(size -> size.getValue() > MOST_FILES).isEmpty();
    }
  }

  private static String[] bundles(String names) {
    return Arrays.stream(names.split(" "))
        .map(name -> "org.triscale." + name + "..")
        .toArray(String[]::new);
  }
}
