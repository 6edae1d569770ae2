package org.beamhop.report;

import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import org.beamhop.report.chart.Axis;
import org.beamhop.report.chart.Chart;
import org.beamhop.report.chart.Occupancy;
import org.beamhop.report.chart.Palette;
import org.beamhop.report.chart.Series;
import org.beamhop.report.stored.StoredResults;
import org.beamhop.results.format.JsonObject;
import org.beamhop.results.format.RecordJson;
import org.beamhop.results.summary.PassesSummary;

/** What the report of a search for passes holds. */
final class PassesContent {
  private static final int MAX_PASSES = 2_000;

  private PassesContent() {}

  static JsonObject of(StoredResults stored, Figures figures) {
    PassesSummary summary = stored.summary(PassesSummary.class);
    List<PassesSummary.ListedPass> all = summary.passes();
    List<JsonObject> shown = all.stream().limit(MAX_PASSES).map(RecordJson::write).toList();
    String start = summary.start();
    List<double[]> peaks = new ArrayList<>();
    try {
      for (PassesSummary.ListedPass pass : all) {
        Duration after = Duration.between(Instant.parse(start), Instant.parse(pass.peak()));
        // Hours to four decimals, which keeps the page small.
        peaks.add(Series.point(Math.rint(after.toSeconds() / 0.36) / 1e4, pass.maxElevationDeg()));
      }
    } catch (DateTimeParseException e) {
      throw stored.damaged("summary.json", "\"" + e.getParsedString() + "\" is not a time");
    }
    double hours = summary.spanS() / 3600.0;
    Axis x = Axis.linear("Time after " + start + " (h)", -0.02 * hours, 1.02 * hours);
    Axis y = Axis.linear("Highest elevation (degrees)", 0, 95);
    Occupancy spots = new Occupancy(x, y, 200, 100);
    List<double[]> apart = new ArrayList<>();
    for (double[] peak : peaks) {
      if (peaks.size() <= MAX_PASSES || spots.claim(peak)) {
        apart.add(peak);
      }
    }
    Chart chart =
        new Chart(
            "passes",
            apart.size() < peaks.size() ? "Passes that fall on the same spot are drawn once" : "",
            x,
            y,
            List.of(new Series("Pass", Series.Style.DOTS, Palette.BLUE, apart, false)));
    return new JsonObject()
        .put("summary", new JsonObject().putAll(stored.summaryJson()).put("passes", shown))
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
