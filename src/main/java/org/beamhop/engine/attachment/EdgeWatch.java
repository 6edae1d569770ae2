package org.beamhop.engine.attachment;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.beamhop.engine.clock.EventLoop;
import org.beamhop.engine.payload.ActivePlan;
import org.beamhop.ground.Earth;
import org.beamhop.orbit.Ephemeris;

/**
 * Looks at each moving user again when they could first have crossed a position's edge, so that
 * crossings happen at their true times.
 */
final class EdgeWatch {
  /** The most that a crossing is seen late. */
  private static final long MIN_STEP_NS = 2_000_000;

  /** How long the bound on a place's speed is trusted. */
  private static final double MAX_STEP_S = 1;

  /** How much faster than the sub-satellite point a drifting position may go. */
  private static final double DRIFT_SLACK = 1.1;

  private final ReplicationContext context;
  private final ServingSatellite satellite;
  private final Ephemeris orbit;
  private final double driftSpeed;
  private final Consumer<UserAttachment> look;
  private final Map<UserAttachment, Long> dueNs = new HashMap<>();

  EdgeWatch(
      ReplicationContext context,
      ServingSatellite satellite,
      Ephemeris orbit,
      Consumer<UserAttachment> look) {
    this.context = context;
    this.satellite = satellite;
    this.orbit = orbit;
    this.look = look;
    driftSpeed =
        context.rules().replanning().satelliteFixed()
            ? DRIFT_SLACK * orbit.maxTurnRate() * Earth.EQUATORIAL_RADIUS
            : 0;
  }

  /** Sees to the next look at a user who has just been located. */
  void watch(UserAttachment user, ActivePlan plan) {
    if ((user.member.grounded && driftSpeed == 0) || plan.count() == 0) {
      return;
    }
    long now = context.now();
    double seconds =
        plan.metresToAnEdge(user.member) / (driftSpeed + user.member.placeSpeed(orbit, now) + 1e-9);
    long due = now + Math.max(MIN_STEP_NS, (long) (1e9 * Math.min(seconds, MAX_STEP_S)));
    if (due < dueNs.getOrDefault(user, Long.MAX_VALUE)) {
      dueNs.put(user, due);
      context.at(
          due,
          EventLoop.Phase.COVERAGE,
          satellite,
          () -> {
            if (dueNs.remove(user, due)) {
              look.accept(user);
            }
          });
    }
  }
}
