package org.beamhop.orbit;

import java.time.Instant;
import java.util.function.Function;

/**
 * An orbit as this package sees it.
 *
 * @param label the name in messages, with the catalogue number if there is one
 * @param model makes a fresh trajectory whose time counts from the given instant
 */
record Satellite(String name, String label, Function<Instant, Trajectory> model) implements Orbit {
  static Satellite of(Orbit orbit) {
    return (Satellite) orbit;
  }

  @Override
  public Ephemeris sample(Instant start, long durationNs) {
    return Ephemeris.ofRun(name, model.apply(start), durationNs);
  }

  /** The line that reports this satellite as unusable. */
  String complaint(UnusableOrbitException failure) {
    return label + ": " + failure.getMessage();
  }
}
