package org.beamhop.scheduling;

/** Every position in turn. O(M) a slot. */
final class RoundRobin extends ShareScheduler {
  @Override
  public String name() {
    return "round-robin";
  }

  @Override
  double weight(Positions positions, int position) {
    return 1;
  }
}
