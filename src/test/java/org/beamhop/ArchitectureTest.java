package org.beamhop;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.beamhop");

  private static final String[] MODELS =
      packages("orbit ground traffic planning link scheduling analytic");

  private static String[] packages(String names) {
    return Stream.of(names.split(" ")).map(name -> "org.beamhop." + name).toArray(String[]::new);
  }

  @ParameterizedTest
  @CsvSource({
    "orbit ground traffic planning link scheduling analytic, input scenario study engine results"
        + " report cli",
    "input, scenario study engine results report cli",
    "engine, input scenario study results report cli",
    "scenario, study results report cli",
    "results, input scenario study report cli",
    "study, input report cli",
    "report, input scenario study engine cli"
  })
  void dataFlowsOneWay(String users, String forbidden) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(users))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(forbidden))
        .check(CODE);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.beamhop.(*)").should().beFreeOfCycles().check(CODE);
  }

  @ParameterizedTest
  @CsvSource({
    "engine,nl.tudelft..",
    "orbit,org.orekit..",
    "planning,com.google.ortools..",
    "cli,picocli.."
  })
  void aLibraryIsKnownToOnePackage(String owner, String library) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(owner))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CODE);
  }

  /** Orekit reads the data folder that a user names, so the orbit package is let off. */
  @Test
  void modelsAndTheEngineReadNoFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(MODELS)
        .or()
        .resideInAPackage("..engine")
        .and()
        .resideOutsideOfPackage("..orbit")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.nio.file..")
        .check(CODE);
  }

  @Test
  void onlyTheCommandLinePrints() {
    noClasses().that().resideOutsideOfPackage("..cli").should(ACCESS_STANDARD_STREAMS).check(CODE);
  }
}
