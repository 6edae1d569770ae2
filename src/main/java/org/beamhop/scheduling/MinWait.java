package org.beamhop.scheduling;

/**
 * Lights the positions where a visit saves the most waiting. O(M) a slot.
 *
 * <p>A queue of x packets that gains λ a slot has the index x(x + 1)/λ + x: Whittle's index for a
 * queue that one visit clears, and the rule backlog/√Λ refined for whole slots. The score is how
 * much a visit lowers that index, with a bonus for a queue that nearly fills a slot, since what
 * arrives next would miss the visit. Under heavy load this is a max-weight rule, which keeps the
 * queues stable whenever any schedule can. A position that has been passed over for {@link
 * #PATIENCE} rounds with packets waiting goes first, so that overload elsewhere cannot starve it.
 */
final class MinWait implements SteadyScheduler {
  private static final int PATIENCE = 32;

  /** Found by trial, with its power, on the paper's system at 25 to 95 % of full load. */
  private static final double FULL_SLOT_BONUS = 10;

  private static final double ABOVE_ANY_INDEX = 1e100;

  @Override
  public String name() {
    return "min-wait";
  }

  @Override
  public void choose(Positions positions, Slot slot) {
    if (positions instanceof OverlappingPositions shared) {
      slot.lightHighest(m -> score(shared, m));
      return;
    }
    double round = Math.max(1, (double) positions.count() / positions.beams());
    double patienceNs = PATIENCE * round * positions.slotNs();
    slot.lightHighest(m -> score(positions, m, patienceNs));
  }

  private static double score(Positions positions, int m, double patienceNs) {
    double queued = (double) positions.backlog(m);
    if (queued == 0) {
      return 0;
    }
    if (positions.sinceLitNs(m) > patienceNs && positions.oldestWaitNs(m) > patienceNs) {
      return ABOVE_ANY_INDEX * positions.sinceLitNs(m);
    }
    double sent = Math.min(queued, positions.packetsPerSlot(m));
    double perSlot = Math.max(1e-12, positions.rate(m) * positions.slotNs() * 1e-9);
    double saving = sent * (2 * queued - sent + 1) / perSlot + sent;
    return saving * (1 + FULL_SLOT_BONUS * eighthPower(sent / positions.packetsPerSlot(m)));
  }

  /**
   * Among overlapping positions the score is the weight of the packets that a visit would send. Old
   * packets weigh more, so nobody starves, and under heavy load the fastest beams win.
   */
  private static double score(OverlappingPositions positions, int m) {
    double queued = (double) positions.backlog(m);
    if (queued == 0) {
      return 0;
    }
    double room = positions.packetsPerSlot(m);
    double sent = Math.min(queued, room);
    return positions.weightedBacklog(m)
        * sent
        / queued
        * (1 + FULL_SLOT_BONUS * eighthPower(sent / room));
  }

  private static double eighthPower(double value) {
    double fourth = value * value * value * value;
    return fourth * fourth;
  }
}
