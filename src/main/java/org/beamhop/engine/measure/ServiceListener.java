package org.beamhop.engine.measure;

import org.beamhop.scheduling.Positions;

/**
 * Hears how users are served, and never what becomes of a packet. The predictions are made from
 * this alone. Spells are cut to the measured time, and rates are in packets/s.
 */
public interface ServiceListener {
  /** The covered users' rates have changed by so much in all. */
  void demandChanged(long nowNs, double change);

  /**
   * A satellite's positions, members or capacities have changed. Different satellites may call this
   * at once, from different threads.
   */
  void loadChanged(long nowNs, int satellite, Positions plan);

  /** A satellite has reached one of the timeline's marks. The same holds here. */
  void marked(long nowNs, int satellite, int mark);

  /**
   * A user has a position after a spell without.
   *
   * @param wasServed whether they had one before it, and so had packets queued
   * @param carriedNs earlier spells whose packets are likely to have sat through this one too, as
   *     the user had a position too briefly
   */
  void seated(double rate, long spellNs, boolean wasServed, double carriedNs, StaleCause cause);

  /** A user's coverage, or the run, has ended during a spell without a position. */
  void leftUnserved(double rate, long spellNs);

  /** A new position starts with the packets that its members' rates gathered meanwhile. */
  void startedWithBacklog(Positions plan, int position, double packets);

  /** A satellite goes dark for a spell. */
  void interrupted(Positions plan, long spellNs);

  /** A satellite goes dark for the rest of the run. */
  void interruptedToTheEnd(Positions plan, long spellNs);
}
