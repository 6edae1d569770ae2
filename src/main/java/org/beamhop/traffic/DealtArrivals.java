package org.beamhop.traffic;

import org.apache.commons.rng.UniformRandomProvider;

/** One stream of packets, dealt out among the covered users in proportion to their rates. */
final class DealtArrivals extends Arrivals {
  private final long endNs;
  private final Source stream;
  private final UserLottery owners;
  private double nextNs;

  DealtArrivals(Demand demand, Source stream, UniformRandomProvider random) {
    this.endNs = demand.endNs;
    this.stream = stream;
    this.owners = new UserLottery(demand, random);
    nextNs = stream.next();
  }

  @Override
  int drawBatch() {
    int count = 0;
    for (; count < BATCH && nextNs < endNs; nextNs = stream.next()) {
      while (nextNs >= owners.epochEndNs()) {
        owners.nextEpoch();
      }
      int owner = owners.rate() > 0 ? owners.drawCoveredAt((long) nextNs) : -1;
      if (owner >= 0) {
        put(count++, (long) nextNs, owner, stream.bits());
      }
    }
    return count;
  }
}
