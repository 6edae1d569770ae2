package org.beamhop.orbit;

import java.time.Instant;
import java.util.function.Function;

/**
 * One satellite's motion, as {@link Orbits} makes it. Immutable, and safe to share.
 *
 * @param label the name in messages, with the catalogue number if there is one
 * @param model makes a fresh trajectory whose time counts from the given instant
 */
public record Orbit(String name, String label, Function<Instant, Trajectory> model) {
  /**
   * The satellite's positions over a run.
   *
   * @throws UnusableOrbitException if it cannot be propagated that far
   */
  public Ephemeris sample(Instant start, long durationNs) {
    return Ephemeris.ofRun(name, model.apply(start), durationNs);
  }

  /** The line that reports this satellite as unusable. */
  public String complaint(UnusableOrbitException failure) {
    return label + ": " + failure.getMessage();
  }
}
