package org.beamhop.results.folder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.beamhop.results.format.JsonFiles;
import org.beamhop.results.format.RecordJson;
import org.beamhop.results.summary.Heading;

/**
 * Recognises results that have no {@link Manifest}, as release 1.0.0 wrote them, by what their
 * command wrote. The names here are that release's, and those of the figures that {@code report}
 * adds to its results.
 */
final class UnlistedResults {
  private static final String SLOTS = "time_s,satellite,position,capacity_mbps,sent_bits";

  /** How each table of a run begins. */
  private static final Map<String, String> RUN_TABLES =
      Map.of(
          "users.csv",
          "id,lat,lon,rate,offered,delivered,dropped,wait_ms,latency_ms,covered_s,stranded_s,handovers,snr_db,sinr_db",
          "plans.csv",
          "time_s,satellite,position,lat,lon,radius_km,users,rate,capacity_mbps",
          "track.csv",
          "time_s,satellite,lat,lon,altitude_km,footprint_km",
          "timeline.csv",
          "time_s,end_s,users_in_view,stranded,positions,backlog,offered,delivered,dropped,wait_ms,paper_ms,replans",
          "events.csv",
          "time_s,user,event,satellite",
          "hopping.csv",
          SLOTS,
          "slots.csv",
          SLOTS,
          "delays.csv",
          "percentile,wait_ms,latency_ms",
          "packets.csv",
          "arrival_s,user,bytes,fate,wait_ms,latency_ms");

  private final Path folder;
  private final String command;
  private final String scenario;

  private UnlistedResults(Path folder, String command) throws IOException {
    this.folder = folder;
    this.command = command;
    Path file = folder.resolve("scenario.yaml");
    scenario =
        Files.isRegularFile(file)
            ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
            : "";
  }

  /** The results in a folder, if its summary is beamhop's. */
  static Optional<UnlistedResults> in(Path folder) {
    try {
      Heading heading =
          RecordJson.read(JsonFiles.read(folder.resolve("summary.json")), Heading.class);
      boolean ours =
          heading.format() >= 1 && !heading.version().isEmpty() && !heading.command().isEmpty();
      return ours ? Optional.of(new UnlistedResults(folder, heading.command())) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  boolean includes(Path file) throws IOException {
    String name = Folders.nameIn(folder, file);
    if (name.startsWith("inputs/")) {
      String input = name.replaceFirst("(inputs/[^/]+).*", "$1");
      return scenario.contains(input + ": ") || scenario.contains(input + "\": ");
    }
    if (name.endsWith(".csv") && !name.equals("sweep.csv")) {
      String header = tables().get(name);
      return header != null && startsWith(file, header);
    }
    return name.matches(
        "summary\\.json|(report\\.html|figures/("
            + figures()
            + ")\\.(svg|png))(\\.partial)?|"
            + otherFiles());
  }

  private Map<String, String> tables() {
    return switch (command) {
      case "run" -> RUN_TABLES;
      case "plan" -> Map.of("users.csv", "id,lat,lon,rate,position");
      case "passes" ->
          Map.of(
              "passes.csv", "satellite,start,end,duration_s,peak,users_at_peak,max_elevation_deg");
      default -> Map.of();
    };
  }

  private String figures() {
    return switch (command) {
      case "run" -> "map|map-wait|timeline|hopping|delays|latency|sinr";
      case "plan", "passes" -> command;
      default -> Pattern.quote(command) + "-(wait|loss|p99|positions)(-([2-9]|1[0-2]))?";
    };
  }

  private String otherFiles() {
    return switch (command) {
      case "run" -> "scenario\\.yaml|timing\\.json";
      case "plan" -> "plan\\.(geo)?json";
      case "passes" -> "scenario\\.yaml";
      default -> "scenario\\.yaml|timing\\.json|sweep\\.csv";
    };
  }

  private static boolean startsWith(Path file, String header) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(header.length()), StandardCharsets.UTF_8).equals(header);
    }
  }
}
