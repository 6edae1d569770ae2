package org.beamhop.scheduling;

/**
 * Gives each position a share of the slots in proportion to a weight, spaced as evenly as whole
 * slots allow: each position is due one period after its last turn, and the earliest due are lit.
 * No position gets more than every slot; what it cannot use goes to the others. O(M) a slot.
 */
abstract class ShareScheduler implements Scheduler {
  /** How many slots of lateness a position may make up. More would come as a burst of visits. */
  private static final double CATCH_UP = 2;

  private double[] turn = {};
  private double[] period = {};

  private long now;

  /** The weight of an available position. */
  abstract double weight(Positions positions, int position);

  @Override
  public final boolean watchesQueues() {
    return false;
  }

  @Override
  public final void planChanged(Positions positions) {
    now = 0;
    turn = new double[positions.count()];
    period = new double[positions.count()];
    for (int m = 0; m < turn.length; m++) {
      turn[m] = -(double) positions.sinceLitNs(m) / positions.slotNs();
    }
    loadChanged(positions);
  }

  @Override
  public final void loadChanged(Positions positions) {
    double[] weights = new double[period.length];
    for (int m = 0; m < weights.length; m++) {
      weights[m] = positions.available(m) ? weight(positions, m) : 0;
    }
    double fullShare = weightOfEverySlot(weights, positions.beams());
    for (int m = 0; m < weights.length; m++) {
      period[m] = weights[m] > 0 ? Math.max(1, fullShare / weights[m]) : Double.POSITIVE_INFINITY;
    }
  }

  @Override
  public final void choose(Positions positions, Slot slot) {
    slot.lightHighest(m -> -(turn[m] + period[m]));
    for (int beam = 0; beam < slot.count(); beam++) {
      int m = slot.position(beam);
      // A turn never runs far ahead of the clock either, or newcomers would be owed a burst.
      turn[m] = Math.min(Math.max(turn[m] + period[m], now - CATCH_UP), now + period[m] + CATCH_UP);
    }
    now++;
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
