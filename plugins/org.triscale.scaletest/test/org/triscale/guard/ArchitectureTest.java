package org.triscale.guard;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Keeps the layout that docs/architecture.md describes. This bundle sees every other but the
 * command line, which checks its own direction.
 */
class ArchitectureTest {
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

  private static String[] bundles(String names) {
    return Arrays.stream(names.split(" "))
        .map(name -> "org.triscale." + name + "..")
        .toArray(String[]::new);
  }
}
