package org.beamhop.visibility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.beamhop.error.BadInputException;
import org.beamhop.ground.Track;
import org.beamhop.orbit.Ephemeris;
import org.beamhop.threads.Crew;

/**
 * Works out who is attached to which satellite when.
 *
 * @param hysteresisDeg the lead a rival needs under {@link HandoverPolicy#HIGHEST_ELEVATION}
 */
public record Visibility(Coverage coverage, HandoverPolicy policy, double hysteresisDeg) {
  /** The most stays in a run. */
  public static final int MAX_STAYS = 10_000_000;

  /** Stays that are shorter on average are so rare that no sample is taken to foresee them. */
  private static final double BRIEF_STAY_NS = 2e9;

  /** Checks the hysteresis. */
  public Visibility {
    if (Double.isNaN(hysteresisDeg) || hysteresisDeg < 0) {
      throw new BadInputException("handover.hysteresis: must be 0 deg or more");
    }
  }

  /**
   * Every stay of a run, sorted by start and then user. A user is attached whenever a satellite
   * covers it, and at a handover one stay ends exactly where the next begins. Times are true to a
   * microsecond.
   */
  public List<Stay> stays(
      List<Ephemeris> satellites, List<Track> users, long durationNs, Crew crew) {
    Function<List<Track>, List<Stay>> attach =
        tracks -> staysBetween(satellites, tracks, user -> -1, 0, durationNs, crew);
    boolean couldExceed = (double) users.size() * durationNs / BRIEF_STAY_NS > MAX_STAYS;
    if (couldExceed
        && SampledTotal.surelyExceeds(
            users.size(), sample -> staysOfEach(sample, users, attach), MAX_STAYS)) {
      throw tooManyStays();
    }
    List<Stay> stays = attach.apply(users);
    stays.sort(Stay.BY_START);
    return Collections.unmodifiableList(stays);
  }

  /**
   * The stays within a span, in no order.
   *
   * @param serving by user, the satellite that has them at its start, or -1
   */
  public List<Stay> staysBetween(
      List<Ephemeris> satellites,
      List<Track> users,
      IntUnaryOperator serving,
      long fromNs,
      long untilNs,
      Crew crew) {
    List<Predicate<UserTree.Visitor>> parts =
        new UserTree(users, untilNs)
            .parts(ApproachWindow.ofAll(satellites, coverage, fromNs, untilNs));
    Handovers handovers = new Handovers(policy, hysteresisDeg, untilNs);
    AtomicLong count = new AtomicLong();
    List<Stay> all = new ArrayList<>();
    crew.map(
            parts.size(),
            part -> {
              List<Stay> stays = new ArrayList<>();
              UserTree.Visitor attach =
                  (user, near) -> {
                    int before = stays.size();
                    handovers.attach(
                        user,
                        new GroundViewpoint(users.get(user), coverage).views(near),
                        fromNs,
                        serving.applyAsInt(user),
                        stays);
                    return count.addAndGet(stays.size() - before) <= MAX_STAYS;
                  };
              if (!parts.get(part).test(attach)) {
                throw tooManyStays();
              }
              return stays;
            })
        .forEach(all::addAll);
    return all;
  }

  private static double[] staysOfEach(
      int[] sample, List<Track> users, Function<List<Track>, List<Stay>> attach) {
    double[] counts = new double[sample.length];
    attach
        .apply(Arrays.stream(sample).mapToObj(users::get).toList())
        .forEach(stay -> counts[stay.user()]++);
    return counts;
  }

  private static BadInputException tooManyStays() {
    return new BadInputException(
        "duration: users would attach to a satellite more than 10,000,000 times; shorten"
            + " duration, use fewer users or raise handover.hysteresis");
  }
}
