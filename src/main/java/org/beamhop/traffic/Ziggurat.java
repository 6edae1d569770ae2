package org.beamhop.traffic;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Commons RNG's exponential sampler, split so that a loop can do its common case without a call. In
 * that case, 98 % of all, the low byte of 64 random bits picks a layer, and the sample is the other
 * bits times the layer's width.
 */
final class Ziggurat {
  private static final int LAYERS = 252;

  /** So many bits that a layer's number is lost in their rounding to a {@code double}. */
  private static final long PROBE = 1L << 62;

  /** The library keeps its table private, so each width is read off a sample. */
  private static final double[] WIDTHS =
      IntStream.range(0, LAYERS)
          .mapToDouble(
              layer ->
                  ZigguratSampler.Exponential.of(() -> PROBE | layer).sample()
                      / (double) (PROBE >>> 1))
          .toArray();

  private final UniformRandomProvider random;
  private final ContinuousSampler library = ZigguratSampler.Exponential.of(this::nextBits);
  private long first;
  private boolean firstIsDue;

  Ziggurat(UniformRandomProvider random) {
    this.random = random;
  }

  static boolean isCommon(long bits) {
    return ((int) bits & 0xFF) < LAYERS;
  }

  /** The fast twin of {@link #sample}, for the common case. */
  static double common(long bits) {
    return WIDTHS[(int) bits & 0xFF] * (double) (bits >>> 1);
  }

  /** The sample that begins with these bits, in any case. It may draw more. */
  double sample(long bits) {
    first = bits;
    firstIsDue = true;
    return library.sample();
  }

  private long nextBits() {
    long bits = firstIsDue ? first : random.nextLong();
    firstIsDue = false;
    return bits;
  }
}
