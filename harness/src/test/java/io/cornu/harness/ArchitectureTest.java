package io.cornu.harness;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.cornu");
  private static final List<String> BOTTOM_UP =
      List.of(
          "io.cornu.fixed..",
          "io.cornu.propagation..",
          "io.cornu.monitor..",
          "io.cornu.tables..",
          "io.cornu.harness.io..",
          "io.cornu.harness.model..",
          "io.cornu.harness.logs..",
          "io.cornu.harness.station..",
          "io.cornu.harness.validation..",
          "io.cornu.harness.cli..");

  @Test
  void dependenciesRunOneWay() {
    for (int i = 1; i < BOTTOM_UP.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(BOTTOM_UP.get(i - 1))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(BOTTOM_UP.subList(i, BOTTOM_UP.size()).toArray(String[]::new))
          .check(CLASSES);
    }
    slices().matching("io.cornu.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void everyClassHasItsPlaceInThatOrder() {
    classes()
        .should()
        .resideInAnyPackage(BOTTOM_UP.toArray(String[]::new))
        .orShould()
        .resideInAPackage("io.cornu.conformance")
        .check(CLASSES);
  }

  @Test
  void theWorkingsOfTablesDoNotKnowItsFace() {
    noClasses()
        .that()
        .resideInAPackage("io.cornu.tables.*..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.cornu.tables")
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandLineKnowsItsParser() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.cornu.harness.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "io.cornu.harness.cli..")
        .check(CLASSES);
  }

  @Test
  void theReferenceSharesNothingWithTheCore() {
    noClasses()
        .that()
        .resideInAPackage("io.cornu.harness.validation.reference")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(BOTTOM_UP.subList(0, 4).toArray(String[]::new))
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage("io.cornu.harness.validation.reference")
        .should()
        .dependOnClassesThat()
        .haveSimpleName("Kernel")
        .check(CLASSES);
  }
}
