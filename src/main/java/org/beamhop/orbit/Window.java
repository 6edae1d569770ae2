package org.beamhop.orbit;

/**
 * A span in which a satellite may cover some of a group of users.
 *
 * @param satellite its place in the caller's list
 * @param reach its {@link Coverage#reach}
 */
record Window(int satellite, Ephemeris ephemeris, double reach, long fromNs, long untilNs) {
  static Window of(
      int satellite, Ephemeris ephemeris, Coverage coverage, long fromNs, long untilNs) {
    return new Window(satellite, ephemeris, coverage.reach(ephemeris.maxRadius()), fromNs, untilNs);
  }

  Window during(long newFromNs, long newUntilNs) {
    return new Window(satellite, ephemeris, reach, newFromNs, newUntilNs);
  }
}
