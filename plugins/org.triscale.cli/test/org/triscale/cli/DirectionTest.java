package org.triscale.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class DirectionTest {
  @Test
  void theCommandLineRunsWithoutEclipseOrTheWindow() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.eclipse..", "org.osgi..", "org.triscale.workbench..", "org.triscale.scaletest..")
        .check(new ClassFileImporter().importPackagesOf(Main.class));
  }
}
