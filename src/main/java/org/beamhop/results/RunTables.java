package org.beamhop.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beamhop.engine.measure.Interval;
import org.beamhop.engine.measure.UserOutcome;
import org.beamhop.engine.spec.Site;
import org.beamhop.engine.spec.World;
import org.beamhop.ground.Earth;
import org.beamhop.ground.Vec3;
import org.beamhop.orbit.Ephemeris;
import org.beamhop.results.format.CsvWriter;
import org.beamhop.visibility.Coverage;
import org.beamhop.visibility.Stay;

/** Writes the tables that are known once a run is over. */
public final class RunTables {
  private static final long SECOND_NS = 1_000_000_000;
  private static final long MAX_TRACK_POINTS = 20_000;
  private static final long MAX_USER_TRACK_POINTS = 50_000;

  private RunTables() {}

  /** The satellites' names, with a suffix where two share one. */
  public static List<String> satelliteNames(World world) {
    Map<String, Integer> seen = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (Ephemeris satellite : world.satellites()) {
      int nth = seen.merge(satellite.name(), 1, Integer::sum);
      names.add(satellite.name() + (nth > 1 ? " #" + nth : ""));
    }
    return names;
  }

  public static void users(Path folder, List<UserOutcome> users) throws IOException {
    try (CsvWriter csv =
        new CsvWriter(
            folder.resolve("users.csv"),
            "id,lat,lon,rate,offered,delivered,dropped,wait_ms,latency_ms,covered_s,stranded_s,handovers,snr_db,sinr_db")) {
      for (UserOutcome user : users) {
        csv.text(user.site().id())
            .place(user.site().place())
            .number(user.site().rate(), 6)
            .whole(user.offered())
            .whole(user.delivered())
            .whole(user.dropped())
            .number(user.waitNs() / 1e6, 6)
            .number(user.latencyNs() / 1e6, 6)
            .number(user.coveredNs() / 1e9, 6)
            .number(user.strandedNs() / 1e9, 6)
            .whole(user.handovers())
            .number(10 * Math.log10(user.snr()), 3)
            .number(10 * Math.log10(user.sinr()), 3)
            .endRow();
      }
    }
  }

  public static void timeline(Path folder, List<Interval> intervals, List<Double> paperNs)
      throws IOException {
    try (CsvWriter csv =
        new CsvWriter(
            folder.resolve("timeline.csv"),
            "time_s,end_s,users_in_view,stranded,positions,backlog,offered,delivered,dropped,wait_ms,paper_ms,replans")) {
      for (int i = 0; i < intervals.size(); i++) {
        Interval part = intervals.get(i);
        csv.seconds(part.startNs())
            .seconds(part.endNs())
            .number(part.usersInView(), 3)
            .number(part.stranded(), 3)
            .number(part.positions(), 3)
            .whole(part.backlog())
            .whole(part.offered())
            .whole(part.delivered())
            .whole(part.dropped())
            .number(part.waitSumNs() / part.delivered() / 1e6, 6)
            .number(paperNs.get(i) / 1e6, 6)
            .whole(part.replans())
            .endRow();
      }
    }
  }

  /** Writes the delays at each percentile, in ever finer steps towards the tail. */
  public static void delays(Path folder, DelayDistribution wait, DelayDistribution latency)
      throws IOException {
    try (CsvWriter csv =
        new CsvWriter(folder.resolve("delays.csv"), "percentile,wait_ms,latency_ms")) {
      long packets = wait.histogram().getTotalCount();
      List<Double> percentiles = new ArrayList<>();
      for (int whole = 0; packets > 0 && whole < 90; whole++) {
        percentiles.add((double) whole);
      }
      for (int step = 20; step <= 160 && Math.pow(10, step / 20.0) <= packets; step++) {
        percentiles.add(100 - 100 * Math.pow(10, -step / 20.0));
      }
      if (packets > 0) {
        percentiles.add(100.0);
      }
      for (double percentile : percentiles) {
        csv.number(percentile, 8)
            .number(wait.ms(percentile), 6)
            .number(latency.ms(percentile), 6)
            .endRow();
      }
    }
  }

  /** Writes one satellite's whole track, or each of several's while it has users. */
  public static void track(Path folder, World world, Coverage coverage, long endNs)
      throws IOException {
    boolean alone = world.satellites().size() == 1;
    long stepNs = SECOND_NS * Math.max(alone ? 1 : 5, endNs / SECOND_NS / MAX_TRACK_POINTS + 1);
    int last = (int) ((endNs + stepNs - 1) / stepNs);
    List<BitSet> busy = Stream.generate(BitSet::new).limit(world.satellites().size()).toList();
    for (Stay stay : world.stays()) {
      busy.get(stay.satellite())
          .set((int) (stay.fromNs() / stepNs), (int) ((stay.untilNs() - 1) / stepNs) + 2);
    }
    List<String> names = satelliteNames(world);
    try (CsvWriter csv =
        new CsvWriter(
            folder.resolve("track.csv"), "time_s,satellite,lat,lon,altitude_km,footprint_km")) {
      for (int step = 0; step <= last; step++) {
        for (int s = 0; s < names.size(); s++) {
          if (alone || busy.get(s).get(step)) {
            long timeNs = Math.min(endNs, step * stepNs);
            Vec3 position = world.satellites().get(s).position(timeNs);
            double altitudeM = Earth.altitude(position);
            csv.seconds(timeNs)
                .text(names.get(s))
                .place(position)
                .number(altitudeM / 1e3, 3)
                .number(coverage.groundRadius(altitudeM) / 1e3, 3)
                .endRow();
          }
        }
      }
    }
  }

  /**
   * Writes where the users were while they were switched on, if any moved: every second, or as
   * often as keeps the table short.
   */
  public static void userTracks(Path folder, List<Site> sites, long endNs) throws IOException {
    List<Site> moving = sites.stream().filter(site -> site.track().maxSpeed() > 0).toList();
    if (moving.isEmpty()) {
      return;
    }
    double seconds = moving.stream().mapToDouble(site -> site.on().nsWithin(0, endNs) / 1e9).sum();
    long stepNs = SECOND_NS * (1 + (long) (seconds / MAX_USER_TRACK_POINTS));
    try (CsvWriter csv =
        new CsvWriter(folder.resolve("user_tracks.csv"), "time_s,user,lat,lon,altitude_m")) {
      for (Site site : moving) {
        site.on()
            .within(
                0,
                endNs,
                (from, until) -> {
                  for (long timeNs = from; timeNs < until + stepNs; timeNs += stepNs) {
                    long at = Math.min(timeNs, until);
                    csv.seconds(at)
                        .text(site.id())
                        .place(site.track().place(at))
                        .number(site.track().altitude(at), 1)
                        .endRow();
                  }
                });
      }
    }
  }
}
