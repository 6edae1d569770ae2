package org.beamhop.traffic;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;

/** Independent Poisson users, drawn as one merged stream: O(1) a packet. */
final class PoissonArrivals extends Arrivals {
  private final long endNs;
  private final UserLottery owners;
  private final UniformRandomProvider random;
  private final Ziggurat exponential;
  private final DiscreteSampler sizes;
  private double clockNs;

  /** The random bits at which {@link #drawCommon} stopped. */
  private long unusedBits;

  PoissonArrivals(Demand demand, UniformRandomProvider random, DiscreteSampler sizes) {
    this.endNs = demand.endNs;
    this.owners = new UserLottery(demand, random);
    this.random = random;
    this.exponential = new Ziggurat(random);
    this.sizes = sizes;
  }

  @Override
  int drawBatch() {
    int count = 0;
    while (count == 0 && clockNs < endNs) {
      if (clockNs >= owners.epochEndNs()) {
        owners.nextEpoch();
      }
      count = drawWithinEpoch();
    }
    for (int i = 0; i < count; i++) {
      label[i] = PacketLabel.of(owners.draw(), sizes.sample());
    }
    return count;
  }

  private int drawWithinEpoch() {
    double meanGapNs = 1e9 / owners.rate();
    double epochEnd = (double) owners.epochEndNs();
    int count = drawCommon(0, meanGapNs, epochEnd);
    while (count < BATCH) {
      clockNs += exponential.sample(unusedBits) * meanGapNs;
      if (!(clockNs < epochEnd)) {
        // The process has no memory, so the next epoch starts afresh at its edge.
        clockNs = epochEnd;
        break;
      }
      lastNs = after(lastNs, (long) clockNs);
      timeNs[count] = lastNs;
      count = drawCommon(count + 1, meanGapNs, epochEnd);
    }
    return count;
  }

  /**
   * Draws on until the batch is full, or a gap is uncommon or ends the epoch. It returns where it
   * stopped.
   */
  private int drawCommon(int from, double meanGapNs, double epochEnd) {
    double clock = clockNs;
    long last = lastNs;
    int count = from;
    for (; count < BATCH; count++) {
      long bits = random.nextLong();
      double next = Ziggurat.isCommon(bits) ? clock + Ziggurat.common(bits) * meanGapNs : epochEnd;
      if (!(next < epochEnd)) {
        unusedBits = bits;
        break;
      }
      clock = next;
      last = after(last, (long) next);
      timeNs[count] = last;
    }
    clockNs = clock;
    lastNs = last;
    return count;
  }
}
