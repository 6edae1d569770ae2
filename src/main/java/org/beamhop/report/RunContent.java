package org.beamhop.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.beamhop.report.chart.Chart;
import org.beamhop.report.map.Land;
import org.beamhop.report.map.LitSlots;
import org.beamhop.report.map.MapMoment;
import org.beamhop.report.map.SatelliteHistories;
import org.beamhop.report.map.UserHistories;
import org.beamhop.report.map.WaitMap;
import org.beamhop.report.stored.StoredResults;
import org.beamhop.results.format.JsonObject;
import org.beamhop.results.summary.RunSummary;

/** What the report of a run holds. */
final class RunContent {
  private RunContent() {}

  static JsonObject of(StoredResults stored, Figures figures) throws IOException {
    RunSummary summary = stored.summary(RunSummary.class);
    JsonObject charts = new JsonObject();
    for (Chart chart : RunCharts.of(stored, summary)) {
      charts.put(chart.id(), figures.add(chart));
    }
    for (Chart chart : LoadCharts.of(stored, summary)) {
      charts.put(chart.id(), figures.add(chart));
    }
    SatelliteHistories satellites = new SatelliteHistories(stored);
    UserHistories users = new UserHistories(stored, satellites);
    Land land =
        new Land(
            Stream.concat(
                users.shown().stream().map(UserHistories.UserHistory::place), satellites.places()),
            2.5 * satellites.widestFootprintKm());
    LitSlots lit = new LitSlots(stored, summary.description());
    MapMoment moment = new MapMoment(summary.description(), satellites, users, lit);
    moment.scene(land).ifPresent(scene -> figures.add("map", scene));
    WaitMap.ColouredUsers waits = users.waits().coloured(land, waitNotes(stored, summary));
    waits.scene().ifPresent(scene -> figures.add("map-wait", scene));
    // The longest table comes last, so that the maps are drawn while it is read.
    charts.put("hopping", figures.add(HoppingChart.of(stored, summary.setup().slotMs())));
    return new JsonObject()
        .put("summary", stored.summaryJson())
        .put("charts", charts)
        .put("land", land.data())
        .put("satellites", satellites.data())
        .put("users", users.data())
        .put("waitClasses", waits.classes())
        .put("lit", lit.data())
        .put("moment", moment.timeS())
        .put(
            "thinning",
            Stream.of(users.thinning(), satellites.thinning(), lit.thinning())
                .flatMap(List::stream)
                .toList());
  }

  private static List<String> waitNotes(StoredResults stored, RunSummary summary) {
    List<String> notes = new ArrayList<>();
    if (!summary.stable()) {
      notes.add(RunCharts.UNSTABLE);
    }
    if (stored.has("user_tracks.csv")) {
      notes.add("A moving user is drawn where they began");
    }
    return notes;
  }
}
