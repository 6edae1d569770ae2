package org.beamhop.orbit;

/** A half-open span in which a satellite covers a user, whether or not the user attaches to it. */
record View(int satellite, Observer observer, Ephemeris ephemeris, long fromNs, long untilNs) {
  double sinElevation(long timeNs) {
    return observer.sinElevation(ephemeris.position(timeNs));
  }
}
