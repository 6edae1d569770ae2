package org.beamhop.scheduling;

/** Slots in proportion to √Λ, the best fixed cycle at light load. O(M) a slot. */
final class SquareRoot extends ShareScheduler {
  @Override
  public String name() {
    return "square-root";
  }

  @Override
  double weight(Positions positions, int position) {
    return Math.sqrt(positions.rate(position));
  }
}
