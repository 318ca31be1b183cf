package io.cornu.harness;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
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
          "io.cornu.harness..");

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
    slices().matching("io.cornu.harness.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theReferenceSharesNothingWithTheCore() {
    noClasses()
        .that()
        .resideInAPackage("io.cornu.harness.reference")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(BOTTOM_UP.subList(0, 4).toArray(String[]::new))
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage("io.cornu.harness.reference")
        .should()
        .dependOnClassesThat()
        .haveSimpleName("Kernel")
        .check(CLASSES);
  }

  /**
   * What is public is frozen once released: a line may be added to the list, but never changed or
   * removed.
   */
  @Test
  void thePublicSurfaceIsTheListedOne() throws IOException {
    List<String> surface =
        CLASSES.stream()
            .filter(
                type ->
                    !type.getPackageName().matches("io.cornu.(harness|conformance).*")
                        && Modifier.isPublic(type.reflect().getModifiers()))
            .map(type -> type.reflect())
            .flatMap(
                type ->
                    Stream.of(
                            type.getDeclaredConstructors(),
                            type.getDeclaredMethods(),
                            type.getDeclaredFields())
                        .<Member>flatMap(Arrays::stream))
            .filter(member -> Modifier.isPublic(member.getModifiers()))
            .map(
                member ->
                    member
                        .toString()
                        .replaceFirst("^public ", "")
                        .replaceAll("\\bjava\\.[a-z.]+\\.|io\\.cornu\\.", ""))
            .sorted()
            .toList();
    Files.write(Path.of("target/public-api.txt"), surface);
    assertThat(Files.readAllLines(Path.of("../config/public-api.txt")))
        .containsExactlyInAnyOrderElementsOf(surface);
  }
}
