package org.beamhop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamhop.testing.Launched;
import org.beamhop.testing.Setups;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built jar and the launcher, as separate processes in a folder outside the checkout. */
class LauncherIT {
  private static final String LAUNCHER = Path.of("beamhop").toAbsolutePath().toString();

  @TempDir Path folder;

  private Process start(String... command) throws IOException {
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }

  private String finish(Process process) throws Exception {
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(out).isZero();
    return out;
  }

  @Test
  void theJarAloneCarriesItsModelsItsSolverAndItsVersion() throws Exception {
    Files.copy(Path.of("target/beamhop.jar"), folder.resolve("b.jar"));
    Setups.write(
        folder,
        "s.yaml",
        "payload: 3gpp-set1-leo1200\n"
            + "link: {model: dvb-s2x}\n"
            + "planner: {name: exact}\n"
            + "users: {count: 20}\n"
            + "duration: 2 s\n");

    assertThat(finish(start(Launched.JAVA, "-jar", "b.jar", "run", "s.yaml", "--json")))
        .startsWith("{")
        .endsWith("}\n");
    assertThat(folder.resolve("results/runs").toFile().listFiles())
        .singleElement()
        .satisfies(run -> assertThat(new File(run, "report.html")).isNotEmpty());
    String version =
        finish(start(Launched.JAVA, "-jar", "b.jar", "--version")).strip().split(" ")[1];
    assertThat(Files.readString(Path.of("pom.xml")))
        .contains("<artifactId>beamhop</artifactId>\n  <version>" + version + "<");
  }

  @Test
  void anInterruptedRunLeavesNothing() throws Exception {
    Setups.write(folder, "s.yaml", "duration: 7 d\norbit: {kind: stationary}\n");
    Process process = start(LAUNCHER, "run", "s.yaml", "--out", "made/out", "--trace", "slots");
    try {
      while (process.isAlive() && !isWriting()) {
        Thread.sleep(50);
      }
      assertThat(process.isAlive()).isTrue();
      process.destroy();
      process.waitFor();
      assertThat(folder.resolve("made")).isEmptyDirectory();
    } finally {
      process.destroyForcibly();
    }
  }

  private boolean isWriting() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.anyMatch(file -> file.endsWith("slots.csv") && file.toFile().length() > 0);
    }
  }

  @Test
  void theCompletionScriptCompletesCommands() throws Exception {
    assertThat(
            finish(
                start(
                    "bash",
                    "-c",
                    "source <(\"$0\" completion); COMP_WORDS=(beamhop val); COMP_CWORD=1;"
                        + " COMP_LINE='beamhop val'; _complete_beamhop; echo \"${COMPREPLY[@]}\"",
                    LAUNCHER)))
        .isEqualTo("validate\n");
  }

  /**
   * Java 25 warns of native code that was not declared, and of Unsafe, which older protobufs use.
   */
  @Test
  void theSolverPrintsNothing() throws Exception {
    // So many users that the first plan is not proven, and the solver is called.
    Random random = new Random(1);
    Setups.write(
        folder,
        "u.csv",
        Stream.generate(() -> random.nextInt(1400) + "," + random.nextInt(1400))
            .limit(500)
            .collect(Collectors.joining("\n", "x_km,y_km\n", "\n")));
    Launched done =
        Launched.ok(
            folder,
            Launched.JAVA,
            "-Xlog:class+load:file=classes.txt",
            "-jar",
            Launched.JAR,
            "plan",
            "u.csv",
            "--planner=exact",
            "--time-limit=1s",
            "--quiet");

    assertThat(done.out() + done.err()).isEmpty();
    assertThat(folder.resolve("classes.txt"))
        .content()
        .contains("ortools.sat.CpSolverResponse ")
        .doesNotContain("protobuf.UnsafeUtil ");
  }
}
