package org.beamhop.engine.attachment;

import org.beamhop.engine.clock.EventLoop;
import org.beamhop.engine.measure.Instruments;
import org.beamhop.engine.measure.Total;
import org.beamhop.engine.payload.Airspace;
import org.beamhop.engine.queue.PacketFlow;
import org.beamhop.engine.spec.Rules;

/** What the satellites and users of a running replication share. */
public record ReplicationContext(
    Rules rules,
    EventLoop loop,
    PacketFlow packets,
    Instruments instruments,
    Airspace airspace,
    Roster roster) {

  public long now() {
    return loop.now();
  }

  /** Adds to a total, if the warm-up is over. */
  void count(Total total, double amount) {
    instruments.count(now(), total, amount);
  }

  /** How much of the time since an instant was measured time. */
  long measuredSince(long timeNs) {
    return instruments.measuredBetween(timeNs, now());
  }

  /** Schedules an action that concerns one satellite, which first catches up with the clock. */
  void at(long timeNs, EventLoop.Phase phase, ServingSatellite satellite, Runnable action) {
    Pace pace = roster.pace;
    pace.expect(satellite, timeNs);
    loop.at(
        timeNs,
        phase,
        () -> {
          pace.catchUp(satellite);
          action.run();
        });
  }

  /** Schedules an action that concerns all satellites, which first catch up with the clock. */
  public void at(long timeNs, EventLoop.Phase phase, Runnable action) {
    roster.pace.expectAll(timeNs);
    loop.at(
        timeNs,
        phase,
        () -> {
          roster.pace.catchUpAll();
          action.run();
        });
  }

  /** The same once a period, from the end of the first. */
  void every(long periodNs, EventLoop.Phase phase, Runnable action) {
    roster.pace.expectAll(now() + periodNs);
    loop.every(
        periodNs,
        phase,
        () -> {
          roster.pace.catchUpAll();
          roster.pace.expectAll(now() + periodNs);
          action.run();
        });
  }
}
