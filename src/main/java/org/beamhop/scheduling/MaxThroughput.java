package org.beamhop.scheduling;

/** Lights the positions that would send most in this slot. O(M) a slot. */
final class MaxThroughput implements SteadyScheduler {
  @Override
  public String name() {
    return "max-throughput";
  }

  @Override
  public void choose(Positions positions, Slot slot) {
    slot.lightHighest(m -> sendable(positions, m));
  }

  /** The packets that a visit would send. */
  static double sendable(Positions positions, int position) {
    return Math.min((double) positions.backlog(position), positions.packetsPerSlot(position));
  }
}
