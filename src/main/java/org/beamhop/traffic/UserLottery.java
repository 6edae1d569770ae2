package org.beamhop.traffic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Draws the owner of a packet in proportion to rate, in O(1). Its table holds everyone who is
 * covered at some time in the current epoch, so that it is rebuilt once an epoch and not at every
 * entry and exit. Dropping the packets of those who are out of coverage thins the stream exactly.
 */
final class UserLottery {
  private static final long EPOCH_NS = 2_000_000_000L;

  /** After so many draws of absent users, the first who is present will do. */
  private static final int MAX_TRIES = 100;

  private final Demand demand;
  private final UniformRandomProvider random;
  private final List<Presence> present = new ArrayList<>();
  private int nextPresence;
  private AliasTable table = new AliasTable(new int[1], new double[] {1});
  private @Nullable AliasTable byPresence;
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

  /** Draws among those who are covered at an instant of the epoch; −1 if nobody is. */
  int drawCoveredAt(long timeNs) {
    if (byPresence == null) {
      byPresence =
          new AliasTable(
              IntStream.range(0, present.size()).toArray(),
              present.stream().mapToDouble(in -> demand.rates[in.user()]).toArray());
    }
    for (int tries = 0; tries < MAX_TRIES + present.size(); tries++) {
      Presence in =
          present.get(tries < MAX_TRIES ? byPresence.pick(random.nextLong()) : tries - MAX_TRIES);
      if (in.fromNs() <= timeNs && timeNs < in.untilNs()) {
        return in.user();
      }
    }
    return -1;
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
    byPresence = null;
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
