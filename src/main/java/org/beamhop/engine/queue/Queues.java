package org.beamhop.engine.queue;

import org.beamhop.engine.clock.EventLoop;
import org.beamhop.engine.measure.BeamStatistics;
import org.beamhop.engine.measure.Fate;
import org.beamhop.engine.measure.PacketStatistics;
import org.beamhop.engine.spec.Rules;
import org.beamhop.traffic.Arrivals;

/**
 * The packets of a replication. The rest of the engine says who belongs where and what is lit, and
 * never sees a packet, so the tests can put a plain one-event-per-packet model in this place.
 */
public interface Queues {
  /** Makes the queues of a replication. */
  interface Factory {
    Queues create(
        Rules rules,
        UserQueue[] users,
        Arrivals arrivals,
        PacketStatistics statistics,
        EventLoop loop);
  }

  /** The packets of a group of users, oldest first. */
  interface GroupQueue {
    long packets();

    /** The arrival time of the oldest packet, of which there must be one. */
    long oldestNs();

    /**
     * Sends what the slot that starts now can carry, and returns the bits sent. Under exhaustive
     * service, what room is left goes to packets that arrive during the slot. A user who has a rate
     * of their own is sent to at that.
     */
    long send(long nowNs, double capacity, BeamStatistics satellite);

    /** Gives up the queue, whose users have all been moved. */
    void close();
  }

  GroupQueue open();

  /** Queues every packet that arrives before the given time. */
  void admitBefore(long timeNs);

  /** Moves a user, with their packets, to a queue. From then on they offer traffic. */
  void move(UserQueue user, GroupQueue to);

  /** Ends a user's traffic, and gives their queued packets the fate. */
  void remove(UserQueue user, Fate fate);

  /** Drops every packet that arrived before the given time. */
  void expireBefore(long timeNs);

  /** Adds every queued packet to the count. */
  void count(BacklogAges ages);
}
