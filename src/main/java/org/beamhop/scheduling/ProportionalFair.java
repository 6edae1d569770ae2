package org.beamhop.scheduling;

import java.util.Arrays;

/**
 * Lights the positions that would send most, relative to what they have sent of late. O(M) a slot.
 */
final class ProportionalFair implements Scheduler {
  /** The time constant of that mean, in rounds of M/b slots. */
  private static final int MEMORY_ROUNDS = 20;

  // By position, in packets a slot.
  private double[] usual = {};
  private double[] sendable = {};

  @Override
  public String name() {
    return "proportional-fair";
  }

  @Override
  public void planChanged(Positions positions) {
    sendable = new double[positions.count()];
    usual = new double[positions.count()];
    Arrays.setAll(
        usual,
        m ->
            Math.min(
                positions.rate(m) * positions.slotNs() * 1e-9,
                positions.packetsPerSlot(m) / round(positions)));
  }

  @Override
  public boolean isSelfContained() {
    return true;
  }

  @Override
  public void choose(Positions positions, Slot slot) {
    Arrays.setAll(sendable, m -> MaxThroughput.sendable(positions, m));
    slot.lightHighest(m -> MaxThroughput.sendable(positions, m) / (usual[m] + 1e-12));
    double weight = 1 / (MEMORY_ROUNDS * round(positions));
    Arrays.setAll(usual, m -> usual[m] * (1 - weight));
    for (int beam = 0; beam < slot.count(); beam++) {
      usual[slot.position(beam)] += weight * sendable[slot.position(beam)];
    }
  }

  private static double round(Positions positions) {
    return Math.max(1, (double) positions.count() / positions.beams());
  }
}
