package org.beamhop.report.map;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.beamhop.ground.LatLon;
import org.beamhop.report.stored.StoredResults;
import org.beamhop.results.format.JsonObject;

/**
 * The users of a run with what happened to each: all of them, or an even sample that fits a page.
 */
public final class UserHistories {
  /** The events, in the order of the numbers that stand for them here and in history.js. */
  private static final List<String> EVENTS =
      List.of("enter", "handover", "leave", "stranded", "recovered", "on", "off");

  private static final int MAX_USERS = 25_000;
  private static final int MAX_EVENTS = 120_000;
  private static final int MAX_TRACK_POINTS = 150_000;

  /** The columns that the page gets after latitude and longitude. */
  private static final List<String> RESULTS =
      List.of(
          "rate",
          "offered",
          "delivered",
          "dropped",
          "wait_ms",
          "latency_ms",
          "stranded_s",
          "handovers");

  /**
   * A user; {@code events} holds rows of time, event and satellite, and {@code track} is empty
   * unless they moved.
   */
  public record UserHistory(
      String id,
      List<double[]> events,
      StoredTrack track,
      @SuppressWarnings("ArrayRecordComponent") double[] row) {
    public LatLon place() {
      return new LatLon(row[0], row[1]);
    }

    /** The last event up to a time; before the first, the user is as one who has left. */
    public String stateAt(double timeS) {
      String state = "leave";
      for (int i = 0; i < events.size() && events.get(i)[0] <= timeS; i++) {
        state = EVENTS.get((int) events.get(i)[1]);
      }
      return state;
    }
  }

  private final Map<String, UserHistory> shown = new LinkedHashMap<>();
  private final Map<String, SatelliteHistories.SatelliteHistory> serving = new HashMap<>();
  private final SatelliteHistories satellites;
  private final WaitMap waits = new WaitMap();

  private int trackStride = 1;
  private int stride;
  private long total;
  private int events;
  private boolean cutShort;

  /** Reads the users and their events, and tells the satellites when they were busy. */
  public UserHistories(StoredResults stored, SatelliteHistories satellites) {
    this.satellites = satellites;
    stride = stored.stride("users.csv", MAX_USERS);
    stored.rows("users.csv", "id,lat,lon," + String.join(",", RESULTS), this::addUser);
    stored.rows("events.csv", "time_s,user,event,satellite", this::addEvent);
    if (stored.has("user_tracks.csv")) {
      trackStride = (stored.stride("user_tracks.csv", MAX_TRACK_POINTS) - 1) / stride + 1;
      stored.rows("user_tracks.csv", "time_s,user,lat,lon", this::addTrackPoint);
    }
  }

  private void addUser(StoredResults.StoredRow row) {
    waits.add(
        row.number("lat"), row.number("lon"), row.optional("offered") > 0, row.optional("wait_ms"));
    if (total++ % stride == 0) {
      double[] numbers = new double[2 + RESULTS.size()];
      numbers[0] = row.number("lat", 1e3);
      numbers[1] = row.number("lon", 1e3);
      for (int i = 0; i < RESULTS.size(); i++) {
        numbers[2 + i] = Math.rint(1e3 * row.optional(RESULTS.get(i))) / 1e3;
      }
      String id = row.text("id");
      shown.put(id, new UserHistory(id, new ArrayList<>(), new StoredTrack(), numbers));
    }
  }

  private void addEvent(StoredResults.StoredRow row) {
    String id = row.text("user");
    String event = row.text("event");
    if (!EVENTS.contains(event)) {
      throw row.damaged("has an unknown event");
    }
    double timeS = row.number("time_s", 1e3);
    SatelliteHistories.SatelliteHistory satellite = satellites.named(row.text("satellite"));
    SatelliteHistories.SatelliteHistory now =
        event.equals("leave") || event.equals("off") ? null : satellite;
    SatelliteHistories.SatelliteHistory before =
        now == null ? serving.remove(id) : serving.put(id, now);
    if (now != null) {
      now.count(timeS, 1);
    }
    if (before != null) {
      before.count(timeS, -1);
    }
    UserHistory user = shown.get(id);
    if (user == null && stride == 1) {
      throw row.damaged("names a user who is not in users.csv");
    }
    if (user != null && !cutShort) {
      user.events().add(new double[] {timeS, EVENTS.indexOf(event), satellite.index});
      if (++events > MAX_EVENTS) {
        halve();
      }
    }
  }

  private void addTrackPoint(StoredResults.StoredRow row) {
    UserHistory user = shown.get(row.text("user"));
    if (user != null) {
      double[] point = {row.number("time_s", 1e3), row.number("lat", 1e4), row.number("lon", 1e4)};
      user.track().add(point, trackStride);
    }
  }

  /** Drops every second user, so that those who stay keep their whole story. */
  private void halve() {
    cutShort = shown.size() == 1;
    stride *= cutShort ? 1 : 2;
    boolean drop = false;
    for (Iterator<UserHistory> users = shown.values().iterator(); users.hasNext(); drop = !drop) {
      UserHistory user = users.next();
      if (drop) {
        events -= user.events().size();
        users.remove();
      }
    }
  }

  public Collection<UserHistory> shown() {
    return shown.values();
  }

  /** Every user's wait, shown or not. */
  public WaitMap waits() {
    return waits;
  }

  /** One user in this many is shown. */
  int stride() {
    return stride;
  }

  /** Sentences on what was left out. */
  public List<String> thinning() {
    List<String> notes = new ArrayList<>();
    if (stride > 1) {
      notes.add(sampleNote(stride, shown.size(), total));
    }
    if (trackStride > 1) {
      notes.add("Users move through 1 point in " + trackStride + " of user_tracks.csv.");
    }
    if (cutShort) {
      notes.add("The replay stops following users before the run ends; events.csv has the rest.");
    }
    return notes;
  }

  public static String sampleNote(int stride, int shown, long total) {
    return String.format(
        Locale.ROOT,
        "The map shows 1 user in %d (%,d of %,d); users.csv has them all.",
        stride,
        shown,
        total);
  }

  public JsonObject data() {
    return new JsonObject()
        .put("stride", stride)
        .put("ids", shown().stream().map(UserHistory::id).toList())
        .put("rows", shown().stream().map(UserHistory::row).toList())
        .put("tracks", shown().stream().map(user -> user.track().rows()).toList())
        .put("events", shown().stream().map(UserHistory::events).toList());
  }
}
