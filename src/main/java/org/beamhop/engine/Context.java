package org.beamhop.engine;

import java.util.List;
import org.beamhop.analytic.Staleness;

/** What every part of a running replication shares. */
record Context(
    Rules rules,
    List<User> users,
    EventLoop loop,
    Queues queues,
    Tally tally,
    Timeline timeline,
    Staleness staleness,
    Observer observer) {
  long now() {
    return loop.now();
  }

  /** Adds to a total, if the warm-up is over. */
  void count(Total total, double amount) {
    tally.add(now(), total, amount);
  }

  /** How much of the time since an instant was measured time. */
  long measuredSince(long timeNs) {
    return Math.max(0, now() - Math.max(timeNs, rules.warmupNs()));
  }

  /** Schedules an action, before which the queues catch up on earlier arrivals. */
  void at(long timeNs, EventLoop.Phase phase, Runnable action) {
    loop.at(timeNs, phase, caughtUp(action));
  }

  /** Like {@link #at}, once a period from the first period's end. */
  void every(long periodNs, EventLoop.Phase phase, Runnable action) {
    loop.every(periodNs, periodNs, phase, caughtUp(action));
  }

  private Runnable caughtUp(Runnable action) {
    return () -> {
      queues.admitBefore(now());
      action.run();
    };
  }
}
