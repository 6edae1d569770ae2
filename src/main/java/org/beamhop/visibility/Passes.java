package org.beamhop.visibility;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.beamhop.error.BadInputException;
import org.beamhop.ground.OnTimes.SpanConsumer;
import org.beamhop.ground.Track;
import org.beamhop.ground.Vec3;
import org.beamhop.orbit.Ephemeris;
import org.beamhop.orbit.Orbit;
import org.beamhop.orbit.Trajectory;
import org.beamhop.orbit.UnusableOrbitException;

/**
 * Finds when satellites cover the users. Passes are cut off at the ends of the span searched. A
 * satellite that cannot be propagated is reported once, as "NAME (number): reason", and keeps the
 * passes it made before that.
 */
public final class Passes {
  private static final Duration MAX_SPAN = Duration.ofDays(366);
  private static final long FIRST_SLICE_NS = 1_000_000_000L;

  /** The most time whose views are held at once. */
  private static final long PIECE_NS = 3_600_000_000_000L;

  private final List<Track> users;
  private final UserTree tree;
  private final Coverage coverage;
  private final Instant from;
  private final long spanNs;
  private final Consumer<String> unusable;

  private Passes(
      List<Vec3> users, Coverage coverage, Instant from, Duration span, Consumer<String> unusable) {
    if (span.isNegative() || span.compareTo(MAX_SPAN) > 0) {
      throw new BadInputException("the span to search for passes must be from 0 to 366 days");
    }
    this.users = Track.standing(users);
    this.tree = new UserTree(this.users, 0);
    this.coverage = coverage;
    this.from = from;
    this.spanNs = span.toNanos();
    this.unusable = unusable;
  }

  /** All passes, by start time and then input order. */
  public static List<Pass> find(
      List<Orbit> orbits,
      List<Vec3> users,
      Coverage coverage,
      Instant from,
      Duration span,
      Consumer<String> unusable) {
    Passes search = new Passes(users, coverage, from, span, unusable);
    List<Pass> passes = new ArrayList<>();
    for (Orbit orbit : orbits) {
      PassLog log = new PassLog(orbit.name(), from);
      search.scan(orbit, 0, search.spanNs, log);
      passes.addAll(log.passes());
    }
    passes.sort(Comparator.comparing(Pass::start));
    return List.copyOf(passes);
  }

  /**
   * The first pass that {@link #find} would list. The search stops there, so it reports only the
   * unusable satellites that it met on the way.
   */
  public static Optional<Pass> first(
      List<Orbit> orbits,
      List<Vec3> users,
      Coverage coverage,
      Instant from,
      Duration span,
      Consumer<String> unusable) {
    return new Passes(users, coverage, from, span, unusable).earliest(orbits);
  }

  /** Searches slices of time that double in length, all satellites in each. */
  private Optional<Pass> earliest(List<Orbit> orbits) {
    boolean[] failed = new boolean[orbits.size()];
    long fromNs = 0;
    while (fromNs < spanNs) {
      long untilNs = Math.min(spanNs, Math.max(FIRST_SLICE_NS, 2 * fromNs));
      PassLog best = new PassLog("", from);
      int winner = -1;
      for (int i = 0; i < orbits.size() && best.firstStartNs() > fromNs; i++) {
        PassLog log = new PassLog(orbits.get(i).name(), from);
        failed[i] = failed[i] || !scan(orbits.get(i), fromNs, untilNs, log);
        if (log.firstStartNs() < best.firstStartNs()) {
          best = log;
          winner = i;
        }
      }
      if (winner >= 0) {
        if (!failed[winner]) {
          follow(orbits.get(winner), untilNs, best);
        }
        return Optional.of(best.passes().get(0));
      }
      fromNs = untilNs;
    }
    return Optional.empty();
  }

  /** Scans on until the log's first pass is over. */
  private void follow(Orbit orbit, long scannedNs, PassLog log) {
    for (long at = scannedNs; at < spanNs && log.firstReaches(at); at += PIECE_NS) {
      if (!scan(orbit, at, Math.min(spanNs, at + PIECE_NS), log)) {
        return;
      }
    }
  }

  /** Logs a satellite's views in a span; returns false, having reported it, if it is unusable. */
  private boolean scan(Orbit orbit, long fromNs, long untilNs, PassLog log) {

    try {
      Trajectory trajectory = orbit.model().apply(from);
      SpanConsumer approach = (a, b) -> log.add(views(orbit.name(), trajectory, a, b));
      for (long at = fromNs; at < untilNs; at += PIECE_NS) {
        tree.cap().screen(trajectory, coverage, at, Math.min(untilNs, at + PIECE_NS), approach);
      }
      return true;
    } catch (UnusableOrbitException e) {
      unusable.accept(orbit.complaint(e));
      return false;
    }
  }

  private List<ViewSpan> views(String name, Trajectory trajectory, long fromNs, long untilNs) {
    Ephemeris ephemeris = Ephemeris.of(name, trajectory, fromNs, untilNs, 0);
    List<ViewSpan> views = new ArrayList<>();
    tree.visit(
        List.of(ApproachWindow.of(0, ephemeris, coverage, fromNs, untilNs)),
        (user, near) -> {
          views.addAll(new GroundViewpoint(users.get(user), coverage).views(near));
          return true;
        });
    return views;
  }
}
