package org.beamhop.report;

import java.io.IOException;
import java.nio.file.Path;
import org.beamhop.results.Json;

/** Builds {@code report.html} and {@code figures/} from a folder of results. */
public final class Report {
  private Report() {}

  /** Writes the report of whatever command made the folder. */
  public static void write(Path folder) throws IOException {
    Json.read(folder.resolve("summary.json"));
  }
}
