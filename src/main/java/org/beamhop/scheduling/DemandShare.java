package org.beamhop.scheduling;

/** Slots in proportion to Λ/C, which loads every position equally. O(M) a slot. */
final class DemandShare extends ShareScheduler {
  @Override
  public String name() {
    return "demand-share";
  }

  @Override
  double weight(Positions positions, int position) {
    return positions.rate(position) / positions.capacity(position);
  }
}
