package org.beamhop.scheduling;

/** Lights the positions with the most packets queued. O(M) a slot. */
final class LongestQueue implements SteadyScheduler {
  @Override
  public String name() {
    return "longest-queue";
  }

  @Override
  public void choose(Positions positions, Slot slot) {
    slot.lightHighest(m -> (double) positions.backlog(m));
  }
}
