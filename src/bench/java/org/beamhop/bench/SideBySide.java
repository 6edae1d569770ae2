package org.beamhop.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

  private interface Interlude {
    void run() throws IOException, InterruptedException;
  }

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
        measure(9, onEachBuild(List.of("--help")), () -> {}),
        times -> Benchmarks.format("%.2f s", times.whole()));
    show(
        "paper.yaml with its report",
        measure(9, onEachBuild(run("scenarios/paper.yaml")), () -> {}),
        times -> Benchmarks.format("%.2f s", times.whole()));
    for (String scenario : List.of("paper-stationary.yaml", "paper.yaml")) {
      List<Double> peer = new ArrayList<>();
      List<Times> all =
          measure(
              7,
              onEachBuild(
                  run("scenarios/" + scenario, "--set", "duration=2000s", "--threads", "1")),
              () -> peer.add(peers.ns3().orElse(Double.NaN)));
      double ns3 = median(peer, rate -> rate);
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
      List<Times> own =
          measure(
              3,
              Stream.of("1", "2")
                  .map(
                      threads ->
                          joined(List.of(launchers.get(0)), words, List.of("--threads", threads)))
                  .toList(),
              () -> {});
      row.accept(name + ", --threads 1", both.apply(own.get(0)));
      row.accept(name + ", --threads 2", both.apply(own.get(1)));
      for (Times baseline :
          measure(towns ? 1 : 3, onEachBuild(words).subList(1, launchers.size()), () -> {})) {
        row.accept(name + ", baseline", both.apply(baseline));
      }
    }
  }

  private List<String> run(String... words) {
    return joined(List.of("run", "--quiet"), List.of("--out", out.toString()), List.of(words));
  }

  private List<List<String>> onEachBuild(List<String> words) {
    return launchers.stream().map(launcher -> joined(List.of(launcher), words, List.of())).toList();
  }

  private static List<String> joined(List<String> first, List<String> second, List<String> third) {
    return Stream.of(first, second, third).flatMap(List::stream).toList();
  }

  /** The commands take turns, so that a slow spell of the machine falls on them all. */
  private List<Times> measure(int rounds, List<List<String>> commands, Interlude afterRound)
      throws IOException, InterruptedException {
    List<List<Times>> samples =
        Stream.<List<Times>>generate(ArrayList::new).limit(commands.size()).toList();
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < commands.size(); i++) {
        samples.get(i).add(once(commands.get(i)));
      }
      afterRound.run();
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

  private static <T> double median(List<T> samples, ToDoubleFunction<T> figure) {
    return samples.stream().mapToDouble(figure).sorted().toArray()[samples.size() / 2];
  }

  private void show(String what, List<Times> byBuild, Function<Times, String> text) {
    row.accept(what, byBuild.stream().map(text).collect(Collectors.joining("; baseline: ")));
  }
}
