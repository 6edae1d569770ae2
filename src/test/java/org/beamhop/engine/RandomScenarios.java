package org.beamhop.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** Small, quick scenarios that between them reach overload, re-plans, stranding and handovers. */
public final class RandomScenarios {
  private RandomScenarios() {}

  public static String[] draw(int seed) {
    Random random = new Random(seed * 7919L);
    List<String> keys =
        new ArrayList<>(
            List.of(
                "seed=" + seed,
                "planner.min_radius=3km",
                "planner.max_radius=14km",
                "payload.min_beamwidth=1deg",
                "users.count=" + (2 + random.nextInt(20)),
                seed % 5 == 0 ? "traffic.rate=[60 kbit/s, 0.7 Mbit/s]" : "traffic.rate=[5, 60]"));
    keys.addAll(sky(seed, random));
    Stream.of(
            pick(random, "warmup", "0s", "0.5s"),
            pick(random, "payload.beams", "1", "2", "3"),
            pick(random, "payload.slot", "5ms", "10ms", "7.3ms"),
            pick(random, "payload.guard", "0us", "400us"),
            pick(
                random,
                "link",
                "{rate: 500 kbit/s}",
                "{rate: 3 Mbit/s}",
                "{rate: 40 Mbit/s}",
                "{interference: true, extra_loss: 62 dB}",
                "{model: dvb-s2, interference: true}"),
            pick(random, "traffic.model", "poisson", "poisson", "constant", "on-off"),
            pick(random, "traffic.packet_size", "1500B", "{64 B: 7, 576 B: 4, 9000 B: 1}"),
            pick(random, "planner.name", "lcud-bpd", "lcud-bpd", "fixed-grid", "user-grouping"),
            pick(random, "replanning.period", "50ms", "333ms", "2s", "never"),
            pick(random, "replanning.interruption", "0ms", "12ms"),
            pick(random, "replanning.delay", "0ms", "0ms", "120ms"),
            pick(random, "replanning.lookahead", "false", "true"),
            pick(random, "replanning.pointing", "earth-fixed", "earth-fixed", "satellite-fixed"),
            pick(random, "replanning.margin", "0km", "4km"),
            pick(random, "replanning.max_stranded", "null", "null", "0", "2"),
            pick(random, "replanning.repair", "false", "true"),
            pick(
                random,
                "scheduler.name",
                "capacity-share",
                "round-robin",
                "demand-share",
                "square-root",
                "longest-queue",
                "oldest-first",
                "min-wait"),
            pick(random, "scheduler.service", "gated", "exhaustive"),
            pick(random, "scheduler.min_separation", "0km", "30km"),
            pick(random, "queue.limit", "100000", "100000", "4"),
            pick(random, "queue.deadline", "none", "none", "90ms"))
        .forEach(keys::add);
    if (random.nextInt(4) == 0) {
      keys.addAll(
          List.of(
              "planner.name=overlapping",
              "replanning.repair=false",
              pick(random, "scheduler.name", "min-wait", "longest-queue", "oldest-first")));
    }
    keys.addAll(comingAndGoing(seed, random));
    if (random.nextBoolean()) {
      keys.addAll(payload(seed, keys, random));
    }
    return keys.toArray(String[]::new);
  }

  private static List<String> payload(int seed, List<String> earlier, Random random) {
    boolean overlapping = earlier.contains("planner.name=overlapping");
    List<String> keys =
        new ArrayList<>(
            List.of(
                pick(random, "link.interference", "false", "true", "all", "all"),
                pick(random, "link.adaptation", "worst-user", "per-user"),
                pick(random, "link.pattern", "half-power", "aperture"),
                pick(
                    random,
                    "payload.colours",
                    "{bands: 1, polarisations: 1}",
                    "{bands: 2}",
                    "{polarisations: 2}"),
                pick(random, "payload.max_beam_power", "null", "60W", "30W"),
                pick(
                    random,
                    "terminal",
                    "{pattern: isotropic}",
                    "{diameter: 0.1 m, g_over_t: 15 dB/K}",
                    "{pattern: aperture}"),
                pick(random, "scheduler.power", "equal", "by-backlog"),
                pick(random, "scheduler.avoid_interference", "false", "true")));
    if (random.nextBoolean()) {
      // Links that close for some users and slots, and not for others.
      keys.addAll(
          List.of(
              "link.rate=null",
              "link.model=dvb-s2",
              "payload.bandwidth=2MHz",
              pick(random, "link.extra_loss", "55dB", "61dB"),
              pick(random, "link.modcod", "adaptive", "QPSK 1/2")));
    }
    if (earlier.contains("scheduler.service=gated")) {
      keys.add(pick(random, "payload.idle", "radiate", "dark"));
    }
    if (random.nextInt(3) == 0) {
      keys.add(
          pick(
              random,
              "scheduler.name",
              "max-throughput",
              "proportional-fair",
              overlapping ? "min-wait" : "random"));
    }
    if (seed % 6 >= 4 && random.nextBoolean()) {
      keys.add("handover.policy=least-loaded");
    }
    if (!overlapping) {
      keys.add(pick(random, "scheduler.max_revisit", "none", "100ms"));
    }
    if (!overlapping && random.nextInt(3) == 0) {
      keys.addAll(
          List.of(
              "planner.name=cells",
              "replanning={pointing: earth-fixed, margin: 0 km, repair: false}",
              pick(random, "planner.cells", "{rings: 2}", "{h3: 5}")));
      keys.add(
          earlier.stream().anyMatch(key -> key.startsWith("users.tracks"))
              ? "seed=" + seed
              : "users.radius=30km");
    }
    return keys;
  }

