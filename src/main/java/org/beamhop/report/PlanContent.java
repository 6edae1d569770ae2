package org.beamhop.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.beamhop.ground.LatLon;
import org.beamhop.report.chart.Palette;
import org.beamhop.report.chart.Series;
import org.beamhop.report.map.Land;
import org.beamhop.report.map.MapFrame;
import org.beamhop.report.map.MapLayers;
import org.beamhop.report.map.MapScene;
import org.beamhop.report.map.PlaneFrame;
import org.beamhop.report.map.UserHistories;
import org.beamhop.report.stored.StoredResults;
import org.beamhop.results.format.JsonObject;
import org.beamhop.results.format.RecordJson;
import org.beamhop.results.summary.PlanSummary;

/** What the report of a plan holds: the users and the positions, on a map or in their own plane. */
final class PlanContent {
  private static final int MAX_USERS = 40_000;

  private final PlanSummary summary;
  private final boolean planar;
  private final List<String> ids = new ArrayList<>();

  /** Rows of latitude and longitude (or x and y in km), rate and position. */
  private final List<double[]> users = new ArrayList<>();

  /** Rows of the same coordinates, radius in km and the number of users. */
  private final List<double[]> positions = new ArrayList<>();

  private final int stride;

  private PlanContent(StoredResults stored) {
    summary = stored.summary(PlanSummary.class);
    planar = summary.planar();
    String first = planar ? "x_km" : "lat";
    String second = planar ? "y_km" : "lon";
    for (PlanSummary.ListedPosition position :
        RecordJson.read(stored.json("plan.json"), PlanSummary.PlanDetails.class).positions()) {
      double[] row = {
        position.firstCoordinate(),
        position.secondCoordinate(),
        position.radiusKm(),
        position.users().size()
      };
      if (Double.isNaN(row[0] + row[1] + row[2])) {
        throw stored.damaged("plan.json", "a position has no centre or no radius");
      }
      positions.add(row);
    }
    if (positions.size() != summary.count()) {
      throw stored.damaged("plan.json", "it does not hold the positions that summary.json counts");
    }
    stride = stored.stride("users.csv", MAX_USERS);
    stored.rows(
        "users.csv",
        "id,rate,position," + first + "," + second,
        row -> {
          if (row.index() % stride == 0) {
            ids.add(row.text("id"));
            users.add(
                new double[] {
                  row.number(first, 1e4),
                  row.number(second, 1e4),
                  row.number("rate", 1e3),
                  row.number("position")
                });
          }
        });
  }

  static JsonObject of(StoredResults stored, Figures figures) throws IOException {
    PlanContent plan = new PlanContent(stored);
    JsonObject content = new JsonObject().put("summary", stored.summaryJson());
    if (plan.planar) {
      figures.add("plan", plan.scene(plan.plane()));
    } else {
      Land land = new Land(plan.positions.stream().map(row -> new LatLon(row[0], row[1])), 1500);
      LatLon origin = new LatLon(plan.summary.origin().lat(), plan.summary.origin().lon());
      figures.add("plan", plan.scene(MapFrame.around(origin, plan.positions, 1, land)));
      content.put("land", land.data());
    }
    long total = plan.summary.userCount();
    return content
        .put("positions", plan.positions)
        .put("users", new JsonObject().put("ids", plan.ids).put("rows", plan.users))
        .put(
            "thinning",
            plan.stride > 1
                ? List.of(UserHistories.sampleNote(plan.stride, plan.ids.size(), total))
                : List.of());
  }

  private MapFrame plane() {
    return new PlaneFrame(
        positions.stream()
            .mapToDouble(row -> Math.max(Math.abs(row[0]), Math.abs(row[1])) + row[2])
            .max()
            .orElse(0));
  }

  private MapScene scene(MapFrame frame) {
    MapLayers layers = new MapLayers(frame, users.size());
    layers.points("User", Series.Style.DOTS, Palette.INK, users);
    layers.circles("Beam position", Series.Style.DISCS, Palette.BLUE, positions);
    if (stride > 1) {
      layers.note("1 user in " + stride + " is shown");
    }
    return layers.scene(
        Wording.label("planner.name", summary.planner())
            + ": "
            + Wording.counted(positions.size(), "beam position")
            + " for "
            + Wording.counted(summary.userCount(), "user")
            + frame.where());
  }
}
