package org.beamhop.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;

/**
 * Other simulators on the paper's still setting. Their programs are kept beside the data folder.
 */
final class Peers {
  private final Path folder;
  private final Path scratch;
  private final BiConsumer<String, String> row;

  Peers(Path data, Path scratch, BiConsumer<String, String> row) {
    folder = data.resolveSibling("bench");
    this.scratch = scratch;
    this.row = row;
  }

  /** The packets a second of SimPy, if it and its script are there. */
  OptionalDouble simPy() throws InterruptedException {
    try {
      return rate(List.of(folder.resolve("simpy_peer.py").toString()));
    } catch (IOException e) {
      row.accept("SimPy", "skipped: " + e.getMessage());
      return OptionalDouble.empty();
    }
  }

  /**
   * The packets a second of ns-3, if its program is there and compiles against Debian's libns3-dev.
   */
  OptionalDouble ns3() throws InterruptedException {
    Path program = scratch.resolve("ns3_peer");
    try {
      if (!Files.exists(program)) {
        Launch.of(
            "",
            List.of(
                "g++",
                "-O2",
                "-std=c++17",
                folder.resolve("ns3_peer.cc").toRealPath().toString(),
                "-lns3-core",
                "-lns3-network",
                "-o",
                program.toString()));
      }
      return rate(List.of(program.toString(), "200"));
    } catch (IOException e) {
      row.accept("ns-3", "skipped: " + e.getMessage());
      return OptionalDouble.empty();
    }
  }

  private static OptionalDouble rate(List<String> command)
      throws IOException, InterruptedException {
    String json = Launch.of("", command).output();
    return OptionalDouble.of(
        Double.parseDouble(json.replaceFirst("(?s).*\"packets_per_second\": ([\\d.]+).*", "$1")));
  }
}
