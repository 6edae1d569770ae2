package org.beamhop.visibility;

import java.util.List;
import java.util.function.LongFunction;
import org.beamhop.ground.OnTimes.SpanConsumer;
import org.beamhop.ground.Vec3;
import org.beamhop.orbit.Trajectory;

/**
 * A ball that holds the unit vectors from the Earth's centre to a group of users. It rules out the
 * times when a satellite is far from them all, by conservative advancement: a satellite that is a
 * gap away cannot arrive sooner than the gap divided by its top speed.
 */
record UserCap(Vec3 centre, double radius) {
  private static final double MIN_STEP_S = 15;

  /** Adds the parts of a window in which its satellite may cover these users. */
  void narrow(ApproachWindow window, List<ApproachWindow> into) {
    advance(
        window.ephemeris()::position,
        window.ephemeris().maxTurnRate(),
        window.reach(),
        window.fromNs(),
        window.untilNs(),
        (from, until) -> into.add(window.during(from, until)));
  }

  /** Finds when a satellite may cover these users, with few propagations while it is far away. */
  void screen(
      Trajectory trajectory, Coverage coverage, long fromNs, long untilNs, SpanConsumer spans) {
    double reach = coverage.reach(trajectory.maxRadius());
    double latitude = Math.atan2(Math.abs(centre.z()), Math.hypot(centre.x(), centre.y()));
    if (2 * Math.sin((latitude - trajectory.maxLatitude()) / 2) <= radius + reach) {
      double turnRate = trajectory.moves() ? Trajectory.MAX_TURN_RATE : 0;
      advance(trajectory.propagator(), turnRate, reach, fromNs, untilNs, spans);
    }
    // A satellite that decays far from the users is still to be reported.
    trajectory.position(untilNs);
  }

  private void advance(
      LongFunction<Vec3> position,
      double turnRate,
      double reach,
      long fromNs,
      long untilNs,
      SpanConsumer spans) {
    long openedNs = fromNs;
    long timeNs = fromNs;
    while (timeNs < untilNs) {
      double gap = position.apply(timeNs).unit().distanceTo(centre) - radius - reach;
      double seconds = turnRate == 0 ? Double.POSITIVE_INFINITY : Math.abs(gap) / turnRate;
      long nextNs =
          timeNs + Math.min(untilNs - timeNs, (long) (Math.max(seconds, MIN_STEP_S) * 1e9));
      if (gap > 0 && seconds >= MIN_STEP_S) {
        if (openedNs < timeNs) {
          spans.accept(openedNs, timeNs);
        }
        openedNs = nextNs;
      }
      timeNs = nextNs;
    }
    if (openedNs < untilNs) {
      spans.accept(openedNs, untilNs);
    }
  }
}
