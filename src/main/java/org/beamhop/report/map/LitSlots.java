package org.beamhop.report.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.beamhop.report.stored.StoredResults;
import org.beamhop.results.format.JsonObject;
import org.beamhop.results.summary.RunDescription;

/**
 * What the recorded slots lit, as circles. Among overlapping positions that is the plan that
 * matters.
 */
public final class LitSlots {
  private static final int MAX_CIRCLES = 30_000;

  /** One slot, with rows of latitude, longitude and radius in km. */
  record LitSlot(double timeS, List<double[]> circles) {}

  final List<LitSlot> slots = new ArrayList<>();
  private boolean cutShort;

  /** Reads them if positions overlap, and otherwise has none. */
  public LitSlots(StoredResults stored, RunDescription run) {
    if (!run.setup().overlapping()) {
      return;
    }
    NavigableMap<Double, Map<String, List<Integer>>> lit = new TreeMap<>();
    stored.rowsWhile(
        "hopping.csv",
        "time_s,satellite,position",
        row -> {
          double timeS = row.number("time_s");
          cutShort = row.index() >= MAX_CIRCLES && !lit.containsKey(timeS);
          if (!cutShort) {
            lit.computeIfAbsent(timeS, time -> new LinkedHashMap<>())
                .computeIfAbsent(row.text("satellite"), name -> new ArrayList<>())
                .add((int) row.number("position"));
          }
          return !cutShort;
        });
    Map<String, NavigableMap<Double, List<double[]>>> plans =
        lit.isEmpty() ? Map.of() : plansOver(stored, lit.firstKey(), lit.lastKey());
    lit.forEach(
        (timeS, bySatellite) -> {
          List<double[]> circles = new ArrayList<>();
          bySatellite.forEach(
              (satellite, positions) -> {
                Map.Entry<Double, List<double[]>> plan =
                    plans.getOrDefault(satellite, new TreeMap<>()).floorEntry(timeS);
                for (int position : positions) {
                  if (plan == null || position < 1 || position > plan.getValue().size()) {
                    throw stored.damaged(
                        "hopping.csv", "it lights a position that plans.csv lacks");
                  }
                  circles.add(plan.getValue().get(position - 1));
                }
              });
          slots.add(new LitSlot(timeS, circles));
        });
  }

  /** Each satellite's plans that were in force between two times. */
  private static Map<String, NavigableMap<Double, List<double[]>>> plansOver(
      StoredResults stored, double fromS, double untilS) {
    Map<String, NavigableMap<Double, List<double[]>>> plans = new HashMap<>();
    stored.rows(
        "plans.csv",
        "time_s,satellite,position,lat,lon,radius_km",
        row -> {
          double timeS = row.number("time_s");
          if (timeS <= untilS) {
            NavigableMap<Double, List<double[]>> own =
                plans.computeIfAbsent(row.text("satellite"), name -> new TreeMap<>());
            if (row.number("position") == 1) {
              own.keySet().removeIf(earlier -> timeS <= fromS || earlier == timeS);
            }
            own.computeIfAbsent(timeS, time -> new ArrayList<>())
                .add(
                    new double[] {
                      row.number("lat", 1e3), row.number("lon", 1e3), row.number("radius_km", 10)
                    });
          }
        });
    return plans;
  }

  /** Sentences on what was left out. */
  public List<String> thinning() {
    return cutShort
        ? List.of(
            "The map stops after recorded slot " + slots.size() + "; hopping.csv has the rest.")
        : List.of();
  }

  public List<JsonObject> data() {
    return slots.stream()
        .map(slot -> new JsonObject().put("time", slot.timeS()).put("circles", slot.circles()))
        .toList();
  }
}
