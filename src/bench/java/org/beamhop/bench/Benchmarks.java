package org.beamhop.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.beamhop.results.folder.Folders;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmark groups that are named, or all of them, and prints a row for each figure. */
public final class Benchmarks {
  private static final int ROUNDS = 3;
  private static final List<String> GROUPS =
      List.of("engine", "planners", "commands", "constellations", "scaling");
  private static final Path DATA = Path.of(System.getProperty("beamhop.data", "../shared/data"));

  private Benchmarks() {}

  /** Takes the names of groups. */
  public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
    List<String> groups = args.length == 0 ? GROUPS : List.of(args);
    if (!GROUPS.containsAll(groups)) {
      System.err.println("Choose from " + String.join(", ", GROUPS) + " and stepping.");
      System.exit(2);
    }
    row(
        "machine",
        Runtime.getRuntime().availableProcessors()
            + " cores, "
            + System.getProperty("os.arch")
            + ", Java "
            + Runtime.version());
    Path scratch = Files.createTempDirectory("beamhop-bench");
    try {
      Peers peers = new Peers(DATA, scratch, Benchmarks::row);
      Path out = scratch.resolve("out");
      for (String group : groups) {
        switch (group) {
          case "engine" -> engine(peers);
          case "planners" -> planners();
          case "commands" -> new SideBySide(out, Benchmarks::row).commands(peers);
          case "constellations" -> new SideBySide(out, Benchmarks::row).constellations(DATA);
          default -> new WholeRuns(out, Benchmarks::row).measure(DATA);
        }
        Folders.delete(out);
      }
    } finally {
      Folders.delete(scratch);
    }
  }

  private static void planners() throws RunnerException {
    for (RunResult result : jmh(PlannerBench.class)) {
      row(
          result.getParams().getParam("task") + " users",
          format("%.3f ms a plan", result.getPrimaryResult().getScore()));
    }
    row("min-cover at the proven minimum", PlannerBench.minCoverOptima() + " of 100 layouts");
  }

  private static void engine(Peers peers)
      throws IOException, InterruptedException, RunnerException {
    Map<String, Double> rates = new LinkedHashMap<>();
    // A shared machine has slow spells, so all take turns, and each keeps its best round.
    for (int round = 0; round < ROUNDS; round++) {
      for (RunResult result : jmh(EngineBench.class)) {
        rates.merge(
            result.getPrimaryResult().getLabel(),
            Objects.requireNonNull(result.getSecondaryResults().get("packets")).getScore(),
            Math::max);
      }
      peers.simPy().ifPresent(rate -> rates.merge("SimPy", rate, Math::max));
      peers.ns3().ifPresent(rate -> rates.merge("ns-3", rate, Math::max));
    }
    double stationary = Objects.requireNonNull(rates.get("stationary"));
    rates.forEach(
        (name, rate) ->
            row(
                name,
                format(
                    "%6.2f million packets/s; stationary is %.2f times that",
                    rate / 1e6, stationary / rate)));
  }

  private static Collection<RunResult> jmh(Class<?> benchmark) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(benchmark.getName())
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build())
        .run();
  }

  private static void row(String what, String figure) {
    System.out.println(format("%-50s %s", what, figure));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
