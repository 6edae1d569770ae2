package org.beamhop.visibility;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.beamhop.ground.Track;
import org.beamhop.orbit.Ephemeris;
import org.beamhop.orbit.Orbit;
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
    Screen screen = new Screen(users, new UserTree(users, durationNs), coverage, start, durationNs);
    boolean couldExceed =
        (double) orbits.size()
                * (durationNs + Ephemeris.TAIL_NS)
                / Trajectory.ECCENTRIC_ORBIT_STEP_NS
            > Ephemeris.MAX_SAMPLES;
    if (couldExceed
        && SampledTotal.surelyExceeds(
            orbits.size(),
            sample ->
                Arrays.stream(sample)
                    .mapToDouble(i -> screen.of(orbits.get(i)).sampleCount())
                    .toArray(),
            Ephemeris.MAX_SAMPLES)) {
      throw Ephemeris.tooManySamples();
    }
    AtomicLong samples = new AtomicLong();
    List<VisibleSatellites> each =
        crew.map(
            orbits.size(),
            i -> {
              VisibleSatellites one = screen.of(orbits.get(i));
              Ephemeris.requireRoom(samples.addAndGet(one.sampleCount()));
              return one;
            });
    return new VisibleSatellites(
        each.stream().flatMap(one -> one.satellites.stream()).toList(),
        each.stream().flatMap(one -> one.unusable.stream()).toList());
  }

  private int sampleCount() {
    return satellites.stream().mapToInt(Ephemeris::sampleCount).sum();
  }

  /** Tells whether one orbit matters to a run. */
  private record Screen(
      List<Track> users, UserTree tree, Coverage coverage, Instant start, long durationNs) {
    VisibleSatellites of(Orbit orbit) {
      try {
        return new VisibleSatellites(
            sampleIfNear(orbit).filter(this::coversSomeone).stream().toList(), List.of());
      } catch (UnusableOrbitException e) {
        return new VisibleSatellites(List.of(), List.of(orbit.complaint(e)));
      }
    }

    private Optional<Ephemeris> sampleIfNear(Orbit orbit) {
      Trajectory trajectory = orbit.model().apply(start);
      List<Long> approaches = new ArrayList<>();
      tree.cap().screen(trajectory, coverage, 0, durationNs, (from, until) -> approaches.add(from));
      return approaches.isEmpty()
          ? Optional.empty()
          : Optional.of(Ephemeris.ofRun(orbit.name(), trajectory, durationNs));
    }

    /** The visit stops at the first user who is covered. */
    private boolean coversSomeone(Ephemeris satellite) {
      return !tree.visit(
          List.of(ApproachWindow.of(0, satellite, coverage, 0, durationNs)),
          (user, near) -> new GroundViewpoint(users.get(user), coverage).views(near).isEmpty());
    }
  }
}
