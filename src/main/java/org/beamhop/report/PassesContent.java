package org.beamhop.report;

import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import org.beamhop.results.Document;

/** What the report of a search for passes holds. */
final class PassesContent {
  private static final int MAX_PASSES = 2_000;

  private PassesContent() {}

  static Document of(Stored stored, Figures figures) {
    stored.require("start", "span_s", "passes");
    List<Document> all = stored.summary().list("passes", Document.class);
    List<Document> shown = all.subList(0, Math.min(MAX_PASSES, all.size()));
    String start = stored.summary().text("start");
    List<double[]> peaks = new ArrayList<>();
    try {
      for (Document pass : all) {
        Duration after = Duration.between(Instant.parse(start), Instant.parse(pass.text("peak")));
        peaks.add(
            Series.point(
                Math.rint(after.toSeconds() / 0.36) / 1e4, pass.number("max_elevation_deg")));
      }
    } catch (DateTimeParseException e) {
      throw stored.damaged("summary.json", "\"" + e.getParsedString() + "\" is not a time");
    }
    double hours = stored.summary().number("span_s") / 3600;
    Chart chart =
        new Chart(
            "passes",
            "",
            Axis.linear("Time after " + start + " (h)", -0.02 * hours, 1.02 * hours),
            Axis.linear("Highest elevation (deg)", 0, 95),
            List.of(new Series("pass", Series.Style.DOTS, Palette.BLUE, peaks, false)));
    return new Document()
        .put("summary", new Document().putAll(stored.summary()).put("passes", shown))
        .put("count", all.size())
        .put("chart", figures.add(chart))
        .put(
            "thinning",
            all.size() > MAX_PASSES
                ? List.of(
                    "The table lists the first " + MAX_PASSES + " passes; passes.csv has them all.")
                : List.of());
  }
}