  private static List<String> comingAndGoing(int seed, Random random) {
    List<String> keys = new ArrayList<>();
    if (random.nextInt(3) == 0) {
      keys.add(pick(random, "users.sessions", "{on: 1 s, off: 0.5 s}", "{on: 0.2 s, off: 0.1 s}"));
    }
    int motion = random.nextInt(6);
    if (motion < 2) {
      keys.add(pick(random, "users.speed", "0m/s", "250m/s", "1500m/s"));
      keys.add(pick(random, "users.altitude", "0m", "11km"));
    } else if (motion == 2 && seed % 30 != 0) {
      double[][] centres = {{32, 119}, {89.5, 10}, {-17, 179.8}, {32, 119}, {0, 0}, {0, 0}};
      keys.add("users.tracks=" + tracks(centres[seed % 6], random));
    }
    if (motion <= 2 && random.nextBoolean()) {
      keys.add("replanning.margin=auto");
    }
    return keys;
  }

  /** Terminals that appear, zigzag, climb and vanish. The first is in the middle from the start. */
  private static Path tracks(double[] centre, Random random) {
    StringBuilder csv = new StringBuilder("id,time,lat,lon,altitude_m\n");
    for (int id = 0; id < 12; id++) {
      double lat = centre[0] + (id == 0 ? 0.01 : random.nextDouble(-0.3, 0.3));
      double lon = centre[1] + (id == 0 ? 0.01 : random.nextDouble(-0.3, 0.3));
      double time = id == 0 ? 0 : random.nextDouble(5);
      for (int fix = 0; fix < 3 + id; fix++, time += random.nextDouble(1, 1.5)) {
        lat += random.nextDouble(-0.004, 0.004);
        lon += random.nextDouble(-0.004, 0.004);
        csv.append(
            String.format(
                Locale.ROOT, "%d,%.3f,%.6f,%.6f,%d%n", id, time, lat, lon, 1000 * id + 20 * fix));
      }
    }
    try {
      Path file = Files.createTempFile("tracks", ".csv");
      file.toFile().deleteOnExit();
      return Files.writeString(file, csv);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> sky(int seed, Random random) {
    String small = "coverage.radius=40km";
    return switch (seed % 6) {
      case 0 ->
          seed % 30 == 0
              ? List.of(
                  "duration=4s", "orbit={kind: geostationary, over: {lat: 1}}", "users.radius=40km")
              : List.of(small, "duration=4s", "orbit.kind=stationary");
      case 1 ->
          List.of(
              small, "duration=8s", "orbit.inclination=90deg", "orbit.over={lat: 89.8, lon: 10}");
      case 2 -> List.of(small, "duration=8s", "orbit.over={lat: -17, lon: 179.8}");
      case 3 -> List.of(small, "duration=8s");
      // A string of satellites 67 km apart over the equator, whose footprints overlap or leave
      // gaps.
      default ->
          List.of(
              "duration=14s",
              "orbit={satellites: 600, planes: 1, inclination: 0 deg, over: {lat: 0, lon: 0}}",
              pick(random, "coverage.radius", "38km", "70km"),
              "users.radius=30km",
              "handover.hysteresis=0.2deg",
              pick(random, "handover.policy", "highest-elevation", "longest-view"),
              pick(random, "handover.interruption", "0ms", "45ms"));
    };
  }

  private static String pick(Random random, String key, String... values) {
    return key + "=" + values[random.nextInt(values.length)];
  }
}
