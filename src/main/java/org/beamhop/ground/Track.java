package org.beamhop.ground;

import java.util.List;

/** Where a terminal is at each time of a run. Standing still is the cheap case. Immutable. */
public interface Track {
  /** The point of the surface below it. */
  Vec3 place(long timeNs);

  /** Its height above that point, in metres. */
  double altitude(long timeNs);

  /** Metres a second that it never exceeds; 0 if it stands still. */
  double maxSpeed();

  /** Its first place in the run. */
  Vec3 start();

  /** A bound on how far from its start it gets by a time, in metres. */
  double range(long untilNs);

  /**
   * Where it would go from a time on if it kept the velocity that it had then. Nothing of its
   * future goes into that.
   */
  default Track extrapolated(long timeNs) {
    return this;
  }

  /** Whether its whole future follows from its place and velocity. */
  default boolean isForeseeable() {
    return true;
  }

  /** When it is there at all. */
  default OnTimes existence() {
    return OnTimes.ALWAYS;
  }

  /** Where its antenna is. */
  default Vec3 antenna(long timeNs) {
    return Earth.above(place(timeNs), altitude(timeNs));
  }

  /** Whether it stays at one point of the surface. */
  default boolean isGrounded() {
    return maxSpeed() == 0 && altitude(0) == 0;
  }

  /** Terminals that stand on the surface. */
  static List<Track> standing(List<Vec3> places) {
    return places.stream().<Track>map(place -> new StillTrack(place, 0)).toList();
  }

  /** The point of the surface at which a satellite must aim a beam to reach the antenna. */
  default Vec3 aimPoint(Vec3 satellite, long timeNs) {
    return Earth.shadow(satellite, place(timeNs), altitude(timeNs));
  }
}
