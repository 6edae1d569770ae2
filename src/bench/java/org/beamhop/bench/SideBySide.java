package org.beamhop.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamhop.results.folder.Folders;
import org.beamhop.testing.JsonTree;

/** Whole commands of this build and, if one is named, of another checkout. The two take turns. */
final class SideBySide {
  private static final Path TOWNS = Path.of("/usr/share/libtimezonemap/ui/cities15000.txt");

  private final List<String> launchers = new ArrayList<>(List.of("./beamhop"));
  private final Path out;
  private final BiConsumer<String, String> row;

  /** The medians of a command's wall-clock time, and of its {@code timing.json}. */
  private record Times(double whole, double simulate, double packetsPerSecond) {}

  SideBySide(Path out, BiConsumer<String, String> row) throws IOException, InterruptedException {
    this.out = out;
    this.row = row;
    String baseline = System.getenv("BEAMHOP_BASELINE");
    if (baseline != null) {
      launchers.add(Path.of(baseline, "beamhop").toString());
    }
    for (String launcher : launchers) {
      Launch.of("", List.of(launcher, "--version"));
    }
  }

  /** The start-up, and the paper's system on one thread beside ns-3. */
  void commands(Peers peers) throws IOException, InterruptedException {
    show(
        "--help",
        measure(9, launchers, List.of("--help")),
        times -> Benchmarks.format("%.2f s", times.whole()));
    show(
        "paper.yaml with its report",
        measure(9, launchers, run("scenarios/paper.yaml")),
        times -> Benchmarks.format("%.2f s", times.whole()));
    for (String scenario : List.of("paper-stationary.yaml", "paper.yaml")) {
      OptionalDouble before = peers.ns3();
      List<Times> all =
          measure(
              5,
              launchers,
              run("scenarios/" + scenario, "--set", "duration=2000s", "--threads", "1"));
      double ns3 = (before.orElse(Double.NaN) + peers.ns3().orElse(Double.NaN)) / 2;
      show(
          scenario + ", 2,000 s, one thread",
          all,
          times ->
              Benchmarks.format(
                  "%.1f million packets/s, %.1f times ns-3",
                  times.packetsPerSecond() / 1e6, times.packetsPerSecond() / ns3));
    }
  }

  /** The scenarios of all of Starlink that are kept beside the data folder. */
  void constellations(Path data) throws IOException, InterruptedException {
    for (String name : List.of("france.yaml", "world.yaml")) {
      Path scenario = data.resolveSibling("bench").resolve(name);
      boolean towns = name.equals("world.yaml");
      if (!Files.exists(scenario) || (towns && !Files.exists(TOWNS))) {
        row.accept(
            name, "skipped: it needs " + scenario + (towns ? " and libtimezonemap-data" : ""));
        continue;
      }
      List<String> words =
          towns
              ? run(scenario.toString(), "--set", "users.file=" + TOWNS)
              : run(scenario.toString());
      Function<Times, String> both =
          times ->
              Benchmarks.format(
                  "%.1f s, of which %.1f s simulating", times.whole(), times.simulate());
      for (int threads = 1; threads <= 2; threads++) {
        List<String> command = new ArrayList<>(words);
        command.addAll(List.of("--threads", Integer.toString(threads)));
        show(
            name + ", --threads " + threads,
            measure(towns ? 1 : 3, threads == 1 ? launchers.subList(0, 1) : launchers, command),
            both);
      }
    }
  }

  private List<String> run(String... words) {
    return Stream.of(List.of("run", "--quiet", "--out", out.toString()), List.of(words))
        .flatMap(List::stream)
        .toList();
  }

  private List<Times> measure(int rounds, List<String> builds, List<String> words)
      throws IOException, InterruptedException {
    List<List<Times>> samples =
        Stream.<List<Times>>generate(ArrayList::new).limit(builds.size()).toList();
    for (int round = 0; round < rounds; round++) {
      for (int build = 0; build < builds.size(); build++) {
        samples
            .get(build)
            .add(once(Stream.concat(Stream.of(builds.get(build)), words.stream()).toList()));
      }
    }
    return samples.stream()
        .map(
            own ->
                new Times(
                    median(own, Times::whole),
                    median(own, Times::simulate),
                    median(own, Times::packetsPerSecond)))
        .toList();
  }

  private Times once(List<String> command) throws IOException, InterruptedException {
    double seconds = Launch.of("", command).seconds();
    if (!Files.exists(out)) {
      return new Times(seconds, Double.NaN, Double.NaN);
    }
    JsonTree timing = JsonTree.read(out.resolve("timing.json"));
    Folders.delete(out);
    return new Times(seconds, timing.number("simulate_s"), timing.number("packets_per_second"));
  }

  private static double median(List<Times> samples, ToDoubleFunction<Times> figure) {
    return samples.stream().mapToDouble(figure).sorted().toArray()[samples.size() / 2];
  }

  private void show(String what, List<Times> byBuild, Function<Times, String> text) {
    row.accept(what, byBuild.stream().map(text).collect(Collectors.joining("; baseline: ")));
  }
}
