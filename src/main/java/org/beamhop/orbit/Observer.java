package org.beamhop.orbit;

import java.util.ArrayList;
import java.util.List;
import org.beamhop.ground.Earth;
import org.beamhop.ground.Vec3;

/** What one user sees of the satellites. */
final class Observer {
  private static final long MIN_STEP_NS = 60_000_000_000L;

  private final Vec3 place;
  private final Vec3 up;
  private final Coverage coverage;

  Observer(Vec3 place, Coverage coverage) {
    this.place = place;
    this.up = Earth.up(place);
    this.coverage = coverage;
  }

  /** The spans within the windows when this user is covered. */
  List<View> views(List<Window> windows) {
    List<View> views = new ArrayList<>();
    for (Window window : windows) {
      Curve margin = margin(window.ephemeris());
      long endNs = window.untilNs();
      long rise = margin.firstPositive(window.fromNs(), endNs);
      while (rise < endNs) {
        long set = Math.min(endNs, margin.negated().firstPositive(rise, endNs));
        views.add(new View(window.satellite(), this, window.ephemeris(), rise, set));
        rise = set < endNs ? margin.firstPositive(set, endNs) : Curve.NEVER;
      }
    }
    return views;
  }

  /** When a satellite in view sets, or {@link Curve#NEVER} if it outlasts the ephemeris's tail. */
  long setting(Ephemeris satellite, long fromNs) {
    long untilNs = Math.min(satellite.lastNs(), fromNs + Ephemeris.TAIL_NS);
    return margin(satellite).negated().firstPositive(fromNs, untilNs);
  }

  double sinElevation(Vec3 satellite) {
    Vec3 sight = satellite.minus(place);
    return Math.min(1, sight.dot(up) / sight.norm());
  }

  private Curve margin(Ephemeris satellite) {
    return new Curve(
        timeNs -> coverage.margin(satellite.position(timeNs), place, up),
        coverage.maxMarginRate(satellite),
        MIN_STEP_NS);
  }
}
