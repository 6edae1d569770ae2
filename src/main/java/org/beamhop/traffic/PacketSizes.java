package org.beamhop.traffic;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.jspecify.annotations.Nullable;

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

  Sampler sampler(UniformRandomProvider random) {
    return new Sampler(
        bits, bits.length == 1 ? null : AliasMethodDiscreteSampler.of(random, shares));
  }

  /** Draws sizes. A single size takes no random numbers. */
  static final class Sampler implements DiscreteSampler {
    private final int[] bits;
    private final @Nullable DiscreteSampler index;

    private Sampler(int[] bits, @Nullable DiscreteSampler index) {
      this.bits = bits;
      this.index = index;
    }

    @Override
    public int sample() {
      return bits[index == null ? 0 : index.sample()];
    }

    void fill(int[] sizes, int count) {
      Arrays.fill(sizes, 0, count, bits[0]);
      for (int i = 0; index != null && i < count; i++) {
        sizes[i] = sample();
      }
    }
  }
}
