package org.beamhop.agent;

/**
 * What one step did for a satellite's users. Like a run's summary, it counts no packet that arrived
 * during the warm-up.
 *
 * @param waitMs how much longer their packets have waited in all, whether sent, dropped or queued
 * @param servedBits the bits of the packets that were delivered
 * @param dropped the packets that were dropped, for any reason
 * @param powerW what the satellite radiated
 * @param fairness Jain's index of the users' mean waits so far
 * @param repaired how many faults of the choice were repaired
 */
public record StepFigures(
    double waitMs, long servedBits, long dropped, double powerW, double fairness, int repaired) {
  /** The wait that a dropped packet counts for, besides its own, unless another price is given. */
  public static final double DROP_PRICE_MS = 1000;

  static final StepFigures NONE = new StepFigures(0, 0, 0, 0, 1, 0);

  /** Minus the wait, with a price in ms for each drop. */
  public double reward(double dropPriceMs) {
    return 0 - waitMs - dropPriceMs * dropped;
  }
}
