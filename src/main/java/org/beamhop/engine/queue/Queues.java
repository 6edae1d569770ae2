package org.beamhop.engine.queue;

import org.beamhop.engine.measure.BeamStatistics;
import org.beamhop.engine.measure.Fate;

/** The packets of one satellite's users. */
public interface Queues {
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

  /**
   * Moves a user, with their packets, to one of these queues from any satellite's. From then on
   * they offer traffic. It brings their counts up to date, as {@link #remove} does.
   */
  void move(UserQueue user, GroupQueue to);

  /** Ends a user's traffic at a time, and gives their queued packets the fate. */
  void remove(UserQueue user, Fate fate, long nowNs);

  /** Drops every packet that has waited longer than the deadline by a time. */
  void expire(long nowNs);
}
