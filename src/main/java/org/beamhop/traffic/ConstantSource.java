package org.beamhop.traffic;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;

/** Evenly spaced packets, from a random phase. */
final class ConstantSource implements Source {
  private final double gapNs;
  private final double firstNs;
  private final DiscreteSampler sizes;
  private long sent;

  ConstantSource(long fromNs, double rate, UniformRandomProvider random, DiscreteSampler sizes) {
    this.gapNs = 1e9 / rate;
    this.firstNs = fromNs + random.nextDouble() * gapNs;
    this.sizes = sizes;
  }

  @Override
  public double next() {
    return firstNs + gapNs * sent++;
  }

  @Override
  public int bits() {
    return sizes.sample();
  }
}
