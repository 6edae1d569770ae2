package org.beamhop;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.LoggerFactory;

/** Holds the code to docs/architecture.md. */
class ArchitectureTest {
  private static final String ROOT = "org.beamhop.";
  private static final JavaClasses CODE = importCode();

  /** A row of the page's tables of packages: the name, the job, and what it imports. */
  private static final Pattern ROW = Pattern.compile("(?m)^\\| `([a-z.]+)` \\|[^|]+\\|([^|]*)\\|$");

  private static JavaClasses importCode() {
    // Left alone, it logs a line for every class.
    ((Logger) LoggerFactory.getLogger("com.tngtech.archunit")).setLevel(Level.WARN);
    return new ClassFileImporter()
        .withImportOption(location -> !location.matches(Pattern.compile(".*/test(-classes)?/.*")))
        .importPackages("org.beamhop");
  }

  private static String page() throws IOException {
    return Files.readString(Path.of("docs/architecture.md"));
  }

  private static String[] packages(String names) {
    return Stream.of(names.split(" ")).map(name -> ROOT + name + "..").toArray(String[]::new);
  }

  /** What each group of packages imports of the others. */
  private static Map<String, Set<String>> imports(Function<String, String> group) {
    Map<String, Set<String>> imports = new TreeMap<>();
    for (JavaClass type : CODE) {
      String from = group.apply(type.getPackageName());
      if (from != null) {
        Set<String> targets = imports.computeIfAbsent(from, key -> new TreeSet<>());
        type.getDirectDependenciesFromSelf().stream()
            .map(use -> group.apply(use.getTargetClass().getBaseComponentType().getPackageName()))
            .filter(to -> to != null && !to.equals(from))
            .forEach(targets::add);
      }
    }
    return imports;
  }

  @Test
  void thePageShowsExactlyWhatEachPackageImports() throws IOException {
    Map<String, Set<String>> shown = new TreeMap<>();
    ROW.matcher(page())
        .results()
        .forEach(
            row ->
                shown.put(
                    row.group(1),
                    new TreeSet<>(
                        Stream.of(row.group(2).split("[ ,]+"))
                            .filter(name -> !name.isEmpty())
                            .toList())));
    Map<String, Set<String>> actual =
        imports(
            name -> name.startsWith(ROOT) ? name.substring(ROOT.length()).split("\\.")[0] : null);
    actual.values().forEach(targets -> targets.removeAll(List.of("error", "ground", "threads")));
    actual.putAll(
        imports(
            name ->
                name.startsWith(ROOT + "engine.")
                    ? name.substring(ROOT.length() + "engine".length())
                    : null));
    assertThat(shown).isEqualTo(actual);
  }

  @Test
  void everyClassThatThePageNamesExists() throws IOException {
    Set<String> names = CODE.stream().map(JavaClass::getSimpleName).collect(Collectors.toSet());
    try (Stream<Path> tests = Files.walk(Path.of("src/test/java"))) {
      tests.forEach(file -> names.add(file.getFileName().toString().replace(".java", "")));
    }
    assertThat(
            Pattern.compile("`([A-Z][a-z]\\w+)[.`]")
                .matcher(page())
                .results()
                .map(name -> name.group(1)))
        .isNotEmpty()
        .isSubsetOf(names);
  }

  @ParameterizedTest
  @CsvSource({"org.beamhop.(*)..", "org.beamhop.(**)"})
  void packagesFormNoCycle(String slice) {
    slices().matching(slice).should().beFreeOfCycles().check(CODE);
  }

  @Test
  void noTwoTypesShareAName() {
    assertThat(
            CODE.stream()
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.isEmpty() && !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({
    "engine.clock,nl.tudelft..",
    "orbit,org.orekit..",
    "planning.cover,com.google.ortools..",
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
        .resideInAnyPackage(
            packages("visibility ground traffic planning link scheduling analytic engine"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.nio.file..")
        .check(CODE);
  }

  @Test
  void theSimulationKnowsNothingOfThePredictions() {
    noClasses()
        .that()
        .resideInAPackage(ROOT + "engine.*")
        .and()
        .resideOutsideOfPackage("..predict")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages("analytic"))
        .check(CODE);
  }

  @Test
  void onlyTheCommandLinePrints() {
    noClasses().that().resideOutsideOfPackage("..cli").should(ACCESS_STANDARD_STREAMS).check(CODE);
  }
}
