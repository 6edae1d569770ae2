package org.beamhop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.beamhop.planning.BeamPosition;
import org.beamhop.planning.Plan;
import org.beamhop.planning.Planner;
import org.beamhop.planning.PlanningProblem;
import org.beamhop.scheduling.Positions;
import org.beamhop.scheduling.Scheduler;
import org.beamhop.scheduling.Slot;
import org.beamhop.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plug-ins that misbehave. The docs' own example is run by {@code DocsIT}. */
public class PluginTest {
  @TempDir Path folder;

  /** Covers only the first user. */
  public static final class Forgetful implements Planner {
    @Override
    public String name() {
      return "forgetful";
    }

    @Override
    public Plan plan(PlanningProblem users) {
      return new Plan(List.of(new BeamPosition(users.x(0), users.y(0), users.minRadius(), 0)));
    }
  }

  /** Lights every position at once. */
  public static final class Greedy implements Scheduler {
    @Override
    public String name() {
      return "greedy";
    }

    @Override
    public void choose(Positions positions, Slot slot) {
      IntStream.range(0, positions.count()).forEach(slot::light);
    }
  }

  /** Fails in the middle of a run. */
  public static final class Crashing implements Scheduler {
    private int slots;

    @Override
    public String name() {
      return "crashing";
    }

    @Override
    public void choose(Positions positions, Slot slot) {
      if (++slots == 700) {
        throw new IllegalStateException("slot 700");
      }
    }
  }

  private Cli run(String command, String services, String... more) throws IOException {
    Path jar = folder.resolve("plugin.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("META-INF/services/" + Planner.class.getName()));
      out.write(Forgetful.class.getName().getBytes(StandardCharsets.UTF_8));
      out.putNextEntry(new ZipEntry("META-INF/services/" + Scheduler.class.getName()));
      out.write(services.getBytes(StandardCharsets.UTF_8));
    }
    return Cli.run(
        Stream.concat(
                Stream.of(
                    command,
                    "scenarios/paper.yaml",
                    "--set",
                    "duration=2s",
                    "--plugin",
                    jar,
                    "--out",
                    folder.resolve("out")),
                Stream.of(more))
            .toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "planner.name=forgetful,2,(7b)",
    "scheduler.name=greedy,2,at most payload.beams",
    "scheduler.name=crashing,1,slot 700"
  })
  void failsTheRunWithItsCauseAndLeavesNoResults(String choice, int code, String cause)
      throws IOException {
    Cli done =
        run(
            "run",
            Greedy.class.getName() + "\n" + Crashing.class.getName(),
            "--set",
            choice,
            "--replications",
            "3");
    assertThat(done.code()).isEqualTo(code);
    assertThat(done.err()).contains(cause).hasLineCount(1);
    assertThat(folder.toFile().list()).containsExactly("plugin.jar");
  }

  @Test
  void aCrashCostsASweepOnlyThatPoint() throws IOException {
    assertThat(
            run("sweep", Crashing.class.getName(), "--vary", "scheduler.name=crashing,round-robin")
                .code())
        .isEqualTo(1);
    assertThat(Cli.rows(folder.resolve("out/sweep.csv")))
        .extracting(row -> row.get("wait_ms.mean").isEmpty())
        .containsExactly(true, false);
  }

  @Test
  void aClassThatIsNotInTheJarIsNamed() throws IOException {
    assertThat(run("run", "no.Such"))
        .satisfies(
            done -> {
              assertThat(done.code()).isEqualTo(2);
              assertThat(done.err()).contains("no.Such");
            });
  }
}
