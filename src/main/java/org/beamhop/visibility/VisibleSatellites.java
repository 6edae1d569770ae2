package org.beamhop.visibility;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import org.beamhop.ground.Track;
import org.beamhop.orbit.Ephemeris;
import org.beamhop.orbit.Orbit;
import org.beamhop.orbit.PropagatedOrbit;
import org.beamhop.orbit.Trajectory;
import org.beamhop.orbit.UnusableOrbitException;
import org.beamhop.threads.Crew;

/**
 * The satellites that matter to a run.
 *
 * @param satellites those that cover a user at some time, in input order
 * @param unusable a line "NAME (number): reason" for each that could not be propagated
 */
public record VisibleSatellites(List<Ephemeris> satellites, List<String> unusable) {
  /** Copies the lists. */
  public VisibleSatellites {
    satellites = List.copyOf(satellites);
    unusable = List.copyOf(unusable);
  }

  /** Screens the orbits. One that never comes near the users costs a few propagations. */
  public static VisibleSatellites select(
      List<Orbit> orbits,
      List<Track> users,
      Coverage coverage,
      Instant start,
      long durationNs,
      Crew crew) {
    UserTree tree = new UserTree(users, durationNs);
    UserTree.Visitor uncovered =
        (user, near) -> new GroundViewpoint(users.get(user), coverage).views(near).isEmpty();
    BiFunction<Orbit, List<String>, Optional<Ephemeris>> screen =
        (orbit, unusable) -> {
          PropagatedOrbit satellite = PropagatedOrbit.of(orbit);
          try {
            return sampleIfNear(satellite, tree.cap(), coverage, start, durationNs)
                .filter(
                    near ->
                        !tree.visit(
                            List.of(ApproachWindow.of(0, near, coverage, 0, durationNs)),
                            uncovered));
          } catch (UnusableOrbitException e) {
            unusable.add(satellite.complaint(e));
            return Optional.empty();
          }
        };
    IntToDoubleFunction samplesOf =
        orbit ->
            screen
                .apply(orbits.get(orbit), new ArrayList<>())
                .map(Ephemeris::sampleCount)
                .orElse(0);
    boolean couldExceed =
        (double) orbits.size()
                * (durationNs + Ephemeris.TAIL_NS)
                / Trajectory.ECCENTRIC_ORBIT_STEP_NS
            > Ephemeris.MAX_SAMPLES;
    if (couldExceed
        && SampledTotal.surelyExceeds(
            orbits.size(),
            sample -> Arrays.stream(sample).mapToDouble(samplesOf).toArray(),
            Ephemeris.MAX_SAMPLES)) {
      throw Ephemeris.tooManySamples();
    }
    AtomicLong samples = new AtomicLong();
    List<VisibleSatellites> each =
        crew.map(
            orbits.size(),
            orbit -> {
              List<String> unusable = new ArrayList<>();
              Optional<Ephemeris> seen = screen.apply(orbits.get(orbit), unusable);
              Ephemeris.requireRoom(samples.addAndGet(seen.map(Ephemeris::sampleCount).orElse(0)));
              return new VisibleSatellites(seen.stream().toList(), unusable);
            });
    return new VisibleSatellites(
        each.stream().flatMap(one -> one.satellites.stream()).toList(),
        each.stream().flatMap(one -> one.unusable.stream()).toList());
  }

  private static Optional<Ephemeris> sampleIfNear(
      PropagatedOrbit satellite, UserCap users, Coverage coverage, Instant start, long durationNs) {
    Trajectory trajectory = satellite.model().apply(start);
    List<Long> approaches = new ArrayList<>();
    users.screen(trajectory, coverage, 0, durationNs, (from, until) -> approaches.add(from));
    return approaches.isEmpty()
        ? Optional.empty()
        : Optional.of(Ephemeris.ofRun(satellite.name(), trajectory, durationNs));
  }
}
