package org.beamhop.traffic;

import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;

/** A distribution of packet sizes, in bits. */
public final class PacketSizes {
  private final int[] bits;
  private final double[] shares;

  /** Makes the distribution from a weight for each size in bytes. */
  public PacketSizes(Map<Integer, Double> weightByBytes) {
    Map<Integer, Double> sorted = new TreeMap<>(weightByBytes);
    double total = sorted.values().stream().mapToDouble(weight -> weight).sum();
    bits = sorted.keySet().stream().mapToInt(bytes -> bytes * Byte.SIZE).toArray();
    shares = sorted.values().stream().mapToDouble(weight -> weight / total).toArray();
  }

  /** How many different sizes there are. */
  public int count() {
    return bits.length;
  }

  /** The size at an index; sizes rise with the index. */
  public int bits(int index) {
    return bits[index];
  }

  /** The share of the packets that have the size at an index. */
  public double share(int index) {
    return shares[index];
  }

  /** The mean of the size raised to a power. */
  public double moment(int power) {
    double sum = 0;
    for (int i = 0; i < bits.length; i++) {
      sum += shares[i] * Math.pow(bits[i], power);
    }
    return sum;
  }

  /** Draws sizes. A single size takes no random numbers. */
  DiscreteSampler sampler(UniformRandomProvider random) {
    if (bits.length == 1) {
      int only = bits[0];
      return () -> only;
    }
    DiscreteSampler index = AliasMethodDiscreteSampler.of(random, shares);
    return () -> bits[index.sample()];
  }
}
