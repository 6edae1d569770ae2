package org.beamhop.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import org.beamhop.analysis.NumberText;
import org.beamhop.engine.Outcome;
import org.beamhop.engine.Simulation;
import org.beamhop.engine.measure.SimulationListener;
import org.beamhop.engine.measure.Total;
import org.beamhop.scenario.config.YamlValue;
import org.beamhop.scenario.setup.InputStore;
import org.beamhop.scenario.setup.Setup;
import org.beamhop.study.OpeningLoad;
import org.beamhop.study.Progress;
import org.beamhop.study.Run;
import org.beamhop.testing.JsonTree;

/** The benchmarks of how time and memory grow with the work. */
final class WholeRuns {
  private final Path out;
  private final BiConsumer<String, String> row;

  WholeRuns(Path out, BiConsumer<String, String> row) {
    this.out = out;
    this.row = row;
  }

  void measure(Path data) throws IOException, InterruptedException {
    Launch.of("", List.of("./beamhop", "--version"));

    String sweep =
        "sweep scenarios/paper.yaml --vary payload.beams=2,4,6,8 --replications 24 --set"
            + " duration=600s --threads ";
    double one = median(1, command(sweep + 1));
    double two = median(1, command(sweep + 2));
    row.accept(
        "sweep on 1 and 2 threads",
        Benchmarks.format("%.1f s and %.1f s: %.2f times", one, two, one / two));
    users();
    Path starlink = data.resolve("orbits/starlink.tle");
    if (Files.exists(starlink)) {
      List<String> command =
          command(
              "run scenarios/paper.yaml --set orbit.kind=elements --set orbit.over.lat=47 --set"
                  + " orbit.over.lon=2.5 --set users.count=1000 --set users.radius=400km --set"
                  + " coverage.min_elevation=25deg --set duration=600s --set"
                  + " replanning.lookahead=true");
      command.addAll(List.of("--set", "orbit.file=" + starlink));
      Launch launch = Launch.of("-Xmx800m", command);
      row.accept(
          "all of Starlink, 1,000 terminals, 10 min",
          Benchmarks.format("%.1f s, %.0f MB resident", launch.seconds(), launch.peakMegabytes()));
    }
    for (String scenario : List.of("paper-stationary", "paper")) {
      liveHeap(
          scenario, "60s"); // Loads the classes, whose tables would count against the next run.
      row.accept(
          "peak live heap, " + scenario + ", 60 s and 600 s",
          Benchmarks.format(
              "%.1f MB and %.1f MB", liveHeap(scenario, "60s"), liveHeap(scenario, "600s")));
    }
    row.accept(
        "allocation in the steady state",
        Benchmarks.format("%.2f B a packet", allocation("1"))
            + Benchmarks.format("; %.2f B at 4 times the packets a slot", allocation("4")));
  }

  private void users() throws IOException, InterruptedException {
    // Beams grow with the users up to the number of positions; past that, each beam's rate does.
    String scaled =
        "run scenarios/paper.yaml --set users.count=%d --set payload.beams=%d --set link.rate=%s";
    double few = median(3, command(Benchmarks.format(scaled, 2_000, 4, "5Gbps")));
    double fewInside = simulateSeconds();
    double many = median(3, command(Benchmarks.format(scaled, 20_000, 20, "10Gbps")));
    row.accept(
        "2,000 and 20,000 users, 60 s",
        Benchmarks.format(
            "%.1f s and %.1f s: %.1f times (%.1f without start-up and files)",
            few, many, many / few, simulateSeconds() / fewInside));
    Launch launch =
        Launch.of(
            "-Xmx2g",
            command(
                "run scenarios/paper.yaml --set users.count=100000 --set traffic.rate=20 --set"
                    + " payload.beams=16 --set payload.bandwidth=2GHz --set payload.power=2kW --set"
                    + " replanning.period=10s --set replanning.lookahead=true"));
    row.accept(
        "100,000 users in view, 61 s, 2 GB heap",
        Benchmarks.format(
            "%.1f s, %.0f MB resident, loss %s",
            launch.seconds(),
            launch.peakMegabytes(),
            NumberText.percent(JsonTree.read(out.resolve("summary.json")).number("loss"))));
  }

  private double simulateSeconds() throws IOException {
    return JsonTree.read(out.resolve("timing.json")).number("simulate_s");
  }

  private List<String> command(String words) {
    List<String> command =
        new ArrayList<>(List.of(("./beamhop " + words + " --quiet --force --out").split(" ", -1)));
    command.add(out.toString());
    return command;
  }

  private static double median(int times, List<String> command)
      throws IOException, InterruptedException {
    double[] seconds = new double[times];
    for (int i = 0; i < times; i++) {
      seconds[i] = Launch.of("", command).seconds();
    }
    Arrays.sort(seconds);
    return seconds[times / 2];
  }

  /** The most heap in use after a full collection, at ten moments of a run, in MB. */
  private static double liveHeap(String scenario, String duration) {
    AtomicLong peak = new AtomicLong();
    AtomicInteger tenth = new AtomicInteger();
    new Run(
            EngineBench.setup(scenario, duration),
            1,
            new Progress(
                done -> {
                  if ((int) (10 * done) > tenth.getAndSet((int) (10 * done))) {
                    System.gc();
                    peak.accumulateAndGet(
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed(),
                        Math::max);
                  }
                }))
        .summary(SimulationListener.NONE);
    return peak.get() / 1e6;
  }

  /** Bytes allocated for each packet of the stationary scenario, once it is under way. */
  private static double allocation(String scale) {
    Setup setup =
        new Setup(
            EngineBench.setup("paper-stationary", "600s")
                .settings()
                .with("traffic.scale", YamlValue.of(scale, "bench")),
            new InputStore());
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] bytes = new long[2];
    Outcome outcome =
        new Simulation(
                setup.rules(), setup.world(0), SimulationListener.NONE, OpeningLoad.maxQueued(1))
            .run(done -> bytes[done <= 0.6 ? 0 : 1] = threads.getCurrentThreadAllocatedBytes());
    return (bytes[1] - bytes[0]) / (0.4 * outcome.measured().totals().get(Total.OFFERED));
  }
}
