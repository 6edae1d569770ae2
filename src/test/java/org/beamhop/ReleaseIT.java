package org.beamhop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamhop.results.format.JsonFiles;
import org.beamhop.results.format.JsonObject;
import org.beamhop.testing.Cli;
import org.beamhop.testing.JsonTree;
import org.beamhop.testing.Launched;
import org.beamhop.testing.Setups;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The promises to users of release 1.0.0: its programs and plug-ins still link and run, its
 * commands give the same figures, and its results still open. That release made everything in the
 * folder, so never make it again.
 */
class ReleaseIT {
  private static final Path RELEASE =
      Path.of("src/test/resources/org/beamhop/release-1.0.0").toAbsolutePath();

  @TempDir Path folder;

  static Stream<String> commands() throws IOException {
    return Files.readAllLines(RELEASE.resolve("commands.txt")).stream();
  }

  @Test
  void itsCompiledProgramStillPrintsTheSame() throws Exception {
    assertThat(
            jdk(
                "java",
                "-cp",
                Launched.JAR + File.pathSeparator + "inputs/compiled.jar",
                "Program",
                "inputs/still.yaml"))
        .isEqualTo(Files.readString(RELEASE.resolve("program.txt")));
  }

  @Test
  void itsSourcesStillCompile() throws Exception {
    jdk(
        "javac",
        "-cp",
        Launched.JAR,
        "-d",
        folder.toString(),
        "source/Program.java",
        "source/PairPlanner.java",
        "source/MixedScheduler.java");
    assertThat(folder.resolve("Program.class")).exists();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void eachCommandGivesTheFiguresThatItGave(String line) throws Exception {
    String[] words = line.split(" ");
    Path stored = RELEASE.resolve("results/" + words[0]);
    jdk(
        Setups.plus(
            Setups.plus(
                new String[] {"java", "-jar", Launched.JAR},
                Arrays.copyOfRange(words, 1, words.length)),
            "--out",
            folder.toString(),
            "--quiet"));
    for (File file : stored.toFile().listFiles(File::isFile)) {
      String name = words[0] + "/" + file.getName();
      Path now = folder.resolve(file.getName());
      if (name.endsWith("json")) {
        assertKept(name, JsonFiles.read(file.toPath()), JsonFiles.read(now));
      } else if (name.endsWith(".csv")) {
        assertKept(name, Cli.rows(file.toPath()), Cli.rows(now));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"still,check", "init,check-init"})
  void checkGivesTheFiguresThatItGave(String scenario, String stored) throws Exception {
    Path now =
        Files.writeString(
            folder.resolve("now.json"),
            Cli.ok("check", RELEASE.resolve("inputs/" + scenario + ".yaml"), "--json").out());
    assertKept(
        stored + ".json", JsonFiles.read(RELEASE.resolve(stored + ".json")), JsonFiles.read(now));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void storedResultsOpenAndTheirScenariosRunAgain(String line) throws IOException {
    String[] words = line.split(" ");
    Path stored = RELEASE.resolve("results/" + words[0]);
    Path copy = folder.resolve("copy");
    try (Stream<Path> files = Files.walk(stored)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(stored.relativize(file)));
      }
    }
    Cli.ok("report", copy);
    assertThat(copy.resolve("report.html")).isNotEmptyFile();
    if (!words[1].equals("plan")) {
      List<Object> again =
          new ArrayList<>(
              List.of(words[1], copy.resolve("scenario.yaml"), "--out", copy, "--force"));
      JsonTree summary = JsonTree.read(stored.resolve("summary.json"));
      again.addAll(summary.has("arguments") ? summary.list("arguments", String.class) : List.of());
      Cli.ok(again.toArray());
      assertKept(
          words[0] + "/summary.json", summary.json(), JsonFiles.read(copy.resolve("summary.json")));
    }
  }

  /**
   * Every stored field, column and row must be there with its value, unless it is a listed
   * correction. More fields may have come, and more sentences of advice after the old.
   */
  private static void assertKept(String path, Object stored, Object now) throws IOException {
    List<String> changed = new ArrayList<>();
    compare(path, stored, now, changed);
    List<String> corrections =
        Files.readAllLines(RELEASE.resolve("corrections.txt")).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .toList();
    assertThat(changed)
        .filteredOn(change -> corrections.stream().noneMatch(change.split(": ", 2)[0]::matches))
        .isEmpty();
  }

  private static void compare(String path, Object stored, Object now, List<String> changed) {
    if (stored instanceof JsonObject before && now instanceof JsonObject after) {
      compare(path, before.fields(), after.fields(), changed);
    } else if (stored instanceof Map<?, ?> before && now instanceof Map<?, ?> after) {
      assertThat(after.keySet().containsAll(before.keySet()))
          .as("%s has all of %s", path, before.keySet())
          .isTrue();
      before.forEach((name, value) -> compare(path + " " + name, value, after.get(name), changed));
    } else if (stored instanceof List<?> before
        && now instanceof List<?> after
        && (before.size() == after.size()
            || (path.endsWith(" advice") && before.size() < after.size()))) {
      IntStream.range(0, before.size())
          .forEach(i -> compare(path, before.get(i), after.get(i), changed));
    } else if (!Objects.equals(stored, now)) {
      changed.add(path + ": " + stored + " is now " + now);
    }
  }

  /** Runs one of the JDK's programs in the release's folder, and returns its output. */
  private static String jdk(String... words) throws IOException, InterruptedException {
    String[] command = words.clone();
    command[0] = Path.of(System.getProperty("java.home"), "bin", words[0]).toString();
    Process process =
        new ProcessBuilder(command).directory(RELEASE.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
