package org.beamhop.visibility;

import org.beamhop.orbit.Ephemeris;

/** A half-open span in which a satellite covers a user, whether or not the user attaches to it. */
record ViewSpan(
    int satellite, GroundViewpoint viewpoint, Ephemeris ephemeris, long fromNs, long untilNs) {
  double sinElevation(long timeNs) {
    return viewpoint.sinElevation(ephemeris.position(timeNs), timeNs);
  }

  ViewSpan part(long from, long until) {
    return new ViewSpan(satellite, viewpoint, ephemeris, from, until);
  }
}
