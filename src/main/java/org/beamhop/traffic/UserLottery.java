package org.beamhop.traffic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Draws the owner of a packet in proportion to rate, in O(1). Its table holds everyone who is
 * covered at some time in the current epoch, so that it is rebuilt once an epoch and not at every
 * entry and exit. Dropping the packets of those who are out of coverage thins the stream exactly.
 */
final class UserLottery {
  private static final long EPOCH_NS = 2_000_000_000L;

  private final Demand demand;
  private final UniformRandomProvider random;
  private final List<Presence> present = new ArrayList<>();
  private int nextPresence;
  private AliasTable table = new AliasTable(new int[1], new double[] {1});
  private double rate;
  private long epochEndNs;

  UserLottery(Demand demand, UniformRandomProvider random) {
    this.demand = demand;
    this.random = random;
  }

  long epochEndNs() {
    return epochEndNs;
  }

  /** The summed packets/s of the users in the table. */
  double rate() {
    return rate;
  }

  int draw() {
    return table.pick(random.nextLong());
  }

  void nextEpoch() {
    long start = epochEndNs;
    epochEndNs = Math.min(demand.endNs, start + EPOCH_NS);
    boolean changed = present.removeIf(presence -> presence.untilNs() <= start);
    while (nextPresence < demand.presences.size()
        && demand.presences.get(nextPresence).fromNs() < epochEndNs) {
      present.add(demand.presences.get(nextPresence++));
      changed = true;
    }
    if (changed) {
      rebuild();
    }
  }

  private void rebuild() {
    BitSet distinct = new BitSet();
    for (Presence presence : present) {
      distinct.set(presence.user());
    }
    int[] users = distinct.stream().toArray();
    double[] weights = new double[users.length];
    rate = 0;
    for (int i = 0; i < users.length; i++) {
      weights[i] = demand.rates[users[i]];
      rate += weights[i];
    }
    if (users.length > 0) {
      table = new AliasTable(users, weights);
    }
  }
}
