package org.beamhop.scheduling;

/**
 * Gives each position a share of the slots in proportion to a weight, spaced nearly evenly. A
 * position earns its share in credit every slot and pays 1 when lit, and those with most credit are
 * lit. No position gets more than every slot; what it cannot use goes to the others. O(M) a slot.
 */
abstract class ShareScheduler implements SteadyScheduler {
  /** The most credit or debt that survives a visit. More would be repaid as a burst of visits. */
  private static final double CARRY_OVER = 1.5;

  /** Shares are whole multiples of this, so credits add up exactly and ties stay ties. */
  private static final double GRAIN = 0x1p-44;

  /** Negative infinity for a position that has no share. Its credit is then set aside. */
  private double[] credit = {};

  private double[] setAside = {};
  private double[] share = {};

  /** The weight of an available position. */
  abstract double weight(Positions positions, int position);

  @Override
  public final boolean watchesQueues() {
    return false;
  }

  @Override
  public final void planChanged(Positions positions) {
    share = new double[positions.count()];
    credit = new double[share.length];
    setAside = new double[share.length];
    loadChanged(positions);
    for (int m = 0; m < credit.length; m++) {
      credit[m] += share[m] * positions.sinceLitNs(m) / positions.slotNs();
    }
  }

  @Override
  public final void loadChanged(Positions positions) {
    for (int m = 0; m < share.length; m++) {
      share[m] = positions.available(m) ? weight(positions, m) : 0;
    }
    double everySlot = weightOfEverySlot(share, positions.beams());
    for (int m = 0; m < share.length; m++) {
      share[m] = share[m] > 0 ? Math.ceil(Math.min(1, share[m] / everySlot) / GRAIN) * GRAIN : 0;
      setAside[m] = credit[m] == Double.NEGATIVE_INFINITY ? setAside[m] : credit[m];
      credit[m] = share[m] > 0 ? setAside[m] : Double.NEGATIVE_INFINITY;
    }
  }

  @Override
  public final void choose(Positions positions, Slot slot) {
    slot.lightHighest(credit);
    for (int beam = 0; beam < slot.count(); beam++) {
      int m = slot.position(beam);
      // An overdue position is lit before the scheduler is asked, even if it has no share.
      double[] account = share[m] > 0 ? credit : setAside;
      account[m] = Math.max(-CARRY_OVER, Math.min(CARRY_OVER, account[m] - 1));
    }
    for (int m = 0; m < credit.length; m++) {
      credit[m] += share[m];
    }
  }

  /** The weight at which a position is lit in every slot, by water-filling. */
  private static double weightOfEverySlot(double[] weights, int beams) {
    double level = Double.POSITIVE_INFINITY;
    while (true) {
      double rest = 0;
      int free = beams;
      for (double weight : weights) {
        if (weight > level) {
          free--;
        } else {
          rest += weight;
        }
      }
      if (free <= 0 || !(rest / free < level)) {
        return level;
      }
      level = rest / free;
    }
  }
}
