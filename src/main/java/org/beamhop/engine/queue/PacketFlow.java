package org.beamhop.engine.queue;

import java.util.List;
import org.beamhop.engine.clock.EventLoop;
import org.beamhop.engine.measure.PacketStatistics;
import org.beamhop.engine.spec.Rules;
import org.beamhop.traffic.Arrivals;

/**
 * The packets of a replication. The rest of the engine says who belongs where and what is lit, and
 * never sees a packet, so the tests can put a plain one-event-per-packet model in this place.
 */
public interface PacketFlow {
  /** Makes the flow of a replication, with the statistics of each of its satellites. */
  interface Factory {
    PacketFlow create(
        Rules rules,
        UserQueue[] users,
        Arrivals arrivals,
        List<PacketStatistics> statistics,
        EventLoop loop);
  }

  Queues queues(int satellite);

  /** Queues every packet that arrives before the given time. */
  void admitBefore(long timeNs);

  /** Adds every queued packet to the count. */
  void count(BacklogAges ages);
}
