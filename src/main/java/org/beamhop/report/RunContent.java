package org.beamhop.report;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.beamhop.ground.LatLon;
import org.beamhop.results.Document;

/** What the report of a run holds. */
final class RunContent {
  private RunContent() {}

  static Document of(Stored stored, Figures figures) throws IOException {
    stored.require(
        "warmup_s", "duration_s", "setup.slot_ms", "packets.offered", "wait_ms", "stable");
    Document summary = stored.summary();
    Document charts = new Document();
    for (Chart chart : RunCharts.of(stored)) {
      charts.put(chart.id(), figures.add(chart));
    }
    Satellites satellites = new Satellites(stored);
    Users users = new Users(stored, satellites);
    List<double[]> track =
        satellites.all().stream().flatMap(one -> one.arcs.stream()).flatMap(List::stream).toList();
    double footprintKm = track.stream().mapToDouble(point -> point[3]).max().orElse(0);
    Land land =
        new Land(
            Stream.concat(
                users.shown().stream().map(Users.User::place),
                track.stream().map(point -> new LatLon(point[1], point[2]))),
            2.5 * footprintKm);
    Snapshot snapshot = new Snapshot(summary, satellites, users);
    snapshot.scene(land).ifPresent(scene -> figures.add("map", scene));
    return new Document()
        .put("summary", summary)
        .put("charts", charts)
        .put("land", land.data())
        .put("satellites", satellites.data())
        .put("users", users.data())
        .put("moment", snapshot.timeS())
        .put(
            "thinning",
            Stream.concat(users.thinning().stream(), satellites.thinning().stream()).toList());
  }
}
