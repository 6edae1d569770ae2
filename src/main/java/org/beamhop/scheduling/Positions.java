package org.beamhop.scheduling;

/** What a scheduler sees of the current plan. Positions are numbered from 0. */
public interface Positions {
  /** M, the number of positions. */
  int count();

  /** b, the most positions that a slot may light. */
  int beams();

  /** The length of a slot. */
  long slotNs();

  /**
   * Whether the position may be lit. It may not while its link is out, while it is below the
   * horizon, or while look-ahead keeps it for users who have yet to come.
   */
  boolean available(int position);

  /** Whether two positions are closer than the minimum separation. */
  boolean tooClose(int one, int other);

  /** Λ, the members' mean packets/s. */
  double rate(int position);

  /** C, the bit/s of the worst member, without interference. */
  double capacity(int position);

  /** How many packets of mean size one slot carries. */
  double packetsPerSlot(int position);

  /** The time since the position was lit; in a new plan, since its longest-waiting member was. */
  long sinceLitNs(int position);

  /** The packets queued. */
  long backlog(int position);

  /** How long the oldest queued packet has waited; 0 if there is none. */
  long oldestWaitNs(int position);
}
