package org.beamhop.scheduling;

/** Lights the positions whose oldest packet has waited longest. O(M) a slot. */
final class OldestFirst implements SteadyScheduler {
  @Override
  public String name() {
    return "oldest-first";
  }

  @Override
  public void choose(Positions positions, Slot slot) {
    slot.lightHighest(m -> (double) positions.oldestWaitNs(m));
  }
}
