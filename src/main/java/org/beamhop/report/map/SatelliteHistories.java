package org.beamhop.report.map;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.beamhop.ground.Earth;
import org.beamhop.ground.LatLon;
import org.beamhop.ground.Vec3;
import org.beamhop.report.stored.StoredResults;
import org.beamhop.results.format.JsonObject;

/** What each satellite of a run did: its track, its plans, and when it had users. */
public final class SatelliteHistories {
  private static final int MAX_TRACK_POINTS = 20_000;
  private static final int MAX_POSITIONS = 70_000;

  /**
   * Positions are rows of latitude, longitude, radius in km, users, capacity in Mbit/s and number.
   */
  record StoredPlan(double timeS, List<double[]> positions) {}

  /** One satellite. */
  public static final class SatelliteHistory {
    final String name;
    final int index;

    /** Unbroken stretches of track, in rows of time, latitude, longitude and footprint in km. */
    public final List<StoredTrack> arcs = new ArrayList<>();

    final List<StoredPlan> plans = new ArrayList<>();
    private double lastNumber;
    private double lastTimeS = Double.NaN;

    /** Rows of the first and last time at which it had users. */
    public final List<double[]> busy = new ArrayList<>();

    private int users;

    private long planCount;
    private boolean keepsPlan;

    private SatelliteHistory(String name, int index) {
      this.name = name;
      this.index = index;
    }

    /** Notes that it gains (1) or loses (-1) a user. */
    void count(double timeS, int change) {
      if (users == 0) {
        busy.add(new double[] {timeS, Double.POSITIVE_INFINITY});
      }
      users += change;
      if (users == 0) {
        busy.get(busy.size() - 1)[1] = timeS;
      }
    }

    boolean isBusy(double timeS) {
      return busy.stream().anyMatch(span -> span[0] <= timeS && timeS < span[1]);
    }

    /** The sub-satellite point and the footprint's radius, if the track has that time. */
    Optional<Footprint> at(double timeS) {
      return arcs.stream()
          .filter(arc -> arc.covers(timeS))
          .findFirst()
          .map(arc -> new Footprint(Earth.below(arc.at(timeS)), arc.rowBefore(timeS)[3]));
    }

    private JsonObject data() {
      return new JsonObject()
          .put("name", name)
          .put("arcs", arcs.stream().map(StoredTrack::rows).toList())
          .put("busy", busy)
          .put("planTimes", plans.stream().mapToDouble(StoredPlan::timeS).toArray())
          .put("plans", plans.stream().map(StoredPlan::positions).toList());
    }
  }

  record Footprint(Vec3 centre, double radiusKm) {}

  private final Map<String, SatelliteHistory> byName = new LinkedHashMap<>();
  private final int trackStride;
  private final int planStride;
  private double stepS = Double.NaN;

  public SatelliteHistories(StoredResults stored) {
    trackStride = stored.stride("track.csv", MAX_TRACK_POINTS);
    planStride = stored.stride("plans.csv", MAX_POSITIONS);
    stored.rows("track.csv", "time_s,satellite,lat,lon,footprint_km", this::addTrack);
    stored.rows(
        "plans.csv",
        "time_s,satellite,position,lat,lon,radius_km,users,capacity_mbps",
        this::addPosition);
  }

  public SatelliteHistory named(String name) {
    return byName.computeIfAbsent(name, key -> new SatelliteHistory(key, byName.size()));
  }

  Collection<SatelliteHistory> all() {
    return byName.values();
  }

  /** The points of all the ground tracks. */
  public Stream<LatLon> places() {
    return trackRows().map(StoredTrack::place);
  }

  public double widestFootprintKm() {
    return trackRows().mapToDouble(row -> row[3]).max().orElse(0);
  }

  private Stream<double[]> trackRows() {
    return all().stream().flatMap(one -> one.arcs.stream()).flatMap(arc -> arc.rows().stream());
  }

  private void addTrack(StoredResults.StoredRow row) {
    SatelliteHistory satellite = named(row.text("satellite"));
    double[] point = {
      row.number("time_s"),
      row.number("lat", 1e3),
      row.number("lon", 1e3),
      row.number("footprint_km", 10)
    };
    StoredTrack arc =
        satellite.arcs.isEmpty() ? null : satellite.arcs.get(satellite.arcs.size() - 1);
    double gapS = arc == null ? Double.NaN : point[0] - arc.endS();
    stepS = Double.isNaN(stepS) ? gapS : stepS;
    if (arc == null || gapS > 1.5 * stepS) {
      arc = new StoredTrack();
      satellite.arcs.add(arc);
    }
    arc.add(point, trackStride);
  }

  private void addPosition(StoredResults.StoredRow row) {
    SatelliteHistory satellite = named(row.text("satellite"));
    // Numbers rise within a plan, but among cells they need not start at 1.
    boolean opensPlan =
        row.number("position") <= satellite.lastNumber
            || row.number("time_s") != satellite.lastTimeS;
    satellite.lastNumber = row.number("position");
    satellite.lastTimeS = row.number("time_s");
    if (opensPlan) {
      satellite.keepsPlan = satellite.planCount++ % planStride == 0;
      if (satellite.keepsPlan) {
        satellite.plans.add(new StoredPlan(row.number("time_s", 1e3), new ArrayList<>()));
      }
    }
    if (satellite.keepsPlan) {
      double[] position = {
        row.number("lat", 1e3),
        row.number("lon", 1e3),
        row.number("radius_km", 10),
        row.number("users"),
        row.number("capacity_mbps", 1),
        row.number("position")
      };
      satellite.plans.get(satellite.plans.size() - 1).positions().add(position);
    }
  }

  /** Sentences on what was left out. */
  public List<String> thinning() {
    List<String> notes = new ArrayList<>();
    if (planStride > 1) {
      notes.add(
          "The map shows 1 plan in "
              + planStride
              + ", so positions can lag behind the users; plans.csv has them all.");
    }
    if (trackStride > 1) {
      notes.add("The track is drawn through 1 point in " + trackStride + " of track.csv.");
    }
    return notes;
  }

  public List<JsonObject> data() {
    return all().stream().map(SatelliteHistory::data).toList();
  }
}
