package org.beamhop.traffic;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Independent Poisson users, drawn as one merged stream: O(1) a packet. */
final class PoissonArrivals extends Arrivals {
  private final long endNs;
  private final UserLottery owners;
  private final ContinuousSampler exponential;
  private final PacketSizes.Sampler sizes;
  private double clockNs;

  PoissonArrivals(Demand demand, UniformRandomProvider random, PacketSizes.Sampler sizes) {
    this.endNs = demand.endNs;
    this.owners = new UserLottery(demand, random);
    this.exponential = ZigguratSampler.Exponential.of(random);
    this.sizes = sizes;
  }

  @Override
  public int nextBatch() {
    int count = 0;
    while (count == 0 && clockNs < endNs) {
      if (clockNs >= owners.epochEndNs()) {
        owners.nextEpoch();
      }
      count = drawWithinEpoch();
    }
    for (int i = 0; i < count; i++) {
      user[i] = owners.draw();
    }
    sizes.fill(bits, count);
    return count;
  }

  private int drawWithinEpoch() {
    double meanGapNs = 1e9 / owners.rate();
    double epochEnd = (double) owners.epochEndNs();
    double clock = clockNs;
    int count = 0;
    while (count < timeNs.length) {
      clock += exponential.sample() * meanGapNs;
      if (!(clock < epochEnd)) {
        // The process has no memory, so the next epoch starts afresh at its edge.
        clock = epochEnd;
        break;
      }
      timeNs[count++] = distinct((long) clock);
    }
    clockNs = clock;
    return count;
  }
}
